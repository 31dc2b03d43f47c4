import { around } from '../components/relatives.js';
import { snapshotOf, type Snapshot } from '../components/snapshot.js';
import type { Component } from '../engine/component.js';
import { hasTag } from '../models/row-shapes.js';
import { TreechildrenBase } from './generated/treechildren.generated.js';
import type { Tree } from './tree.js';
import type { Treeitem } from './treeitem.js';

export class Treechildren extends TreechildrenBase {
  getTree(): Tree | null {
    return around(this, 'tree');
  }

  /** At every level, in order. */
  getItems(): Snapshot<Treeitem> {
    const items: Treeitem[] = [];
    const collect = (branch: Treechildren | null) => {
      for (const item of branch?.getChildren<Treeitem>() ?? []) {
        items.push(item);
        collect(item.getTreechildren());
      }
    };
    collect(this);
    return snapshotOf(items);
  }
  getItemCount(): number {
    return this.getItems().length;
  }

  /** @internal */
  override childLinked(child: Component, growth: 1 | -1): void {
    this.getTree()?.childLinked(child, growth);
  }

  override onChildAdded(child: Component): void {
    if (hasTag<Treeitem>(child, 'treeitem') && child.isSelected()) this.getTree()?.addItemToSelection(child);
  }
}
