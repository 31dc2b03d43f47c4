import { hlayout } from '../../catalog/widgets/boxes.js';
import { builtIn, described } from '../../core/toolkit.js';
import { Layout } from './layout.js';

export class Hlayout extends described(Layout, hlayout) {
  static {
    builtIn(this);
  }

  override states_() {
    return [this.getValign()];
  }
}
