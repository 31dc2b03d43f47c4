import type { RowEntry } from '../../values/index.js';
import type { Component } from '../components/component.js';
import { childMade, childWithTag } from '../components/relatives.js';
import { snapshotOf, type Snapshot } from '../components/snapshot.js';
import { TreeBase } from '../generated/tree.generated.js';
import { dataOf } from '../models/default-tree-model.js';
import { addCells } from '../models/row-shapes.js';
import { AbstractTreeModel } from '../models/tree-model.js';
import type { Treechildren } from './treechildren.js';
import type { Treeitem } from './treeitem.js';

const SHAPE = { head: 'treecols', row: 'treeitem', body: 'treechildren' };

export class Tree extends TreeBase {
  get shape() {
    return SHAPE;
  }

  fillRow(item: Component, node: unknown): void {
    addCells(childMade(item, 'treerow'), dataOf(node), 'treecell', 'label');
  }

  getTreechildren(): Treechildren | null {
    return childWithTag(this, 'treechildren');
  }
  getTreecols(): Component | null {
    return childWithTag(this, 'treecols');
  }
  getTreefoot(): Component | null {
    return childWithTag(this, 'treefoot');
  }

  /** At every level, in order. */
  getItems(): Snapshot<Treeitem> {
    return snapshotOf(this.allRows() as Treeitem[]);
  }

  clear(): void {
    this.getTreechildren()?.children.clear();
  }

  override allRows(): Component[] {
    void this.view?.flush();
    return this.getTreechildren()?.getItems() ?? [];
  }

  override shownRows(): Component[] {
    const inSight = (item: Treeitem | null): boolean =>
      !item ||
      (item.isVisible() && item.getParentItem()?.isOpen() !== false && inSight(item.getParentItem()));
    return this.getItems().filter(inSight);
  }

  override rowsShown(entries: readonly RowEntry<unknown, Component>[], total: number): void {
    super.rowsShown(entries, total);
    const model = this.getModel();
    if (!(model instanceof AbstractTreeModel)) return;
    for (const { item, row, index } of entries as RowEntry<unknown, Treeitem>[]) {
      row.setDepth(model.getLevelAt(index));
      row.setContainer(!model.isLeaf(item));
      row.showOpen(model.isObjectOpened(item));
    }
  }
}
