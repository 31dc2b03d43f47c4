import { layout } from '../../catalog/widgets/boxes.js';
import { isBuiltIn } from '../../core/classes/frames.js';
import {
  defineWidget,
  fireSized,
  withSpec,
  type Desktop,
  type Omitted,
  type Skipper,
  type Widget,
} from '../../core/toolkit.js';
import { ZulWidget } from '../base/zul-widget.js';

/** The base of `hlayout` and `vlayout`. CSS does the layout. */
export class Layout extends withSpec(ZulWidget, layout) {
  static {
    defineWidget(layout, this);
    this.prototype.childParts_ = { chdex: '' };
  }

  /** Fires the size watches of its descendants. */
  syncSize(): void {
    fireSized(this);
  }

  override childClass_(): string | false {
    return `z-${this.spec_.tag}-inner`;
  }

  /** The HTML of a child, with what stands around it. It is pushed onto `out`, or else returned. */
  encloseChildHTML_(child: Widget, out?: string[]): string | undefined {
    const markup = child.redrawHTML_();
    return out ? void out.push(markup) : markup;
  }

  override drawChildren_(out: string[], _slotName: string, skipper?: Skipper | null): void {
    for (let child = this.firstChild; child; child = child.nextSibling)
      if (!skipper?.skipped(this, child)) this.encloseChildHTML_(child, out);
  }

  override insertChildHTML_(child: Widget, before: Widget | null, desktop: Desktop): void {
    // Only a redraw places what an override puts around a child.
    if (isBuiltIn(this.encloseChildHTML_)) super.insertChildHTML_(child, before, desktop);
    else this.rerender();
  }

  override domStyle_(no?: Omitted): string {
    const spacing = this.getSpacing();
    return (spacing && `gap:${spacing === 'auto' ? 0 : spacing};`) + super.domStyle_(no);
  }
}
