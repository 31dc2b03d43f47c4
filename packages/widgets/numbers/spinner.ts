import { spinner } from '../../catalog/widgets/numbers.js';
import { builtIn, described } from '../../core/toolkit.js';
import { SpinnerLayer } from './spinner-layer.js';

export class Spinner extends described(SpinnerLayer, spinner) {
  static {
    builtIn(this);
    this.prototype.numberType_ = 'int';
  }
}
