import { treecol } from '../../catalog/widgets/trees.js';
import { builtIn, described } from '../../core/toolkit.js';
import { SortWidget } from '../mesh/sort-widget.js';
import { meshOf } from '../mesh/line.js';
import type { Tree } from './tree.js';

export class Treecol extends described(SortWidget, treecol) {
  static {
    builtIn(this);
  }

  getTree(): Tree | null {
    return meshOf(this);
  }
}
