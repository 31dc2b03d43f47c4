import { foot } from '../../catalog/widgets/grids.js';
import { defineWidget, withSpec } from '../../core/toolkit.js';
import { Line, meshOf } from '../mesh/line.js';
import type { Grid } from './grid.js';

export class Foot extends withSpec(Line, foot) {
  static {
    defineWidget(foot, this);
  }

  getGrid(): Grid | null {
    return meshOf(this);
  }
}
