import { quote, ZfuseError } from '../../protocol/index.js';
import { KeyIndex } from '../../values/index.js';
import { AbstractListModel, type Comparator } from './list-model.js';

/** A list in memory. Each change reaches the components that show it. */
export class ListModelList<Item = unknown> extends AbstractListModel<Item> implements Iterable<Item> {
  private readonly items: Item[];
  readonly #index = new KeyIndex<Item>((item) => item);
  /** The app has the array, and may change it. */
  #isShared: boolean;

  /** It copies the items, unless they are an array and `live` is given. */
  constructor(items: Iterable<Item> = [], live = false) {
    super();
    this.items = live && Array.isArray(items) ? items : [...items];
    this.#isShared = this.items === items;
  }

  [Symbol.iterator](): Iterator<Item> {
    return this.items.values();
  }
  /** No component learns of a change that is made to this array. */
  getInnerList(): Item[] {
    this.#isShared = true;
    return this.items;
  }
  toArray(): Item[] {
    return [...this.items];
  }
  getSize(): number {
    return this.items.length;
  }
  size(): number {
    return this.items.length;
  }
  isEmpty(): boolean {
    return !this.items.length;
  }
  getElementAt(index: number): Item {
    return this.items[this.checked(index)]!;
  }
  get(index: number): Item {
    return this.getElementAt(index);
  }
  override range(offset: number, limit: number): Item[] {
    return this.items.slice(offset, offset + limit);
  }
  override indexOf(item: Item): number {
    return this.#index.find(this.items, item, this.#isShared);
  }
  contains(item: Item): boolean {
    return Number.isNaN(item) ? this.items.includes(item) : this.indexOf(item) >= 0;
  }

  add(...args: [item: Item] | [index: number, item: Item]): void {
    if (args.length === 1) this.addAll([args[0]]);
    else this.addAll(args[0], [args[1]]);
  }

  addAll(...args: [items: Iterable<Item>] | [index: number, items: Iterable<Item>]): void {
    const [index, items] = args.length === 1 ? [this.items.length, args[0]] : args;
    this.splice(this.checked(index, 1), 0, [...items]);
  }

  /** Returns the item that it replaces, whose selection the new one takes over. */
  set(index: number, item: Item): Item {
    const old = this.getElementAt(index);
    const wasSelected = this.isSelected(old);
    this.splice(index, 1, [item]);
    if (wasSelected) this.addToSelection(item);
    return old;
  }

  /** A number is an index. To remove an item that is a number, use `removeAll([item])`. */
  remove(index: number): Item;
  remove(item: Item): boolean;
  remove(which: Item | number): Item | boolean {
    if (typeof which === 'number') return this.splice(this.checked(which), 1, [])[0]!;
    const index = this.indexOf(which);
    return index >= 0 && !!this.splice(index, 1, []);
  }

  removeAll(items: Iterable<Item>): void {
    const doomed = new Set(items);
    const runs: { index: number; removed: number }[] = [];
    let length = 0;
    for (const item of this.items) {
      if (doomed.has(item)) {
        this.selection.delete(this.keyOf(item));
        if (runs.at(-1)?.index !== length) runs.push({ index: length, removed: 0 });
        runs.at(-1)!.removed++;
      } else this.items[length++] = item;
    }
    this.items.length = length;
    this.#index.forget();
    for (const { index, removed } of runs) this.fireEvent({ type: 'splice', index, removed, added: 0 });
  }

  /** Up to, and not including, `end`. */
  removeRange(start: number, end: number): void {
    this.splice(this.checked(start, 1), Math.max(0, this.checked(end, 1) - start), []);
  }

  clear(): void {
    this.removeRange(0, this.items.length);
  }

  override sort(comparator: Comparator<Item>): void {
    this.items.sort(comparator);
    this.#index.forget();
    this.fireEvent({ type: 'reset' });
  }

  private splice(index: number, removed: number, added: readonly Item[]): Item[] {
    const gone = this.items.splice(index, removed, ...added.slice(0, 1));
    if (added.length > 1) {
      // Spreading a long list into a call would overflow the stack.
      const tail = this.items.splice(index + 1);
      for (const item of [...added.slice(1), ...tail]) this.items.push(item);
    }
    this.#index.forget();
    for (const item of gone) this.selection.delete(this.keyOf(item));
    this.fireEvent({ type: 'splice', index, removed, added: added.length });
    return gone;
  }

  private checked(index: number, pastEnd = 0): number {
    if (Number.isInteger(index) && index >= 0 && index < this.items.length + pastEnd) return index;
    throw new ZfuseError(
      'no-item',
      `There is no item ${quote(index)} among the model's ${this.items.length}.`,
    );
  }
}
