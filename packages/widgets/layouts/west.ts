import { west } from '../../catalog/widgets/layouts.js';
import { defineWidget, withSpec } from '../../core/toolkit.js';
import { LayoutRegion } from './layout-region.js';

export class West extends withSpec(LayoutRegion, west) {
  static {
    defineWidget(west, this);
  }
}
