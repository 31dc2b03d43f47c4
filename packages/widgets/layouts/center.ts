import { center } from '../../catalog/widgets/layouts.js';
import { defineWidget, withSpec } from '../../core/toolkit.js';
import { LayoutRegion } from './layout-region.js';

export class Center extends withSpec(LayoutRegion, center) {
  static {
    defineWidget(center, this);
  }
}
