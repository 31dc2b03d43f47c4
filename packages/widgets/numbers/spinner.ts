import { spinner } from '../../catalog/widgets/numbers.js';
import { defineWidget, withSpec } from '../../core/toolkit.js';
import { SpinnerLayer } from './spinner-layer.js';

export class Spinner extends withSpec(SpinnerLayer, spinner) {
  static {
    defineWidget(spinner, this);
    this.prototype.numberType_ = 'int';
  }
}
