import { vlayout } from '../../catalog/widgets/boxes.js';
import { builtIn, described } from '../../core/toolkit.js';
import { Layout } from './layout.js';

export class Vlayout extends described(Layout, vlayout) {
  static {
    builtIn(this);
  }
}
