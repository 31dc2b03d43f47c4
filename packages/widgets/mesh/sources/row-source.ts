import type { KeySelection } from '../../../values/index.js';
import { stateOf, type MeshRow } from '../mesh-row.js';

/** How a column wants the rows ordered. */
export interface SortOrder {
  /** The column's `sortAscending` or `sortDescending`, such as `auto(name)`. */
  way: string;
  column: number;
  ascending: boolean;
  /** The ascending order of two rows. */
  compare(one: MeshRow, other: MeshRow): number;
}

export const isForServer = (way: string): boolean => /^(server|fromServer)/.test(way);

/** Which part of a longer list the existing rows are. */
export interface RowSpan {
  readonly total: number;
  /** The index of the first row. */
  readonly offset: number;
  /** The index of the one row that stays outside the span since it has the focus, or -1. */
  readonly keptIndex: number;
}

/** The items behind the rows, where the browser has them. */
export interface SourceItems {
  readonly selection: KeySelection;
  itemOf(row: MeshRow): unknown;
  /** The items from `start` to `end`, where none has to be fetched. */
  knownItemsIn(start: number, end: number): readonly unknown[] | undefined;
  fetchItemsIn(start: number, end: number): Promise<unknown[]>;
}

/** Where the rows of a mesh come from. A mesh has one source at a time. */
export interface RowSource {
  /** Only the rows near the viewport, or on the page, exist. The mesh asks for others by `load`. */
  readonly isPartial: boolean;
  /** The rows are those of the active page alone, and are numbered from 0. */
  readonly holdsOnePage: boolean;
  /** `load` needs no network, so that few rows are needed beyond the viewport. */
  readonly isImmediate: boolean;
  /** The rows are missing or out of date, wherever the viewport is. */
  readonly isStale: boolean;
  /** Changes whenever an index comes to mean another item. */
  readonly version: number;
  readonly items?: SourceItems;

  /** How many rows there are on all pages. */
  count(): number;
  /** `shownCount` is the length of what `number` gave. */
  span(shownCount: number): RowSpan;
  /** Gives each of the existing rows its index, and returns those that the user can scroll or page to. */
  number<Row extends MeshRow>(rows: readonly Row[], shown: (rows: readonly Row[]) => Row[]): Row[];
  /** Resolves once the rows are there, or will not come. `kept` is to stay although it is not among them. */
  load(offset: number, limit: number, kept: MeshRow | undefined): Promise<void>;

  /** Whether a click on a column that sorts in this way is left to the server. */
  sortsOnServer(way: string): boolean;
  /** Whether later rows come in that order by themselves. */
  arrivesSorted(way: string): boolean;
  /** Returns false where it cannot sort. */
  sort(order: SortOrder): boolean;
  /** What `sort` puts in order. When another such object turns up, the sort is repeated. */
  sortables(): readonly object[];
}

/** `number` for a source whose rows are a span. The kept row is the first or the last. */
export function numberSpan<Row extends MeshRow>(rows: readonly Row[], { offset, keptIndex }: RowSpan): Row[] {
  const isKeptFirst = keptIndex >= 0 && keptIndex < offset;
  rows.forEach((row, position) => (stateOf(row).index = offset + position - +isKeptFirst));
  const kept = keptIndex >= 0 && rows.at(isKeptFirst ? 0 : -1);
  if (kept) stateOf(kept).index = keptIndex;
  return [...rows];
}
