import { decimalbox } from '../../catalog/widgets/numbers.js';
import { defineWidget, withSpec } from '../../core/toolkit.js';
import type { FormatOptions } from './format-widget.js';
import { NumberInputWidget } from './number-input-widget.js';

/** Its value is a numeral such as `"1234.50"`, which never passes through a double. */
export class Decimalbox extends withSpec(NumberInputWidget, decimalbox) {
  static {
    defineWidget(decimalbox, this);
    this.prototype.numberType_ = 'decimal';
  }

  override formatOptions_(): FormatOptions {
    return { ...super.formatOptions_(), scale: this.getScale() };
  }
}
