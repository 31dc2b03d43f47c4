import { nodom } from '../../catalog/widgets/layouts.js';
import { builtIn, described, html, RangeWidget, slot, type Markup } from '../../core/toolkit.js';

export class Nodom extends described(RangeWidget, nodom) {
  static {
    builtIn(this);
  }

  /** Only an element can hide what it holds, so a hidden one has an element. */
  override isRange_(): boolean {
    return this.isVisible();
  }

  override draw_(): Markup {
    return this.isRange_() ? super.draw_() : html`<span id="${this.uuid}" hidden>${slot()}</span>`;
  }
}
