import { east } from '../../catalog/widgets/layouts.js';
import { builtIn, described } from '../../core/toolkit.js';
import { LayoutRegion } from './layout-region.js';

export class East extends described(LayoutRegion, east) {
  static {
    builtIn(this);
  }
}
