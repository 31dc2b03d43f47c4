import { around } from '../components/relatives.js';
import { snapshotOf, type Snapshot } from '../components/snapshot.js';
import { TreechildrenBase } from '../generated/treechildren.generated.js';
import type { Component } from '../components/component.js';
import type { Tree } from './tree.js';
import type { Treeitem } from './treeitem.js';

export class Treechildren extends TreechildrenBase {
  getTree(): Tree | null {
    return around(this, 'tree');
  }

  /** At every level, in order. */
  getItems(): Snapshot<Treeitem> {
    const items = this.getChildren<Treeitem>().toArray();
    return snapshotOf(items.flatMap((item) => [item, ...(item.getTreechildren()?.getItems() ?? [])]));
  }
  getItemCount(): number {
    return this.getItems().length;
  }

  override onChildAdded(child: Component): void {
    if ((child as Treeitem).isSelected()) this.getTree()?.addItemToSelection(child as Treeitem);
  }
}
