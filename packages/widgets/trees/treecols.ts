import { treecols } from '../../catalog/widgets/trees.js';
import { defineWidget, withSpec } from '../../core/toolkit.js';
import { HeadWidget } from '../mesh/head-widget.js';
import { ifTagged, meshOf } from '../mesh/relatives.js';
import type { Tree } from './tree.js';

export class Treecols extends withSpec(HeadWidget, treecols) {
  static {
    defineWidget(treecols, this);
  }

  getTree(): Tree | null {
    return ifTagged(meshOf(this), 'tree');
  }
}
