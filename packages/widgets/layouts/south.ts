import { south } from '../../catalog/widgets/layouts.js';
import { defineWidget, withSpec } from '../../core/toolkit.js';
import { LayoutRegion } from './layout-region.js';

export class South extends withSpec(LayoutRegion, south) {
  static {
    defineWidget(south, this);
  }
}
