import { treefooter } from '../../catalog/widgets/trees.js';
import { defineWidget, withSpec } from '../../core/toolkit.js';
import { FooterWidget } from '../mesh/footer-widget.js';
import { meshOf } from '../mesh/line.js';
import type { Tree } from './tree.js';
import type { Treecol } from './treecol.js';

export class Treefooter extends withSpec(FooterWidget, treefooter) {
  static {
    defineWidget(treefooter, this);
  }

  getTree(): Tree | null {
    return meshOf(this);
  }

  getTreecol(): Treecol | null {
    return this.getHeaderWidget() as Treecol | null;
  }
}
