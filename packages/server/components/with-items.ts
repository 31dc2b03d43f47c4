import { ZfuseError } from '../../protocol/index.js';
import type { Component } from './component.js';

export interface ItemHolder<Item> {
  get selectedItem(): Item | null;
  set selectedItem(item: Item | null);
  getItemCount(): number;
  getItemAtIndex(index: number): Item;
  removeItemAt(index: number): Item;
  /** @internal -1 for `null`. Throws for a stranger. */
  indexOfItem(item: Item | null): number;
  /** @internal While markup builds it: the `selectedIndex` that waits for the items. */
  composing?: { index?: number };
}

/** For a class with one selected item, gives what follows from `getItems` and the selection's own accessors. */
export function withItems<Base extends new (...args: never[]) => Component, Item extends Component>(
  base: Base,
) {
  abstract class Holder extends (base as new () => Component) implements ItemHolder<Item> {
    declare composing?: { index?: number };

    abstract getItems(): { readonly length: number; toArray(): Item[] };
    abstract getSelectedItem(): Item | null;
    abstract setSelectedItem(item: Item | null): void;

    get selectedItem(): Item | null {
      return this.getSelectedItem();
    }
    set selectedItem(item: Item | null) {
      this.setSelectedItem(item);
    }
    getItemCount(): number {
      return this.getItems().length;
    }
    getItemAtIndex(index: number): Item {
      const items = this.getItems().toArray();
      if (items[index]) return items[index];
      throw new ZfuseError('out-of-range', `${this} has ${items.length} items, and none at index ${index}.`);
    }
    removeItemAt(index: number): Item {
      const item = this.getItemAtIndex(index);
      item.detach();
      return item;
    }
    indexOfItem(item: Item | null): number {
      const index = this.getItems().toArray().indexOf(item!);
      if (!item || index >= 0) return index;
      throw new ZfuseError('wrong-child', `${item} is not an item of ${this}.`);
    }

    override beforeCompose(): void {
      this.composing = {};
    }
    override afterCompose(): void {
      const index = this.composing?.index;
      this.composing = undefined;
      if (index !== undefined) this.setProperty('selectedIndex', index);
    }
  }
  return Holder as unknown as new (
    ...args: ConstructorParameters<Base>
  ) => InstanceType<Base> & ItemHolder<Item>;
}
