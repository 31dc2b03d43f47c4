import { center } from '../../catalog/widgets/layouts.js';
import { builtIn, described } from '../../core/toolkit.js';
import { LayoutRegion } from './layout-region.js';

export class Center extends described(LayoutRegion, center) {
  static {
    builtIn(this);
  }
}
