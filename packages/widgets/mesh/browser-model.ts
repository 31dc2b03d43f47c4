import { ITEM_KEY, warn } from '../../core/toolkit.js';
import { messageOf, wrongType, type ItemKey } from '../../protocol/index.js';
import {
  countOf,
  deletedKeys,
  isRangeSource,
  isSameList,
  keyIn,
  KeyIndex,
  LONGEST_RANGE,
  RowWindow,
  sortedItems,
  type PageOfItems,
  type RangeSource,
} from '../../values/index.js';
import { pageLocale } from '../language/page-locale.js';
import type { Line } from './line.js';
import type { MeshWidget } from './mesh-widget.js';
import { RangeRequests } from './range-request.js';
import { fieldsShown, makeRow } from './row-template.js';

/** Makes the rows of a mesh whose `model` is an array, a source, or a server that answers range requests. */
export class BrowserModel {
  /** By key. */
  readonly selection = new Map<unknown, unknown>();
  readonly requests: RangeRequests | undefined;
  /** The rows are missing or out of date, wherever the viewport is. */
  isStale = true;
  readonly #source: RangeSource;
  readonly #rows: RowWindow<unknown, Line>;
  #sorted: unknown[] | undefined;
  #sortArray: ((items: unknown[]) => unknown[]) | undefined;
  #sorting: unknown;
  #total: number | undefined;
  /** The keys that were selected in the model before a source, until its first items have come. */
  #inherited: Set<unknown> | undefined;
  /** The items that had rows before a reload, by index, until the selection has been checked for deleted ones. */
  #former: { placed: [number, unknown][]; total: number } | undefined;
  readonly #keyIndexes = new WeakMap<unknown[], KeyIndex<unknown>>();
  /** The page that was shown before a reload or another model, until its successor has come. */
  formerPage: PageOfItems | undefined;
  /** What was fetched before the latest change is dropped. */
  version = 0;

  constructor(
    private readonly mesh: MeshWidget,
    private readonly model: unknown,
  ) {
    if (model === 'server') this.#source = this.requests = new RangeRequests(mesh);
    else if (isRangeSource(model)) this.#source = model;
    else if (Array.isArray(model)) {
      const items = () => (this.#sorted ??= this.#sortArray?.(model) ?? model);
      this.#source = { count: () => model.length, range: (from, limit) => items().slice(from, from + limit) };
    } else throw wrongType('model', 'an array, a source with count() and range(), or "server"', model);
    const source = this.#source;
    this.#rows = new RowWindow({
      make(item, index, before) {
        const row = makeRow(mesh, item, index) as Line;
        const key = keyIn(source, item);
        if (/string|number/.test(typeof key)) row[ITEM_KEY] = key as ItemKey;
        mesh.rowMade_(row, item);
        mesh.rowHolder_().insertBefore(row, before);
        return row;
      },
      remove: (row) => row.detach(),
    });
  }

  /** Its rows come without delay, so that few are needed beyond the viewport. */
  get isImmediate(): boolean {
    return Array.isArray(this.model);
  }

  keyOf(item: unknown): unknown {
    return keyIn(this.#source, item);
  }

  /** Selects the items that have these keys: of an array all, and of a source those that it gives first. */
  selectAgain(keys: Set<unknown>, items = this.isImmediate && (this.model as readonly unknown[])): void {
    this.selection.clear();
    this.#inherited = items ? undefined : keys;
    for (const item of (keys.size && items) || [])
      if (keys.has(this.keyOf(item))) this.selection.set(this.keyOf(item), item);
  }

  /** With those that still wait for their items. */
  selectedKeys(): Set<unknown> {
    return this.#inherited ?? new Set(this.selection.keys());
  }

  clearSelection(): void {
    this.selectAgain(new Set(), []);
  }

  async #fetch(wanted: number, limit: number) {
    const sorting = this.#sorting;
    this.#sorting = undefined;
    await sorting;
    const total = this.#total ?? this.requests?.count() ?? countOf(await this.#source.count());
    const start = Math.max(0, Math.min(wanted, this.mesh.inPagingMold() ? total : total - limit));
    const end = Math.min(total, start + limit);
    const [offset, length] = this.#rows.missing(start, end);
    const items = length ? await this.#source.range(offset, length) : [];
    const deleted = await this.#deletedKeys(this.requests?.count() ?? total);
    return { total, start, end, offset, length, items, deleted };
  }

  /** The mesh says in place that a source has failed, so the cause only goes to the console. */
  async load(wanted: number, limit: number, kept?: Line): Promise<void> {
    const { version } = this;
    const fetched = await this.#fetch(wanted, limit).catch((error) => warn(`model: ${messageOf(error)}`));
    if (!fetched || version !== this.version) return;
    const { start, offset, length, items, deleted = [] } = fetched;
    let { total, end } = fetched;
    total = this.requests?.count() ?? total;
    if (items.length < length) end = total = Math.min(total, offset + items.length);
    this.#total = total;
    this.isStale = false;
    this.#former = undefined;
    for (const key of deleted) this.selection.delete(key);
    if (this.#inherited) this.selectAgain(this.#inherited, items);
    this.#rows.show(start, end, offset, items.slice(0, length), kept);
    const outside = this.#rows.entries.find(({ index }) => index < start || index >= end);
    this.mesh
      .setTotalSize(total)
      .setOffset(start)
      .setKeptIndex(outside?.index ?? -1);
    this.#leaveOtherList(wanted);
  }

  /** The page that it shows, or showed before it was reloaded. */
  page(): PageOfItems | undefined {
    const keys = this.#rows.entries.map(({ item }) => this.keyOf(item));
    const { _offset: start, _totalSize: total } = this.mesh;
    return this.formerPage ?? (start && this.mesh.inPagingMold() ? { start, total, keys } : undefined);
  }

  /** The results of a search are shown from their first page. */
  #leaveOtherList(loaded: number): void {
    const { mesh, formerPage } = this;
    // A new model is counted with its first page, and only then is the user's page asked for.
    if (!formerPage || loaded < mesh.pageRange_()[0]) return;
    this.formerPage = undefined;
    const page = this.page() ?? { start: 0, total: mesh._totalSize, keys: [] };
    if (isSameList(formerPage, page, mesh.getPageSize())) return;
    mesh.turnTo_(0);
    mesh.setActivePage(0);
  }

  #deletedKeys(total: number): Promise<unknown[]> | undefined {
    const former = this.selection.size && this.#former;
    return former
      ? deletedKeys(this.#source, this.selection, former.placed, former.total - total)
      : undefined;
  }

  /** Those from `start` to `end`, where none has to be fetched. */
  knownItemsIn(start: number, end: number): readonly unknown[] | undefined {
    if (this.isImmediate) return this.#source.range(start, end - start) as unknown[];
    const known = this.#rows.entries.filter(({ index, stale }) => !stale && index >= start && index < end);
    return known.length === end - start ? known.map(({ item }) => item) : undefined;
  }

  /** Fetches them, in ranges of a size that a server will accept. */
  async fetchItemsIn(start: number, end: number): Promise<unknown[]> {
    const ranges: (readonly unknown[])[] = [];
    for (let offset = start; offset < end; offset += LONGEST_RANGE)
      ranges.push(await this.#source.range(offset, Math.min(LONGEST_RANGE, end - offset)));
    return ranges.flatMap((items) => items);
  }

  itemOf(row: Line): unknown {
    return this.#rows.entryOf(row)?.item;
  }

  /** Returns false where the source cannot sort. */
  sort(fields: string[], column: number, ascending: boolean): boolean {
    if (this.isImmediate)
      this.#sortArray = (items) =>
        sortedItems(
          items,
          fields.length ? fields : fieldsShown(this.mesh, column),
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

  reload(): void {
    this.formerPage = this.page();
    if (!this.isImmediate && this.#total)
      this.#former = {
        total: this.#total,
        placed: this.#rows.entries.map(({ index, item }) => [index, item]),
      };
    this.version++;
    this.#sorted = this.#total = undefined;
    this.requests?.forget();
    if (this.isImmediate) this.selectAgain(this.selectedKeys());
    this.#rows.splice(0, Infinity, 0);
    this.isStale = true;
  }

  update(item: unknown): void {
    const key = this.keyOf(item);
    const hasKey = (other: unknown) => this.keyOf(other) === key;
    for (const list of new Set([this.model, this.#sorted])) {
      if (!Array.isArray(list)) continue;
      if (!this.#keyIndexes.has(list)) this.#keyIndexes.set(list, new KeyIndex((each) => this.keyOf(each)));
      const index = this.#keyIndexes.get(list)!.find(list, key, true);
      if (index >= 0) list[index] = item;
    }
    if (this.selection.has(key)) this.selection.set(key, item);
    const entry = this.#rows.entries.find((each) => !each.stale && hasKey(each.item));
    if (entry) this.#rows.replace(entry, item);
  }

  dispose(): void {
    this.version++;
    this.#rows.clear();
  }
}
