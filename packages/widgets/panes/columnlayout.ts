import { columnlayout } from '../../catalog/widgets/panes.js';
import {
  childrenOf,
  defineWidget,
  html,
  slot,
  withSpec,
  type Markup,
  type Omitted,
} from '../../core/toolkit.js';
import { ZulWidget } from '../base/zul-widget.js';

/** Columns of fixed and relative widths. A narrow one stacks them. */
export class Columnlayout extends withSpec(ZulWidget, columnlayout) {
  static {
    defineWidget(columnlayout, this);
  }

  /** Columns without a width share the per cents that the others leave. Without any, that room stays empty. */
  tracks_(): string {
    const widths = childrenOf(this)
      .filter((child) => child.isVisible())
      .map((child) => child.getWidth());
    const shares = widths.filter((width) => width.endsWith('%')).map(parseFloat);
    const rest = 100 - shares.reduce((sum, share) => sum + share, 0);
    const unsized = widths.filter((width) => !width).length;
    const trackOf = (width: string) =>
      width && !width.endsWith('%')
        ? width
        : `minmax(0,${width ? parseFloat(width) : Math.max(rest / unsized, 10)}fr)`;
    return [...widths.map(trackOf), ...(rest >= 2 && !unsized ? [`${rest}fr`] : [])].join(' ');
  }

  override onChildAdded_(): void {
    this.repaint_();
  }

  override onChildRemoved_(): void {
    this.repaint_();
  }

  override onChildVisible_(): void {
    this.repaint_();
  }

  override domStyle_(no?: Omitted): string {
    return `--z-tracks:${this.tracks_()};${super.domStyle_(no)}`;
  }

  override draw_(): Markup {
    return html`<div${this.rootAttrs_()}><div${this.partAttrs_('cave', 'inner')}>${slot()}</div></div>`;
  }
}
