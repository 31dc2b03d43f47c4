import { spinner } from '../../catalog/widgets/numbers.js';
import { defineWidget, withSpec } from '../../core/toolkit.js';
import { SpinnerWidget } from './spinner-widget.js';

export class Spinner extends withSpec(SpinnerWidget, spinner) {
  static {
    defineWidget(spinner, this);
    this.prototype.numberType_ = 'int';
  }
}
