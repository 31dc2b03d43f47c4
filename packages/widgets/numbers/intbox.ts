import { intbox } from '../../catalog/widgets/numbers.js';
import { defineWidget, withSpec } from '../../core/toolkit.js';
import { NumberInputWidget } from './number-input-widget.js';

export class Intbox extends withSpec(NumberInputWidget, intbox) {
  static {
    defineWidget(intbox, this);
    this.prototype.numberType_ = 'int';
  }
}
