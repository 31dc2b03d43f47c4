import { columns } from '../../catalog/widgets/grids.js';
import { defineWidget, withSpec } from '../../core/toolkit.js';
import { ColumnMenuWidget } from '../mesh/column-menu-widget.js';
import { ifTagged, meshOf } from '../mesh/relatives.js';
import type { Grid } from './grid.js';

export class Columns extends withSpec(ColumnMenuWidget, columns) {
  static {
    defineWidget(columns, this);
  }

  getGrid(): Grid | null {
    return ifTagged(meshOf(this), 'grid');
  }
}
