import { doublespinner } from '../../catalog/widgets/numbers.js';
import { defineWidget, withSpec } from '../../core/toolkit.js';
import { SpinnerWidget } from './spinner-widget.js';

export class Doublespinner extends withSpec(SpinnerWidget, doublespinner) {
  static {
    defineWidget(doublespinner, this);
  }
}
