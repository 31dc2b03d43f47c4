import { rows } from '../../catalog/widgets/grids.js';
import { childrenOf, defineWidget, withSpec } from '../../core/toolkit.js';
import { meshOf, type Line } from '../mesh/line.js';
import { RowHolder } from '../mesh/row-holder.js';
import type { Grid } from './grid.js';
import type { Group } from './group.js';

export class Rows extends withSpec(RowHolder, rows) {
  static {
    defineWidget(rows, this);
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
