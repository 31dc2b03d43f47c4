import { treefooter } from '../../catalog/widgets/trees.js';
import { defineWidget, withSpec } from '../../core/toolkit.js';
import { FooterWidget } from '../mesh/footer-widget.js';
import { ifTagged, meshOf } from '../mesh/relatives.js';
import type { Tree } from './tree.js';
import type { Treecol } from './treecol.js';

export class Treefooter extends withSpec(FooterWidget, treefooter) {
  static {
    defineWidget(treefooter, this);
  }

  getTree(): Tree | null {
    return ifTagged(meshOf(this), 'tree');
  }

  getTreecol(): Treecol | null {
    return ifTagged(this.getHeaderWidget(), 'treecol');
  }
}
