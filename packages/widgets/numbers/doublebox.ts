import { doublebox } from '../../catalog/widgets/numbers.js';
import { defineWidget, withSpec } from '../../core/toolkit.js';
import { NumberInputWidget } from './number-input-widget.js';

export class Doublebox extends withSpec(NumberInputWidget, doublebox) {
  static {
    defineWidget(doublebox, this);
  }
}
