import { doublebox } from '../../catalog/widgets/numbers.js';
import { builtIn, described } from '../../core/toolkit.js';
import { NumberInputWidget } from './number-input-widget.js';

export class Doublebox extends described(NumberInputWidget, doublebox) {
  static {
    builtIn(this);
  }
}
