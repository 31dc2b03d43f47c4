import { bandbox } from '../../catalog/widgets/combos.js';
import { defineWidget, withSpec, type Attributes, type WidgetKeyEvent } from '../../core/toolkit.js';
import { message } from '../../values/index.js';
import { BY_USER, ComboWidget } from './combo-widget.js';

export class Bandbox extends withSpec(ComboWidget, bandbox) {
  static {
    defineWidget(bandbox, this);
  }

  override inputAttrs_(): Attributes {
    return { 'aria-haspopup': 'dialog', 'aria-controls': `${this.uuid}-pp`, ...super.inputAttrs_() };
  }

  /** It takes the focus of a click on its background, so that the user has not left the field. */
  override popupAttrs_(): Attributes {
    return { role: 'dialog', tabindex: -1, 'aria-label': this.getPlaceholder() || message('more') };
  }

  override takeKey_(event: WidgetKeyEvent): boolean {
    if (event.key !== 'ArrowDown' || event.altKey) return super.takeKey_(event);
    if (this.isOpen()) this.firstChild?.focus();
    else this.open(BY_USER);
    return true;
  }
}
