import { report, type WidgetKeyEvent, type WidgetPointerEvent } from '../../core/toolkit.js';
import { ZfuseError } from '../../protocol/index.js';
import { SingleChoice } from '../../values/index.js';
import { indexOfRow } from '../mesh/mesh-row.js';
import type { RowSource, SourceItems } from '../mesh/sources/row-source.js';
import type { ItemWidget } from './item-widget.js';

export interface SelectionHost {
  source(): RowSource;
  /** The existing items, and the selected ones among them. */
  items(): ItemWidget[];
  selectedItems(): ItemWidget[];
  itemAt(index: number): ItemWidget | undefined;
  isMultiple(): boolean;
  selectOnly(item: ItemWidget | null): void;
  /** Asks for a refresh. */
  changed(): void;
  /** Without `multiple`: code or a server has selected another item. */
  currentChanged(item: ItemWidget): void;
  fireSelect(data: { reference?: ItemWidget | null; values?: unknown }, toServer?: boolean): void;
}

/** What a gesture of the user's does to the selection. */
export interface Choice {
  /** The indexes from where the gesture began to where it ended. Without them it means all items. */
  range?: [from: number, to: number];
  selected: boolean;
  clearFirst: boolean;
  reference?: ItemWidget;
}

type Gesture = Pick<WidgetKeyEvent | WidgetPointerEvent, 'ctrlKey' | 'shiftKey' | 'metaKey' | 'altKey'>;

/**
 * The selection of a listbox or a tree. Each existing item shows whether it is selected. Where the source has the
 * items behind the rows, their selection is kept by key, and so outlives the rows.
 */
export class Selection {
  /** `selectedIndex`, which may come before the items. */
  readonly byIndex: SingleChoice<ItemWidget>;
  /** The user has selected all items, those without a row too. */
  isAllChosen = false;
  readonly #host: SelectionHost;
  /** Without `multiple`: the item that was last known to be the selected one. */
  #current: ItemWidget | undefined;
  /** Many items are being set, and need no checking one by one. */
  #isUpdating = false;
  /** Where a range with Shift begins. The index stands for the item while that has no row. */
  #anchor: { item: ItemWidget; index: number } | undefined;
  /** The last choice that waits for its items to be fetched. Later choices queue behind it. */
  #fetching: Promise<void> | undefined;

  constructor(host: SelectionHost) {
    this.#host = host;
    this.byIndex = new SingleChoice({ itemAt: host.itemAt, choose: host.selectOnly });
  }

  /** Call it when another model has come. */
  restart(): void {
    this.isAllChosen = false;
    this.#anchor = undefined;
  }

  /** Makes the selected item count as new at the next `keepOne`. */
  forgetCurrent(): void {
    this.#current = undefined;
  }

  /** Selects the wanted items and no others. */
  replace(isWanted: (item: ItemWidget) => boolean): void {
    const host = this.#host;
    host.source().items?.selection.clear();
    host.changed();
    this.update(() => host.items().forEach((item) => item.setSelected(isWanted(item))), false);
    for (const item of host.selectedItems()) this.itemChanged(item);
  }

  /** Selects these items of the source, whether they have rows or not. */
  replaceObjects(objects: readonly unknown[]): void {
    const host = this.#host;
    const { items } = host.source();
    if (!items) throw new ZfuseError('bad-call', 'setSelectedObjects needs a model in the browser.');
    items.selection.clear();
    for (const object of host.isMultiple() ? objects : objects.slice(-1)) items.selection.set(object, true);
    this.isAllChosen = false;
    host.changed();
    this.update(() => host.items().forEach((row) => row.setSelected(items.selection.has(items.itemOf(row)))));
  }

  /** Runs `change`, which sets many items. With `isInView`, its result needs no scrolling to. */
  update(change: () => void, isInView = true): void {
    this.#isUpdating = true;
    try {
      change();
    } finally {
      this.#isUpdating = false;
    }
    if (isInView) this.#current = this.#host.isMultiple() ? undefined : this.#host.selectedItems()[0];
  }

  /** Call it when code or a server has set an item's `selected`. */
  itemChanged(item: ItemWidget): void {
    if (this.#isUpdating) return;
    const { items } = this.#host.source();
    const isOnlyOne = item.isSelected() && !this.#host.isMultiple();
    if (isOnlyOne) items?.selection.clear();
    items?.selection.set(items.itemOf(item), item.isSelected());
    if (isOnlyOne) this.keepOne(item);
  }

  /** Without `multiple`, the newly selected item deselects the others. */
  keepOne(newest?: ItemWidget): void {
    const before = this.#current;
    const selected = this.#host.isMultiple() ? [] : this.#host.selectedItems();
    const kept = newest ?? (before && selected.findLast((item) => item !== before)) ?? selected[0];
    this.update(() => selected.forEach((item) => item.setSelected(item === kept)));
    if (kept && kept !== before) this.#host.currentChanged(kept);
  }

  /** Selects for a click or a key: Shift extends from the anchor, and `toggles` leaves the other items alone. */
  chooseItem(item: ItemWidget, gesture: Gesture, toggles: boolean): void {
    const index = indexOfRow(item);
    const isMultiple = this.#host.isMultiple();
    const anchor = this.#anchor?.item.desktop ? indexOfRow(this.#anchor.item) : (this.#anchor?.index ?? -1);
    const isExtending = isMultiple && gesture.shiftKey && anchor >= 0;
    if (!isExtending) this.#anchor = { item, index };
    if (!item.canBeChosen_() && !isExtending) return;
    const selected = isExtending || !(isMultiple && toggles && item.isSelected());
    const clearFirst = !(isMultiple && toggles);
    this.choose(
      { range: [isExtending ? anchor : index, index], selected, clearFirst, reference: item },
      gesture,
    );
  }

  /** Applies a choice of the user's, and fires `onSelect`. */
  choose(choice: Choice, gesture?: Gesture): void {
    const host = this.#host;
    const source = host.source();
    const { range, selected, clearFirst, reference } = choice;
    const [first, last] = range ? [Math.min(...range), Math.max(...range)] : [-1, Infinity];
    const isInside = (item: ItemWidget) =>
      indexOfRow(item) >= first && indexOfRow(item) <= last && item.canBeChosen_();
    const isWanted = (item: ItemWidget) => (isInside(item) ? selected : !clearFirst && item.isSelected());
    const changed = host.items().filter((item) => isWanted(item) !== item.isSelected());
    // Items without a row may change too, and with them the count and the head's check mark.
    if (!changed.length && !(source.isPartial && host.isMultiple())) return;
    this.isAllChosen = !range && selected;
    host.changed();
    this.update(() => changed.forEach((item) => item.setSelected(!item.isSelected())));

    const rule = source.isPartial && { range: range ?? [0, source.count() - 1], selected, clearFirst };
    const { ctrlKey, shiftKey, metaKey, altKey } = gesture ?? {};
    const keys = gesture && { ctrlKey, shiftKey, metaKey, altKey };
    const data = () => ({ items: host.selectedItems(), reference, ...keys, ...rule });
    const { items, version } = source;
    if (!items) return host.fireSelect(data(), source.isPartial);
    const [start, end] =
      !selected && clearFirst ? [0, 0] : [Math.max(first, 0), Math.min(last + 1, source.count())];
    this.#withItems(items, start, end, (chosen) => {
      if (host.source() !== source) return;
      // Indexes mean other items once the model has been sorted or filtered.
      this.#chooseByKey(items, version === source.version ? chosen : [], choice);
      host.changed();
      host.fireSelect({ ...data(), values: items.selection.keys() });
    });
  }

  /** Calls `take` at once, so that a click's own request has the selection, unless items must be fetched. */
  #withItems(
    items: SourceItems,
    start: number,
    end: number,
    take: (chosen: readonly unknown[]) => void,
  ): void {
    const known = items.knownItemsIn(start, end);
    if (known && !this.#fetching) return take(known);
    const turn: Promise<void> = (this.#fetching = Promise.resolve(this.#fetching)
      .then(() => known ?? items.fetchItemsIn(start, end))
      .then(take)
      .catch(report)
      .then(() => {
        if (this.#fetching === turn) this.#fetching = undefined;
      }));
  }

  #chooseByKey(items: SourceItems, chosen: readonly unknown[], { selected, clearFirst }: Choice): void {
    const { selection } = items;
    if (clearFirst) selection.clear();
    for (const item of chosen) selection.set(item, selected);
    for (const row of this.#host.items()) {
      const item = items.itemOf(row);
      if (!row.canBeChosen_() && !row.isSelected()) selection.set(item, false);
      row.setSelected(selection.has(item));
    }
  }
}
