import { column } from '../../catalog/widgets/grids.js';
import { defineWidget, withSpec } from '../../core/toolkit.js';
import { ifTagged, meshOf } from '../mesh/relatives.js';
import { SortWidget } from '../mesh/sort-widget.js';
import type { Grid } from './grid.js';

export class Column extends withSpec(SortWidget, column) {
  static {
    defineWidget(column, this);
  }

  getGrid(): Grid | null {
    return ifTagged(meshOf(this), 'grid');
  }
}
