import { south } from '../../catalog/widgets/layouts.js';
import { builtIn, described } from '../../core/toolkit.js';
import { LayoutRegion } from './layout-region.js';

export class South extends described(LayoutRegion, south) {
  static {
    builtIn(this);
  }
}
