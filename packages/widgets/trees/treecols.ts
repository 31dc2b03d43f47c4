import { treecols } from '../../catalog/widgets/trees.js';
import { builtIn, described } from '../../core/toolkit.js';
import { HeadWidget } from '../mesh/head-widget.js';
import { meshOf } from '../mesh/line.js';
import type { Tree } from './tree.js';

export class Treecols extends described(HeadWidget, treecols) {
  static {
    builtIn(this);
  }

  getTree(): Tree | null {
    return meshOf(this);
  }
}
