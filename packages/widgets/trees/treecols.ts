import { treecols } from '../../catalog/widgets/trees.js';
import { defineWidget, withSpec } from '../../core/toolkit.js';
import { HeadWidget } from '../mesh/head-widget.js';
import { meshOf } from '../mesh/line.js';
import type { Tree } from './tree.js';

export class Treecols extends withSpec(HeadWidget, treecols) {
  static {
    defineWidget(treecols, this);
  }

  getTree(): Tree | null {
    return meshOf(this);
  }
}
