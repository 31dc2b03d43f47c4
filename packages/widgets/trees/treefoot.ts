import { treefoot } from '../../catalog/widgets/trees.js';
import { builtIn, described } from '../../core/toolkit.js';
import { Line, meshOf } from '../mesh/line.js';
import type { Tree } from './tree.js';

export class Treefoot extends described(Line, treefoot) {
  static {
    builtIn(this);
  }

  getTree(): Tree | null {
    return meshOf(this);
  }
}
