import { north } from '../../catalog/widgets/layouts.js';
import { builtIn, described } from '../../core/toolkit.js';
import { LayoutRegion } from './layout-region.js';

export class North extends described(LayoutRegion, north) {
  static {
    builtIn(this);
  }
}
