import { longbox } from '../../catalog/widgets/numbers.js';
import { builtIn, described } from '../../core/toolkit.js';
import { NumberInputWidget } from './number-input-widget.js';

export class Longbox extends described(NumberInputWidget, longbox) {
  static {
    builtIn(this);
    this.prototype.numberType_ = 'long';
  }
}
