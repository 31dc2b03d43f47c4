import { intbox } from '../../catalog/widgets/numbers.js';
import { builtIn, described } from '../../core/toolkit.js';
import { NumberInputWidget } from './number-input-widget.js';

export class Intbox extends described(NumberInputWidget, intbox) {
  static {
    builtIn(this);
    this.prototype.numberType_ = 'int';
  }
}
