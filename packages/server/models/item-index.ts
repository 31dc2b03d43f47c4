import { Positions, type Links } from '../../protocol/index.js';

/** The order and the selection of a listbox's or a tree's items, kept up to date so that no look-up visits all. */
export class ItemIndex<Item extends { isSelected(): boolean }> {
  readonly positions: Positions<Item>;
  readonly selected = new Set<Item>();

  constructor(private readonly links: Links<Item>) {
    this.positions = new Positions(links);
    for (let item = links.next(null); item; item = links.next(item)) this.noteSelected(item);
  }

  /** With 1 after an item has been linked, and with -1 before one is unlinked. */
  changed(item: Item, growth: 1 | -1): void {
    this.positions.changed(item, growth);
    if (growth > 0) this.noteSelected(item);
    else this.selected.delete(item);
  }

  noteSelected(item: Item): void {
    if (item.isSelected()) this.selected.add(item);
    else this.selected.delete(item);
  }

  /** The first `most` selected items, in order. */
  selectedItems(most = Infinity): Item[] {
    const { links, selected } = this;
    if (selected.size < 2) return [...selected];
    const found: Item[] = [];
    for (let item = links.next(null); item && found.length < most; item = links.next(item))
      if (selected.has(item)) found.push(item);
    return found;
  }
}
