import { LONGEST_RANGE, type Compare } from '../../values/index.js';
import { runSteps, type Steps } from '../../zuml/index.js';
import { snapshotOf, type Snapshot } from '../components/snapshot.js';
import { awaited } from '../engine/awaited.js';

/**
 * `splice`: from `index` on, `added` items have taken the place of `removed` ones. `reset`: anything may
 * have changed, or with `item` that one, which may also have come, gone or moved. `state`: the items are the same, and the selection or the open nodes are not.
 */
export type ListDataEvent =
  | { type: 'splice'; index: number; removed: number; added: number }
  | { type: 'reset' | 'state'; item?: unknown };

export type ListDataListener = (event: ListDataEvent) => void;

/** `field` is what the column's `sort="auto(…)"` names, for a model that sorts elsewhere. */
export type Comparator<Item = never> = Compare<Item> & { field?: string };

export type RowKind = 'item' | 'group' | 'groupfoot';

export interface SelectionControl<Item> {
  isSelectable(item: Item): boolean;
}

/** Items by index, with their selection. A subclass gives the two abstract methods, and fires its changes. */
export abstract class AbstractListModel<Item = unknown> {
  private readonly listeners = new Set<ListDataListener>();
  /** By key. */
  protected readonly selection = new Map<unknown, Item>();
  private multiple = false;
  private control: SelectionControl<Item> | null = null;

  abstract getSize(): number;
  abstract getElementAt(index: number): Item;

  /** What components call for the size. It may be asynchronous, as may `range`. */
  count(): number | PromiseLike<number> {
    return this.getSize();
  }

  /** `toSelect` says that the items get no rows. */
  range(offset: number, limit: number, _toSelect = false): readonly Item[] | PromiseLike<readonly Item[]> {
    const length = Math.min(limit, this.getSize() - offset);
    return Array.from({ length }, (_, step) => this.getElementAt(offset + step));
  }

  /** A model that has it can be sorted by a column. The comparator has the direction in it already. */
  sort?(comparator: Comparator<Item>, ascending?: boolean): unknown;

  /** A model of groups has it, and says what the row at an index is. */
  kindAt?(index: number): RowKind;

  /** What tells an item from the others. */
  keyOf(item: Item): unknown {
    return item;
  }

  indexOf(item: Item): number {
    const key = this.keyOf(item);
    for (let index = 0; index < this.getSize(); index++)
      if (this.keyOf(this.getElementAt(index)) === key) return index;
    return -1;
  }

  /** Has the item's row made again, after a change inside the item. Returns whether the model has it. */
  notifyChange(item: Item): boolean {
    const index = this.indexOf(item);
    if (index >= 0) this.fireEvent({ type: 'splice', index, removed: 1, added: 1 });
    return index >= 0;
  }

  addListDataListener(listener: ListDataListener): void {
    this.listeners.add(listener);
  }
  removeListDataListener(listener: ListDataListener): void {
    this.listeners.delete(listener);
  }
  fireEvent(event: ListDataEvent): void {
    for (const listener of this.listeners) listener(event);
  }

  isMultiple(): boolean {
    return this.multiple;
  }
  /** Turning it off leaves the first selected item. */
  setMultiple(multiple: boolean): void {
    if (multiple === this.multiple) return;
    this.multiple = multiple;
    this.setSelection(multiple ? this.getSelection() : this.getSelection().slice(0, 1));
  }

  getSelection(): Snapshot<Item> {
    return snapshotOf(this.selection.values());
  }
  isSelected(item: Item): boolean {
    return this.selection.has(this.keyOf(item));
  }
  getSelectionSize(): number {
    return this.selection.size;
  }
  isSelectionEmpty(): boolean {
    return !this.selection.size;
  }

  setSelection(items: Iterable<Item>): void {
    this.changeSelection([...items], true, true);
  }
  addToSelection(item: Item): void {
    this.changeSelection([item], true);
  }
  removeFromSelection(item: Item): void {
    this.changeSelection([item], false);
  }
  clearSelection(): void {
    this.setSelection([]);
  }

  /** Selects or deselects `items` at one stroke. Where only one item may be selected, the last wins. */
  changeSelection(items: Iterable<Item>, selected: boolean, clearFirst = false): void {
    if (clearFirst) this.selection.clear();
    for (const item of items) {
      if (selected && !this.multiple) this.selection.clear();
      if (selected) this.selection.set(this.keyOf(item), item);
      else this.selection.delete(this.keyOf(item));
    }
    this.fireEvent({ type: 'state' });
  }

  /** The same for the selectable items from `first` to `last`. Returns a promise where they must be fetched. */
  selectRange(first: number, last: number, selected: boolean, clearFirst = false): void | Promise<void> {
    return runSteps(this.fetchAndSelect(first, last, selected, clearFirst));
  }

  private *fetchAndSelect(start: number, last: number, selected: boolean, clearFirst: boolean): Steps {
    const end = Math.min(last + 1, yield* awaited(this.count()));
    const ranges: Item[][] = [];
    for (let offset = start; offset < end; offset += LONGEST_RANGE) {
      const items = yield* awaited(this.range(offset, Math.min(LONGEST_RANGE, end - offset), true));
      ranges.push(items.filter((item) => this.isSelectable(item)));
    }
    this.changeSelection(
      ranges.flatMap((items) => items),
      selected,
      clearFirst,
    );
  }

  /** Says which items the user may select, also among those that have no row yet. */
  setSelectionControl(control: SelectionControl<Item> | null): void {
    this.control = control;
    this.fireEvent({ type: 'state' });
  }
  /** @internal */
  hasSelectionControl(): boolean {
    return !!this.control;
  }
  isSelectable(item: Item): boolean {
    return this.control?.isSelectable(item) ?? true;
  }
}
