import { ZfuseError } from '../../protocol/index.js';
import { SingleChoice } from '../../values/index.js';
import type { Component } from '../engine/component.js';

interface Items<Item> {
  readonly length: number;
  get(index: number): Item;
  indexOf(item: Item): number;
}

export interface ItemHolder<Item> {
  get selectedItem(): Item | null;
  set selectedItem(item: Item | null);
  getItemCount(): number;
  getItemAtIndex(index: number): Item;
  removeItemAt(index: number): Item;
  /** @internal The items for look-ups by index, where `getItems` makes a copy. */
  indexedItems(): Items<Item>;
  /** @internal -1 for `null`. Throws for a stranger. */
  indexOfItem(item: Item | null): number;
  /** @internal Present while markup builds it. It keeps a `selectedIndex` that comes before the items. */
  composing?: SingleChoice<Item>;
  /** @internal Applies that index. */
  endComposing(): void;
}

/** `base` itself, typed with the members that `itemHolder` gives its subclass. */
export function withItems<Base extends new (...args: never[]) => Component, Item extends Component>(
  base: Base,
) {
  return base as unknown as new (
    ...args: ConstructorParameters<Base>
  ) => InstanceType<Base> & ItemHolder<Item>;
}

/** A mixin for a class with one selected item: what follows from `getItems` and the selection's own accessors. */
export function itemHolder<Item extends Component>(Parent: typeof Component): { prototype: Component } {
  abstract class Holder extends Parent implements ItemHolder<Item> {
    declare composing?: SingleChoice<Item>;

    abstract getItems(): Items<Item>;
    abstract getSelectedItem(): Item | null;
    abstract setSelectedItem(item: Item | null): void;

    get selectedItem(): Item | null {
      return this.getSelectedItem();
    }
    set selectedItem(item: Item | null) {
      this.setSelectedItem(item);
    }
    indexedItems(): Items<Item> {
      return this.getItems();
    }
    getItemCount(): number {
      return this.indexedItems().length;
    }
    getItemAtIndex(index: number): Item {
      const items = this.indexedItems();
      if (Number.isInteger(+index) && index >= 0 && index < items.length) return items.get(+index);
      throw new ZfuseError('out-of-range', `${this} has ${items.length} items, and none at index ${index}.`);
    }
    removeItemAt(index: number): Item {
      const item = this.getItemAtIndex(index);
      item.detach();
      return item;
    }
    indexOfItem(item: Item | null): number {
      const index = item ? this.indexedItems().indexOf(item) : -1;
      if (!item || index >= 0) return index;
      throw new ZfuseError('wrong-child', `${item} is not an item of ${this}.`);
    }

    override beforeCompose(): void {
      this.composing = new SingleChoice<Item>({
        itemAt: (index) => this.getItemAtIndex(index),
        choose: (item) => this.setSelectedItem(item),
      });
    }
    override afterCompose(): void {
      this.endComposing();
    }
    endComposing(): void {
      const choice = this.composing;
      this.composing = undefined;
      choice?.catchUp();
    }
  }
  return Holder;
}
