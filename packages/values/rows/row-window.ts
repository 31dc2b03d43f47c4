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

/** The rows that exist for a part of a model. Those that stay in it are never made again or moved. */
export class RowWindow<Item, Row> {
  /** In the order of the model. */
  entries: RowEntry<Item, Row>[] = [];

  constructor(private readonly maker: RowMaker<Item, Row>) {}

  entryOf(row: unknown): RowEntry<Item, Row> | undefined {
    return this.entries.find((entry) => entry.row === row);
  }

  /** Notes that `added` items have taken the place of `removed` ones from `index` on. */
  splice(index: number, removed: number, added: number): void {
    for (const entry of this.entries) {
      if (entry.index >= index + removed) entry.index += added - removed;
      else if (entry.index >= index) entry.stale = true;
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
    const staying = this.entries.filter(({ index, row, stale }) => {
      const stays = !stale && (row === kept || (index >= start && index < end));
      if (!stays) this.maker.remove(row);
      return stays;
    });
    this.entries = staying;
    let next = 0;
    items.forEach((item, step) => {
      const index = offset + step;
      while (next < staying.length && staying[next]!.index < index) next++;
      if (staying[next]?.index === index) return;
      staying.splice(next, 0, { index, item, row: this.maker.make(item, index, staying[next]?.row ?? null) });
    });
  }

  /** Makes one row anew, for another version of its item. */
  replace(entry: RowEntry<Item, Row>, item: Item): void {
    const position = this.entries.indexOf(entry);
    this.maker.remove(entry.row);
    this.entries.splice(position, 1);
    const row = this.maker.make(item, entry.index, this.entries[position]?.row ?? null);
    this.entries.splice(position, 0, { index: entry.index, item, row });
  }

  clear(): void {
    this.show(0, 0, 0, []);
  }
}

/** A model of no more items than this is rendered whole. */
export const RENDERED_WHOLE = 100;
/** The most items that one request asks for, unless a page has more. */
export const LONGEST_RANGE = 1000;
