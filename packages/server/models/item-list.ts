import { Snapshot } from '../components/snapshot.js';
import type { Component } from '../engine/component.js';

/** A listbox's items as they are now. `add`, `remove` and `clear` change the listbox too. */
export class ItemList<Item extends Component> extends Snapshot<Item> {
  readonly #parent: Component;

  constructor(parent: Component, items: Iterable<Item>) {
    super();
    this.#parent = parent;
    for (const item of items) this.push(item);
  }

  add(...args: [item: Item] | [index: number, item: Item]): void {
    const [index, item] = args.length === 1 ? [this.length, args[0]] : args;
    this.#parent.insertBefore(item, this[index] ?? null);
    this.splice(index, 0, item);
  }

  remove(which: Item | number): Item | null {
    const index = typeof which === 'number' ? which : this.indexOf(which);
    const [item] = index < 0 ? [] : this.splice(index, 1);
    item?.detach();
    return item ?? null;
  }

  clear(): void {
    for (const item of this.splice(0)) item.detach();
  }
}
