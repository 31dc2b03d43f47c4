import { treecol } from '../../catalog/widgets/trees.js';
import { defineWidget, withSpec } from '../../core/toolkit.js';
import { ifTagged, meshOf } from '../mesh/relatives.js';
import { SortWidget } from '../mesh/sort-widget.js';
import type { Tree } from './tree.js';

export class Treecol extends withSpec(SortWidget, treecol) {
  static {
    defineWidget(treecol, this);
  }

  getTree(): Tree | null {
    return ifTagged(meshOf(this), 'tree');
  }
}
