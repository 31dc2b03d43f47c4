export interface RowEntry<Item, Row> {
  /** The item's place in the model. */
  index: number;
  readonly item: Item;
  readonly row: Row;
  /** The item has changed or gone, and the row only waits to be replaced. */
  stale?: boolean;
}

export interface RowMaker<Item, Row> {
  /** Puts the item's row before `before`, or last. */
  make(item: Item, index: number, before: Row | null): Row;
  remove(row: Row): void;
}

const MOST_SPLICES = 200;

/** The rows that exist for a part of a model. Those that stay in it are never made again or moved. */
export class RowWindow<Item, Row> {
  /** In the order of the model. */
  entries: RowEntry<Item, Row>[] = [];
  readonly #byRow = new Map<unknown, RowEntry<Item, Row>>();
  #splicesSinceShown = 0;

  constructor(private readonly maker: RowMaker<Item, Row>) {}

  entryOf(row: unknown): RowEntry<Item, Row> | undefined {
    return this.#byRow.get(row);
  }

  entryAt(index: number): RowEntry<Item, Row> | undefined {
    const { entries } = this;
    const likely = entries[index - (entries[0]?.index ?? 0)];
    return likely?.index === index ? likely : entries.find((entry) => entry.index === index);
  }

  /** Takes a new order of all items. Rows whose items have gone are removed, and the caller moves the others to match. */
  rearrange(items: readonly Item[]): void {
    const waiting = new Map<Item, RowEntry<Item, Row>[]>();
    for (const entry of this.entries) {
      if (entry.stale) this.#remove(entry.row);
      else waiting.set(entry.item, [...(waiting.get(entry.item) ?? []), entry]);
    }
    this.entries = [];
    items.forEach((item, index) => {
      const entry = waiting.get(item)?.shift();
      if (entry) this.entries.push(Object.assign(entry, { index }));
    });
    for (const gone of waiting.values()) for (const { row } of gone) this.#remove(row);
  }

  /** Notes that `added` items have taken the place of `removed` ones from `index` on. */
  splice(index: number, removed: number, added: number): void {
    // Following each of many changes through all rows of a long list would cost more than making the rows anew.
    if (this.entries.length > LONGEST_RANGE && ++this.#splicesSinceShown >= MOST_SPLICES) {
      if (this.#splicesSinceShown === MOST_SPLICES) for (const entry of this.entries) entry.stale = true;
      return;
    }
    for (const entry of this.entries) {
      if (entry.index >= index + removed) entry.index += added - removed;
      else if (entry.index >= index) entry.stale = true;
    }
  }

  /**
   * Finds the rows' items by key among `items`, which are those from `start` on. A row whose item has gone, or has
   * changed places with another, is to be made anew. `kept` stays as it is while it is outside.
   */
  renumber(start: number, items: readonly Item[], keyOf: (item: Item) => unknown, kept?: Row | null): void {
    const indexes = new Map(items.map((item, step) => [keyOf(item), start + step]));
    let last = -1;
    for (const entry of this.entries) {
      if (entry.stale) continue;
      const staysOutside = entry.row === kept && (entry.index < start || entry.index >= start + items.length);
      const index = indexes.get(keyOf(entry.item)) ?? (staysOutside ? entry.index : -1);
      if (index > last) entry.index = last = index;
      else entry.stale = true;
    }
  }

  /** The offset and length of the shortest range that has all the items which `start` to `end` lack. */
  missing(start: number, end: number): [offset: number, length: number] {
    const present = new Set(this.entries.map(({ index, stale }) => !stale && index));
    while (start < end && present.has(start)) start++;
    while (start < end && present.has(end - 1)) end--;
    return [start, end - start];
  }

  /** Leaves the rows from `start` to `end`, and `kept`. `items` are the missing ones, from `offset` on. */
  show(start: number, end: number, offset: number, items: readonly Item[], kept?: Row | null): void {
    this.#splicesSinceShown = 0;
    const staying = this.entries.filter(({ index, row, stale }) => {
      const stays = !stale && (row === kept || (index >= start && index < end));
      if (!stays) this.#remove(row);
      return stays;
    });
    this.entries = staying;
    let next = 0;
    items.forEach((item, step) => {
      const index = offset + step;
      while (next < staying.length && staying[next]!.index < index) next++;
      if (staying[next]?.index === index) return;
      staying.splice(next, 0, this.#make(item, index, staying[next]));
    });
  }

  /** Makes one row anew, for another version of its item. */
  replace(entry: RowEntry<Item, Row>, item: Item): void {
    const position = this.entries.indexOf(entry);
    this.#remove(entry.row);
    this.entries.splice(position, 1);
    this.entries.splice(position, 0, this.#make(item, entry.index, this.entries[position]));
  }

  clear(): void {
    this.show(0, 0, 0, []);
  }

  #make(item: Item, index: number, next: RowEntry<Item, Row> | undefined): RowEntry<Item, Row> {
    const entry = { index, item, row: this.maker.make(item, index, next?.row ?? null) };
    this.#byRow.set(entry.row, entry);
    return entry;
  }

  #remove(row: Row): void {
    this.maker.remove(row);
    this.#byRow.delete(row);
  }
}

/** A model of no more items than this is rendered whole. */
export const RENDERED_WHOLE = 100;
/** The most items that one request asks for, unless a page has more. */
export const LONGEST_RANGE = 1000;
