import { idspace } from '../../catalog/widgets/layouts.js';
import { builtIn, described } from '../../core/toolkit.js';
import { Div } from '../basics/div.js';

export class Idspace extends described(Div, idspace) {
  static {
    builtIn(this);
  }
}
