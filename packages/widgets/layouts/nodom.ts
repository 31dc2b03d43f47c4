import { nodom } from '../../catalog/widgets/layouts.js';
import { defineWidget, html, RangeWidget, slot, withSpec, type Markup } from '../../core/toolkit.js';

export class Nodom extends withSpec(RangeWidget, nodom) {
  static {
    defineWidget(nodom, this);
  }

  /** Only an element can hide what it holds, so a hidden one has an element. */
  override isRange_(): boolean {
    return this.isVisible();
  }

  override draw_(): Markup {
    return this.isRange_() ? super.draw_() : html`<span id="${this.uuid}" hidden>${slot()}</span>`;
  }
}
