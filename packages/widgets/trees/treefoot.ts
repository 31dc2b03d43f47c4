import { treefoot } from '../../catalog/widgets/trees.js';
import { defineWidget, withSpec } from '../../core/toolkit.js';
import { Line, meshOf } from '../mesh/line.js';
import type { Tree } from './tree.js';

export class Treefoot extends withSpec(Line, treefoot) {
  static {
    defineWidget(treefoot, this);
  }

  getTree(): Tree | null {
    return meshOf(this);
  }
}
