import { warn, type Widget } from '../../../core/toolkit.js';
import { messageOf, wrongType } from '../../../protocol/index.js';
import {
  countOf,
  deletedKeys,
  isRangeSource,
  isSameList,
  keyIn,
  KeyIndex,
  KeySelection,
  LONGEST_RANGE,
  RowWindow,
  sortedItems,
  sortFields,
  type PageOfItems,
  type RangeSource,
  type RowEntry,
} from '../../../values/index.js';
import { pageLocale } from '../../language/page-locale.js';
import type { MeshRow } from '../mesh-row.js';
import { RangeRequests } from './range-request.js';
import {
  isForServer,
  numberSpan,
  type RowSource,
  type RowSpan,
  type SortOrder,
  type SourceItems,
} from './row-source.js';

/** An array, a source with `count` and `range`, or `"server"` for range requests. */
export type MeshModel<Item = unknown> = readonly Item[] | RangeSource<Item> | 'server';

export interface ModelHost {
  /** The widget that fires `onRange`. */
  readonly requester: Widget;
  /** Makes an item's row, and puts it before `before` or last. */
  addRow(item: unknown, index: number, key: unknown, before: MeshRow | null): MeshRow;
  spanChanged(span: RowSpan): void;
  /** The fields that a column's cells show. */
  fieldsShown(column: number): string[];
  isPaged(): boolean;
  pageSize(): number;
  pageStart(): number;
  turnToFirstPage(): void;
}

/** The source of a mesh that makes its rows itself, from the items of its `model`. */
export class BrowserModel implements RowSource, SourceItems {
  readonly isPartial = true;
  readonly holdsOnePage = false;
  readonly items: SourceItems = this;
  readonly selection = new KeySelection((item) => keyIn(this.#source, item));
  isStale = true;
  version = 0;
  readonly #host: ModelHost;
  readonly #source: RangeSource;
  readonly #array: unknown[] | undefined;
  readonly #requests: RangeRequests | undefined;
  readonly #rows: RowWindow<unknown, MeshRow>;
  readonly #keyIndexes = new WeakMap<unknown[], KeyIndex<unknown>>();
  #span: RowSpan = { total: 0, offset: 0, keptIndex: -1 };
  #sorted: unknown[] | undefined;
  #sortArray: ((items: unknown[]) => unknown[]) | undefined;
  /** What the source's `sort` returned, which the next fetch waits for. */
  #sorting: unknown;
  /** Absent until the source has been counted, and again after a reload. */
  #total: number | undefined;
  /** The items that had rows before a reload, by index, until the selection has been checked for deleted ones. */
  #former: { placed: [number, unknown][]; total: number } | undefined;
  /** The page that was shown before a reload or another model, until its successor has come. */
  #formerPage: PageOfItems | undefined;

  constructor(host: ModelHost, model: MeshModel) {
    this.#host = host;
    if (model === 'server') this.#source = this.#requests = new RangeRequests(host.requester);
    else if (isRangeSource(model)) this.#source = model;
    else if (Array.isArray(model)) {
      this.#array = model;
      this.#source = {
        count: () => model.length,
        range: (start, limit) => this.#inOrder(model, start, start + limit),
      };
    } else throw wrongType('model', 'an array, a source with count() and range(), or "server"', model);
    this.#rows = new RowWindow({
      make: (item, index, before) => host.addRow(item, index, this.selection.keyOf(item), before),
      remove: (row) => row.detach(),
    });
  }

  get isImmediate(): boolean {
    return !!this.#array;
  }

  #inOrder(array: unknown[], start: number, end: number): unknown[] {
    return (this.#sorted ??= this.#sortArray?.(array) ?? array).slice(start, end);
  }

  /** Takes the page and the selected keys of the model that this one replaces. */
  succeed(former: BrowserModel): void {
    this.#inheritSelection(former.selection);
    this.#formerPage = former.#page();
  }

  /** An array finds all the keys at once, and a source those among the items that it gives first. */
  #inheritSelection(former: KeySelection): void {
    this.selection.inherit(former);
    if (this.#array) this.selection.resolve(this.#array);
  }

  count(): number {
    return this.#span.total;
  }

  span(): RowSpan {
    return this.#span;
  }

  number<Row extends MeshRow>(rows: readonly Row[]): Row[] {
    return numberSpan(rows, this.#span);
  }

  async #fetch(wanted: number, limit: number) {
    const sorting = this.#sorting;
    this.#sorting = undefined;
    await sorting;
    const total = this.#total ?? this.#requests?.count() ?? countOf(await this.#source.count());
    const start = Math.max(0, Math.min(wanted, this.#host.isPaged() ? total : total - limit));
    const end = Math.min(total, start + limit);
    const [offset, length] = this.#rows.missing(start, end);
    const items = length ? await this.#source.range(offset, length) : [];
    const deleted = await this.#deletedKeys(this.#requests?.count() ?? total);
    return { total, start, end, offset, length, items, deleted };
  }

  /** The mesh says in place that a source has failed, so the cause only goes to the console. */
  async load(wanted: number, limit: number, kept?: MeshRow): Promise<void> {
    const { version } = this;
    const fetched = await this.#fetch(wanted, limit).catch((error) => warn(`model: ${messageOf(error)}`));
    if (!fetched || version !== this.version) return;
    const { start, offset, length, items, deleted = [] } = fetched;
    let { total, end } = fetched;
    total = this.#requests?.count() ?? total;
    if (items.length < length) end = total = Math.min(total, offset + items.length);
    this.#total = total;
    this.isStale = false;
    this.#former = undefined;
    for (const key of deleted) this.selection.deleteKey(key);
    this.selection.resolve(items);
    this.#rows.show(start, end, offset, items.slice(0, length), kept);
    const outside = this.#rows.entries.find(({ index }) => index < start || index >= end);
    this.#host.spanChanged((this.#span = { total, offset: start, keptIndex: outside?.index ?? -1 }));
    this.#leaveOtherList(wanted);
  }

  /** The page that it shows, or showed before it was reloaded. The first page needs no remembering. */
  #page(): PageOfItems | undefined {
    const keys = this.#rows.entries.map(({ item }) => this.selection.keyOf(item));
    const { offset: start, total } = this.#span;
    return this.#formerPage ?? (start && this.#host.isPaged() ? { start, total, keys } : undefined);
  }

  /** Call it when a page is chosen. That page then stays, whatever a running reload brings. */
  keepPage(): void {
    this.#formerPage = undefined;
  }

  /** The results of a search are shown from their first page. */
  #leaveOtherList(loaded: number): void {
    const former = this.#formerPage;
    // A new model is counted with its first page, and only then is the user's page asked for.
    if (!former || loaded < this.#host.pageStart()) return;
    this.#formerPage = undefined;
    const page = this.#page() ?? { start: 0, total: this.count(), keys: [] };
    if (!isSameList(former, page, this.#host.pageSize())) this.#host.turnToFirstPage();
  }

  #deletedKeys(total: number): Promise<unknown[]> | undefined {
    const former = this.selection.size && this.#former;
    return former
      ? deletedKeys(this.#source, this.selection.byKey, former.placed, former.total - total)
      : undefined;
  }

  knownItemsIn(start: number, end: number): readonly unknown[] | undefined {
    if (this.#array) return this.#inOrder(this.#array, start, end);
    const known = this.#rows.entries.filter(({ index, stale }) => !stale && index >= start && index < end);
    return known.length === end - start ? known.map(({ item }) => item) : undefined;
  }

  /** Fetches in ranges of a size that a server will accept. */
  async fetchItemsIn(start: number, end: number): Promise<unknown[]> {
    const ranges: (readonly unknown[])[] = [];
    for (let offset = start; offset < end; offset += LONGEST_RANGE)
      ranges.push(await this.#source.range(offset, Math.min(LONGEST_RANGE, end - offset)));
    return ranges.flatMap((items) => items);
  }

  itemOf(row: MeshRow): unknown {
    return this.#rows.entryOf(row)?.item;
  }

  sortsOnServer(): boolean {
    return false;
  }

  /** A server that sorts has sent an array in its order. */
  arrivesSorted(way: string): boolean {
    return this.isImmediate && isForServer(way);
  }

  sort({ way, column, ascending }: SortOrder): boolean {
    const fields = sortFields(way);
    if (this.#array)
      this.#sortArray = (items) =>
        sortedItems(
          items,
          fields.length ? fields : this.#host.fieldsShown(column),
          column,
          ascending,
          pageLocale(),
        );
    else if (this.#source.sort) this.#sorting = this.#source.sort(fields.join(), ascending);
    else return false;
    this.reload();
    if (this.#former) this.#former.placed = [];
    return true;
  }

  sortables(): readonly object[] {
    return [this];
  }

  /** A server's answer to `onRange`. */
  takeRange(total: number, items: unknown[]): void {
    this.#requests?.take(total, items);
  }

  get entries(): readonly RowEntry<unknown, MeshRow>[] {
    return this.#rows.entries;
  }

  /** With `keepsRows`, the rows of an array's items stay, and the caller moves them. */
  reload(keepsRows = false): void {
    this.#formerPage = this.#page();
    if (!this.#array && this.#total)
      this.#former = {
        total: this.#total,
        placed: this.#rows.entries.map(({ index, item }) => [index, item]),
      };
    this.version++;
    this.#sorted = this.#total = undefined;
    this.#requests?.forget();
    if (this.#array) this.#inheritSelection(this.selection);
    if (keepsRows && this.#array) this.#rows.rearrange(this.#inOrder(this.#array, 0, Infinity));
    else this.#rows.splice(0, Infinity, 0);
    this.isStale = true;
  }

  /** Takes another version of one item, and makes that item's row anew. No other row is touched. */
  update(item: unknown): void {
    const { keyOf } = this.selection;
    const key = keyOf(item);
    for (const list of new Set([this.#array, this.#sorted])) {
      if (!list) continue;
      const keyIndex = this.#keyIndexes.get(list) ?? new KeyIndex(keyOf);
      this.#keyIndexes.set(list, keyIndex);
      const index = keyIndex.find(list, key, true);
      if (index >= 0) list[index] = item;
    }
    if (this.selection.has(item)) this.selection.set(item, true);
    const entry = this.#rows.entries.find((each) => !each.stale && keyOf(each.item) === key);
    if (entry) this.#rows.replace(entry, item);
  }

  dispose(): void {
    this.version++;
    this.#rows.clear();
  }
}
