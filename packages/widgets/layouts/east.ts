import { east } from '../../catalog/widgets/layouts.js';
import { defineWidget, withSpec } from '../../core/toolkit.js';
import { LayoutRegion } from './layout-region.js';

export class East extends withSpec(LayoutRegion, east) {
  static {
    defineWidget(east, this);
  }
}
