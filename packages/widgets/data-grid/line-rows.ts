import { warn } from '../../core/toolkit.js';
import { messageOf } from '../../protocol/index.js';
import type { Line, Lines } from '../../values/grid/lines.js';
import { RowWindow } from '../../values/index.js';
import { indexOfRow, type MeshRow } from '../mesh/mesh-row.js';
import { numberSpan, type RowSource, type RowSpan, type SourceItems } from '../mesh/sources/row-source.js';
import { AllButSelection, EVERY_ITEM } from './selection.js';

/** The most rows that one gesture may fetch, to select, copy or change them. */
export const MOST_ROWS = 10_000;

export interface LineHost {
  /** Counts the items anew. */
  makeLines(): Promise<Lines>;
  keyOf(item: unknown): unknown;
  /** All items of the query, where they are in memory. */
  itemsAtHand(): readonly unknown[] | undefined;
  isImmediate(): boolean;
  isPaged(): boolean;
  addRow(before: MeshRow | null): MeshRow;
  tooMany(): void;
}

/** The rows of a data grid. A row is an empty frame for one index, so that new data changes its cells and nothing else. */
export class LineRows implements RowSource, SourceItems {
  readonly isPartial = true;
  readonly holdsOnePage = false;
  readonly items: SourceItems = this;
  readonly selection: AllButSelection;
  isStale = true;
  version = 0;
  /** Absent until the first count. */
  lines: Lines | undefined;
  readonly #host: LineHost;
  readonly #rows: RowWindow<Line, MeshRow>;
  #shown = new Map<number, Line>();
  #span: RowSpan = { total: 0, offset: 0, keptIndex: -1 };
  /** A load that began before this version is for another list. */
  #listVersion = 0;

  constructor(host: LineHost) {
    this.#host = host;
    this.selection = new AllButSelection(host.keyOf, () => this.lines?.itemCount ?? 0);
    this.#rows = new RowWindow({
      make: (_line, _index, before) => host.addRow(before),
      remove: (row) => row.detach(),
    });
  }

  get isImmediate(): boolean {
    return this.#host.isImmediate();
  }

  /** The rows stay in sight until their successors have come. */
  invalidate(isOtherList = false): void {
    this.isStale = true;
    this.version++;
    if (isOtherList) this.#listVersion = this.version;
  }

  /** What a reload overtakes is still shown, so that a stream of updates cannot keep the rows from coming. */
  async load(wanted: number, limit: number): Promise<void> {
    const { version } = this;
    try {
      const kept = this.isStale ? undefined : this.lines;
      const lines = kept ?? (await this.#host.makeLines());
      const total = lines.length;
      const start = Math.max(0, Math.min(wanted, this.#host.isPaged() ? total : total - limit));
      const end = Math.min(total, start + limit);
      const [offset, length] = kept ? this.#rows.missing(start, end) : [start, end - start];
      const fetched = await lines.slice(offset, offset + length);
      if (version < this.#listVersion) return;
      this.#shown = new Map([...this.#shown].filter(([index]) => index >= start && index < end));
      fetched.forEach((line, step) => this.#shown.set(offset + step, line));
      this.#rows.show(start, end, offset, fetched);
      this.lines = lines;
      this.#span = { total, offset: start, keptIndex: -1 };
      this.isStale = version !== this.version;
    } catch (error) {
      warn(`model: ${messageOf(error)}`);
    }
  }

  entries(): { row: MeshRow; index: number; line: Line }[] {
    return this.#rows.entries.map(({ row, index, item }) => ({
      row,
      index,
      line: this.#shown.get(index) ?? item,
    }));
  }

  lineAt(index: number): Line | undefined {
    return this.#shown.get(index);
  }

  /** -1 where the item has no row. */
  indexOfKey(key: unknown): number {
    for (const [index, { item }] of this.#shown)
      if (item !== undefined && this.#host.keyOf(item) === key) return index;
    return -1;
  }

  /** Shows another version of an item, if it has a row. */
  replace(item: unknown): void {
    const index = this.indexOfKey(this.#host.keyOf(item));
    const line = this.#shown.get(index);
    if (line) this.#shown.set(index, { ...line, item });
    if (this.selection.has(item)) this.selection.set(item, true);
  }

  knownLines(start: number, end: number): Line[] | undefined {
    if (end > start && !(this.#shown.has(start) && this.#shown.has(end - 1))) return undefined;
    return Array.from({ length: end - start }, (_, step) => this.#shown.get(start + step) ?? []).flat();
  }

  /** Tells the user, and gives none, where they are too many. */
  async fetchLines(start: number, end: number): Promise<Line[]> {
    if (end - start <= MOST_ROWS) return this.knownLines(start, end) ?? this.lines?.slice(start, end) ?? [];
    this.#host.tooMany();
    return [];
  }

  knownItemsIn(start: number, end: number): readonly unknown[] | undefined {
    const known = this.knownLines(start, end);
    const isAll = !start && end > 0 && end >= this.count() && (!known || known.some(({ group }) => group));
    return isAll ? (this.#host.itemsAtHand() ?? [EVERY_ITEM]) : known?.map(({ item }) => item);
  }

  async fetchItemsIn(start: number, end: number): Promise<unknown[]> {
    const lines = await (this.isImmediate ? this.lines?.slice(start, end) : this.fetchLines(start, end));
    return lines?.map(({ item }) => item) ?? [];
  }

  itemOf(row: MeshRow): unknown {
    return this.lineAt(this.#rows.entryOf(row)?.index ?? indexOfRow(row))?.item;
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

  // The view sorts the lines, and no header widget does.

  sortsOnServer(): boolean {
    return false;
  }

  arrivesSorted(): boolean {
    return true;
  }

  sort(): boolean {
    return false;
  }

  sortables(): readonly object[] {
    return [];
  }

  dispose(): void {
    this.invalidate(true);
    this.#rows.clear();
  }
}
