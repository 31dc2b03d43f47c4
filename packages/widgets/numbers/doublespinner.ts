import { doublespinner } from '../../catalog/widgets/numbers.js';
import { builtIn, described } from '../../core/toolkit.js';
import { SpinnerLayer } from './spinner-layer.js';

export class Doublespinner extends described(SpinnerLayer, doublespinner) {
  static {
    builtIn(this);
  }
}
