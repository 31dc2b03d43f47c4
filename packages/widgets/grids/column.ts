import { column } from '../../catalog/widgets/grids.js';
import { defineWidget, withSpec } from '../../core/toolkit.js';
import { meshOf } from '../mesh/line.js';
import { SortWidget } from '../mesh/sort-widget.js';
import type { Grid } from './grid.js';

export class Column extends withSpec(SortWidget, column) {
  static {
    defineWidget(column, this);
  }

  getGrid(): Grid | null {
    return meshOf(this);
  }
}
