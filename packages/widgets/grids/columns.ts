import { columns } from '../../catalog/widgets/grids.js';
import { builtIn, described } from '../../core/toolkit.js';
import { ColumnMenuWidget } from '../mesh/column-menu-widget.js';
import { meshOf } from '../mesh/line.js';
import type { Grid } from './grid.js';

export class Columns extends described(ColumnMenuWidget, columns) {
  static {
    builtIn(this);
  }

  getGrid(): Grid | null {
    return meshOf(this);
  }
}
