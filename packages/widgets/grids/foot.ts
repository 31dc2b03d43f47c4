import { foot } from '../../catalog/widgets/grids.js';
import { defineWidget, withSpec } from '../../core/toolkit.js';
import { ifTagged, meshOf } from '../mesh/relatives.js';
import { RowWidget } from '../mesh/row-widget.js';
import type { Grid } from './grid.js';

export class Foot extends withSpec(RowWidget, foot) {
  static {
    defineWidget(foot, this);
  }

  getGrid(): Grid | null {
    return ifTagged(meshOf(this), 'grid');
  }
}
