import { west } from '../../catalog/widgets/layouts.js';
import { builtIn, described } from '../../core/toolkit.js';
import { LayoutRegion } from './layout-region.js';

export class West extends described(LayoutRegion, west) {
  static {
    builtIn(this);
  }
}
