import { doublespinner } from '../../catalog/widgets/numbers.js';
import { defineWidget, withSpec } from '../../core/toolkit.js';
import { SpinnerLayer } from './spinner-layer.js';

export class Doublespinner extends withSpec(SpinnerLayer, doublespinner) {
  static {
    defineWidget(doublespinner, this);
  }
}
