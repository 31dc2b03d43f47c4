import { around } from '../components/relatives.js';
import { TreecellBase } from './generated/treecell.generated.js';
import type { Tree } from './tree.js';
import type { Treeitem } from './treeitem.js';

export class Treecell extends TreecellBase {
  getTree(): Tree | null {
    return around(this, 'tree');
  }
  getLevel(): number {
    return around<Treeitem>(this, 'treeitem')?.getLevel() ?? 0;
  }
}
