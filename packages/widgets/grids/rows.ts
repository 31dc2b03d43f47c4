import { rows } from '../../catalog/widgets/grids.js';
import { childrenOf, defineWidget, withSpec } from '../../core/toolkit.js';
import { ifTagged, meshOf } from '../mesh/relatives.js';
import { RowContainer } from '../mesh/row-container.js';
import type { Grid } from './grid.js';
import { Group } from './group.js';

export class Rows extends withSpec(RowContainer, rows) {
  static {
    defineWidget(rows, this);
  }

  getGrid(): Grid | null {
    return ifTagged(meshOf(this), 'grid');
  }

  getGroups(): Group[] {
    return childrenOf(this).filter((row) => row instanceof Group);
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
