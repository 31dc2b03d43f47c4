import { warn } from '../../core/toolkit.js';
import { messageOf, wrongType, type ItemKey } from '../../protocol/index.js';
import {
  isRangeSource,
  keyIn,
  LONGEST_RANGE,
  RowWindow,
  sortedItems,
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
        if (/string|number/.test(typeof key)) row.itemKey_ = key as ItemKey;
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
    const total = this.#total ?? (await this.#source.count());
    const start = Math.max(0, Math.min(wanted, this.mesh.inPagingMold() ? total : total - limit));
    const end = Math.min(total, start + limit);
    const [offset, length] = this.#rows.missing(start, end);
    return {
      total,
      start,
      end,
      offset,
      length,
      items: length ? await this.#source.range(offset, length) : [],
    };
  }

  /** The mesh says in place that a source has failed, so the cause only goes to the console. */
  async load(wanted: number, limit: number, kept?: Line): Promise<void> {
    const { version } = this;
    const fetched = await this.#fetch(wanted, limit).catch((error) => warn(`model: ${messageOf(error)}`));
    if (!fetched || version !== this.version) return;
    const { start, offset, length, items } = fetched;
    let { total, end } = fetched;
    total = this.requests?.count() ?? total;
    if (items.length < length) end = total = Math.min(total, offset + items.length);
    this.#total = total;
    this.isStale = false;
    if (this.#inherited) this.selectAgain(this.#inherited, items);
    this.#rows.show(start, end, offset, items.slice(0, length), kept);
    const outside = this.#rows.entries.find(({ index }) => index < start || index >= end);
    this.mesh
      .setTotalSize(total)
      .setOffset(start)
      .setKeptIndex(outside?.index ?? -1);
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
    return true;
  }

  reload(): void {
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
      const index = Array.isArray(list) ? list.findIndex(hasKey) : -1;
      if (index >= 0) (list as unknown[])[index] = item;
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
