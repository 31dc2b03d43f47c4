import type { Links } from '../../protocol/index.js';
import { create } from '../components/classes.js';
import { childWithTag } from '../components/relatives.js';
import { snapshotOf, type Snapshot } from '../components/snapshot.js';
import type { Component } from '../engine/component.js';
import { ItemList } from '../models/item-list.js';
import { addCells, hasTag } from '../models/row-shapes.js';
import { ListboxBase } from './generated/listbox.generated.js';
import type { ItemWidget } from './item-widget.js';
import type { Listgroup } from './listgroup.js';
import type { Listitem } from './listitem.js';

const SHAPE = {
  head: 'listhead',
  row: 'listitem',
  groups: { group: 'listgroup', groupfoot: 'listgroupfoot' },
};

const isItem = (child: Component | null) => hasTag<Listitem>(child, 'listitem');

function nearestItem(start: Component | null, way: 'nextSibling' | 'previousSibling'): ItemWidget | null {
  for (let child = start; child; child = child[way]) if (isItem(child)) return child;
  return null;
}

export class Listbox extends ListboxBase {
  get shape() {
    return SHAPE;
  }

  fillRow(row: Component, item: unknown): void {
    addCells(row, item, 'listcell', 'label');
  }

  /** @internal */
  itemLinks(): Links<ItemWidget> {
    return {
      next: (item) => nearestItem(item ? item.nextSibling : this.firstChild, 'nextSibling'),
      previous: (item) => nearestItem(item ? item.previousSibling : this.lastChild, 'previousSibling'),
    };
  }

  /** @internal */
  override childLinked(child: Component, growth: 1 | -1): void {
    if (this.knownItems && isItem(child)) this.knownItems.changed(child, growth);
  }

  getListhead(): Component | null {
    return childWithTag(this, 'listhead');
  }
  getListfoot(): Component | null {
    return childWithTag(this, 'listfoot');
  }

  getItems(): ItemList<Listitem> {
    return new ItemList(this, this.allRows().filter(isItem));
  }
  get items(): ItemList<Listitem> {
    return this.getItems();
  }

  appendItem(label: string, value?: unknown): Listitem {
    const item = create<Listitem>('listitem', { label, value });
    this.appendChild(item);
    return item;
  }

  removeItemAt(index: number): Listitem | null {
    const item = this.getModel() ? (this.getItems()[index] ?? null) : this.getItemAtIndex(index);
    item?.detach();
    return isItem(item) ? item : null;
  }

  getGroups(): Snapshot<Listgroup> {
    return snapshotOf(this.allRows().filter((row) => hasTag<Listgroup>(row, 'listgroup')));
  }
  getGroupCount(): number {
    return this.getGroups().length;
  }
  hasGroup(): boolean {
    return this.getGroupCount() > 0;
  }

  override onChildAdded(child: Component): void {
    if (isItem(child) && child.isSelected()) this.addItemToSelection(child);
  }
}
