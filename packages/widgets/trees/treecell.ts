import { treecell } from '../../catalog/widgets/trees.js';
import { builtIn, described } from '../../core/toolkit.js';
import { meshOf } from '../mesh/line.js';
import { MeshCell } from '../mesh/mesh-cell.js';
import type { Tree } from './tree.js';
import type { Treecol } from './treecol.js';
import type { Treerow } from './treerow.js';

export class Treecell extends described(MeshCell, treecell) {
  static {
    builtIn(this);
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
