import { treecell } from '../../catalog/widgets/trees.js';
import { defineWidget, withSpec } from '../../core/toolkit.js';
import { ifTagged, meshOf } from '../mesh/relatives.js';
import { CellWidget } from '../mesh/cell-widget.js';
import type { Tree } from './tree.js';
import type { Treecol } from './treecol.js';
import type { Treerow } from './treerow.js';

export class Treecell extends withSpec(CellWidget, treecell) {
  static {
    defineWidget(treecell, this);
  }

  override states_() {
    return ['text'];
  }

  getTree(): Tree | null {
    return ifTagged(meshOf(this), 'tree');
  }

  getTreecol(): Treecol | null {
    return ifTagged(this.getHeaderWidget(), 'treecol');
  }

  getLevel(): number {
    return ifTagged<Treerow>(this.parent, 'treerow')?.getLevel() ?? 0;
  }
}
