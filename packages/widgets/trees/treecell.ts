import { treecell } from '../../catalog/widgets/trees.js';
import { defineWidget, withSpec } from '../../core/toolkit.js';
import { meshOf } from '../mesh/line.js';
import { MeshCell } from '../mesh/mesh-cell.js';
import type { Tree } from './tree.js';
import type { Treecol } from './treecol.js';
import type { Treerow } from './treerow.js';

export class Treecell extends withSpec(MeshCell, treecell) {
  static {
    defineWidget(treecell, this);
  }

  getTree(): Tree | null {
    return meshOf(this);
  }

  getTreecol(): Treecol | null {
    return this.getHeaderWidget() as Treecol | null;
  }

  getLevel(): number {
    return (this.parent as Treerow | null)?.getLevel() ?? 0;
  }
}
