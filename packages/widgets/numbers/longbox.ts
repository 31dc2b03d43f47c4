import { longbox } from '../../catalog/widgets/numbers.js';
import { defineWidget, withSpec } from '../../core/toolkit.js';
import { NumberInputWidget } from './number-input-widget.js';

export class Longbox extends withSpec(NumberInputWidget, longbox) {
  static {
    defineWidget(longbox, this);
    this.prototype.numberType_ = 'long';
  }
}
