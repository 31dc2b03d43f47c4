import { north } from '../../catalog/widgets/layouts.js';
import { defineWidget, withSpec } from '../../core/toolkit.js';
import { LayoutRegion } from './layout-region.js';

export class North extends withSpec(LayoutRegion, north) {
  static {
    defineWidget(north, this);
  }
}
