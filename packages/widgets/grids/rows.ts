import { rows } from '../../catalog/widgets/grids.js';
import { builtIn, childrenOf, described } from '../../core/toolkit.js';
import { meshOf, type Line } from '../mesh/line.js';
import { RowHolder } from '../mesh/row-holder.js';
import type { Grid } from './grid.js';
import type { Group } from './group.js';

export class Rows extends described(RowHolder, rows) {
  static {
    builtIn(this);
  }

  getGrid(): Grid | null {
    return meshOf(this);
  }

  getGroups(): Group[] {
    return childrenOf(this).filter((row) => (row as Line).groupPart_() === 'head') as Group[];
  }

  getGroupCount(): number {
    return this.getGroups().length;
  }

  hasGroup(): boolean {
    return this.getGroupCount() > 0;
  }

  stripe(): void {
    this.getGrid()?.refresh_();
  }
}
