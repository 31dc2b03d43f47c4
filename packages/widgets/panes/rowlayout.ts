import type { SetOptions } from '../../catalog/base.js';
import { rowlayout } from '../../catalog/widgets/panes.js';
import {
  defineWidget,
  html,
  slot,
  storeProperty,
  withSpec,
  type Markup,
  type Omitted,
} from '../../core/toolkit.js';
import { parseSpacing } from '../../values/pane-sizes.js';
import { ZulWidget } from '../base/zul-widget.js';

/** A row of equal columns, which its children span. A narrow one stacks them. */
export class Rowlayout extends withSpec(ZulWidget, rowlayout) {
  static {
    defineWidget(rowlayout, this);
  }

  override setSpacing(spacing: string | number | null, options?: SetOptions): this {
    parseSpacing(spacing);
    return storeProperty(this, 'spacing', spacing, options);
  }

  override domStyle_(no?: Omitted): string {
    const [columns, spacing] = [this.getNcols(), parseSpacing(this.getSpacing())];
    const gap =
      typeof spacing === 'number' ? `${(100 * spacing) / (columns + (columns - 1) * spacing)}cqi` : spacing;
    return `--z-columns:${columns};${gap && `--z-gap:${gap};`}${super.domStyle_(no)}`;
  }

  override draw_(): Markup {
    return html`<div${this.rootAttrs_()}><div${this.partAttrs_('cave', 'inner')}>${slot()}</div></div>`;
  }
}
