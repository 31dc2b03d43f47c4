import type { Links } from '../../protocol/index.js';
import { create } from '../components/classes.js';
import { childWithTag, is } from '../components/relatives.js';
import { snapshotOf, type Snapshot } from '../components/snapshot.js';
import type { Component } from '../engine/component.js';
import { ItemList } from '../models/item-list.js';
import { addCells, isGroup } from '../models/row-shapes.js';
import { ListboxBase } from './generated/listbox.generated.js';
import type { ItemWidget } from './item-widget.js';
import type { Listgroup } from './listgroup.js';
import type { Listitem } from './listitem.js';

const SHAPE = { head: 'listhead', row: 'listitem' };

function nearestItem(start: Component | null, way: 'nextSibling' | 'previousSibling'): ItemWidget | null {
  let child = start;
  while (child && !is(child, 'listitem')) child = child[way];
  return child as ItemWidget | null;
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
    if (this.knownItems && is(child, 'listitem')) this.knownItems.changed(child as Listitem, growth);
  }

  getListhead(): Component | null {
    return childWithTag(this, 'listhead');
  }
  getListfoot(): Component | null {
    return childWithTag(this, 'listfoot');
  }

  getItems(): ItemList<Listitem> {
    return new ItemList(this, this.allRows() as Listitem[]);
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
    const item = (this.getModel() ? this.getItems()[index] : this.getItemAtIndex(index)) as Listitem | null;
    item?.detach();
    return item ?? null;
  }

  getGroups(): Snapshot<Listgroup> {
    return snapshotOf(this.allRows().filter(isGroup) as Listgroup[]);
  }
  getGroupCount(): number {
    return this.getGroups().length;
  }
  hasGroup(): boolean {
    return this.getGroupCount() > 0;
  }

  override onChildAdded(child: Component): void {
    if (is(child, 'listitem') && (child as Listitem).isSelected()) this.addItemToSelection(child as Listitem);
  }
}
