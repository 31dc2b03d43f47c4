import { treefoot } from '../../catalog/widgets/trees.js';
import { defineWidget, withSpec } from '../../core/toolkit.js';
import { ifTagged, meshOf } from '../mesh/relatives.js';
import { RowWidget } from '../mesh/row-widget.js';
import type { Tree } from './tree.js';

export class Treefoot extends withSpec(RowWidget, treefoot) {
  static {
    defineWidget(treefoot, this);
  }

  getTree(): Tree | null {
    return ifTagged(meshOf(this), 'tree');
  }
}
