import { layout } from '../../catalog/widgets/boxes.js';
import { defineWidget, fireSized, withSpec, type Omitted } from '../../core/toolkit.js';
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

  override domStyle_(no?: Omitted): string {
    const spacing = this.getSpacing();
    return (spacing && `gap:${spacing === 'auto' ? 0 : spacing};`) + super.domStyle_(no);
  }
}
