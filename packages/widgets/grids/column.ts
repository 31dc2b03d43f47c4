import { column } from '../../catalog/widgets/grids.js';
import { builtIn, described } from '../../core/toolkit.js';
import { SortWidget } from '../mesh/sort-widget.js';
import { meshOf } from '../mesh/line.js';
import type { Grid } from './grid.js';

export class Column extends described(SortWidget, column) {
  static {
    builtIn(this);
  }

  getGrid(): Grid | null {
    return meshOf(this);
  }
}
