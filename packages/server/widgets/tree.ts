import type { Links } from '../../protocol/index.js';
import { shownKeys, treeOutline, type RowEntry } from '../../values/index.js';
import { childMade, childWithTag } from '../components/relatives.js';
import { snapshotOf, type Snapshot } from '../components/snapshot.js';
import type { Component } from '../engine/component.js';
import { dataOf } from '../models/default-tree-model.js';
import { addCells, hasTag } from '../models/row-shapes.js';
import { AbstractTreeModel } from '../models/tree-model.js';
import { TreeBase } from './generated/tree.generated.js';
import type { ItemWidget } from './item-widget.js';
import type { Treechildren } from './treechildren.js';
import type { Treeitem } from './treeitem.js';

const SHAPE = { head: 'treecols', row: 'treeitem', body: 'treechildren' };

const branchOf = (holder: Component) => childWithTag<Treechildren>(holder, 'treechildren');
const isItem = (component: Component | null) => hasTag<Treeitem>(component, 'treeitem');
const asItem = (component: Component | null) => (isItem(component) ? component : null);

function itemAfter(item: Treeitem): Component | null {
  let next = branchOf(item)?.firstChild ?? null;
  for (let up: Treeitem | null = item; up && !next; up = up.getParentItem()) next = up.nextSibling;
  return next;
}

/** The last item below `holder`, at any level, or else `holder` itself. */
function lastWithin(holder: Component): Component {
  let last = holder;
  for (let child; (child = branchOf(last)?.lastChild);) last = child;
  return last;
}

export class Tree extends TreeBase {
  get shape() {
    return SHAPE;
  }

  fillRow(item: Component, node: unknown): void {
    addCells(childMade(item, 'treerow'), dataOf(node), 'treecell', 'label');
  }

  /** @internal */
  itemLinks(): Links<ItemWidget> {
    return {
      next: (item) => asItem(isItem(item) ? itemAfter(item) : (branchOf(this)?.firstChild ?? null)),
      previous: (item) => {
        if (!isItem(item)) return asItem(lastWithin(this));
        return item.previousSibling ? asItem(lastWithin(item.previousSibling)) : item.getParentItem();
      },
    };
  }

  /** @internal Its branches and items report their children here too. */
  override childLinked(child: Component, growth: 1 | -1): void {
    if (!this.knownItems) return;
    const branch = hasTag<Treechildren>(child, 'treechildren')
      ? child
      : isItem(child)
        ? branchOf(child)
        : null;
    const items = [...(isItem(child) ? [child] : []), ...(branch?.getItems() ?? [])];
    // The index follows one item at a time. Those that leave go last first, so that it never rests on one.
    for (const item of growth > 0 ? items : items.reverse()) this.knownItems.changed(item, growth);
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
    return snapshotOf(this.allRows());
  }

  clear(): void {
    this.getTreechildren()?.children.clear();
  }

  override allRows(): Treeitem[] {
    void this.view?.flush();
    return this.getTreechildren()?.getItems() ?? [];
  }

  override shownRows(): Component[] {
    return shownKeys(
      treeOutline(this.allRows(), {
        parentOf: (item) => item.getParentItem(),
        isVisible: (item) => item.isVisible(),
        isOpen: (item) => item.isOpen(),
      }),
    );
  }

  override rowsShown(entries: readonly RowEntry<unknown, Component>[], total: number): void {
    super.rowsShown(entries, total);
    const model = this.getModel();
    if (!(model instanceof AbstractTreeModel)) return;
    for (const { item, row, index } of entries) {
      if (!isItem(row)) continue;
      row.setDepth(model.getLevelAt(index));
      row.setContainer(!model.isLeaf(item));
      row.showOpen(model.isObjectOpened(item));
    }
  }
}
