import { foot } from '../../catalog/widgets/grids.js';
import { builtIn, described } from '../../core/toolkit.js';
import { Line, meshOf } from '../mesh/line.js';
import type { Grid } from './grid.js';

export class Foot extends described(Line, foot) {
  static {
    builtIn(this);
  }

  getGrid(): Grid | null {
    return meshOf(this);
  }
}
