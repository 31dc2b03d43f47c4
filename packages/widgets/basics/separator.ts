import { separator } from '../../catalog/widgets/basics.js';
import { defineWidget, html, withSpec, type Markup, type Omitted } from '../../core/toolkit.js';
import { ZulWidget } from '../base/zul-widget.js';

export class Separator extends withSpec(ZulWidget, separator) {
  static {
    defineWidget(separator, this);
  }

  isVertical(): boolean {
    return this.getOrient() === 'vertical';
  }

  override getZclass(): string {
    return this._zclass || 'z-separator';
  }

  override states_() {
    return [this.getOrient(), this.isBar() && 'bar'];
  }

  override domStyle_(no?: Omitted): string {
    const spacing = this.getSpacing();
    return (spacing && `${this.isVertical() ? 'width' : 'height'}:${spacing};`) + super.domStyle_(no);
  }

  override draw_(): Markup {
    const role = this.isBar() ? { role: 'separator', 'aria-orientation': this.getOrient() } : undefined;
    return this.isVertical()
      ? html`<span${this.rootAttrs_(role)}></span>`
      : html`<div${this.rootAttrs_(role)}></div>`;
  }
}
