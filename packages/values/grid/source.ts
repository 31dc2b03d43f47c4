import { ZfuseError } from '../../protocol/index.js';
import { LONGEST_RANGE } from '../rows/row-window.js';
import { countOf } from '../rows/source.js';
import type { CellValue, Field } from './fields.js';
import type { Query } from './query.js';

export type Awaitable<Value> = Value | PromiseLike<Value>;

/** By field: the sum, least or greatest of its values, and how many there are. An average has the sum. */
export type Totals = Record<string, [value: number, count: number]>;

/** The items that agree in all of a query's `groups`. */
export interface GroupSummary {
  values: CellValue[];
  count: number;
  totals: Totals;
}

/** A new value for one cell. `old` is the value that its user saw. */
export interface Change {
  key: unknown;
  field: string;
  value: CellValue;
  old: CellValue;
}

/** The items of a grid with `fields`. Each optional method turns on a feature. */
export interface QuerySource<Item = unknown> {
  count(query: Query): Awaitable<number | bigint | string>;
  range(offset: number, limit: number, query: Query): Awaitable<readonly Item[]>;
  /** By default an item's `id`. */
  key?(item: Item): unknown;
  /** For groups and totals: the innermost groups in order, or without `groups` one entry for all items. */
  summarize?(query: Query): Awaitable<GroupSummary[]>;
  /** For a set filter without `options`: the values that a field has. */
  distinct?(field: string): Awaitable<CellValue[]>;
  /** For editing, with `update`. */
  find?(key: unknown): Awaitable<Item | undefined>;
  /** Writes the value only if the field still holds `old`, and returns whether it did. */
  update?(change: Change): Awaitable<boolean>;
  /** For an export: all items in batches, where that is quicker than one `range` after another. */
  scan?(query: Query): AsyncIterable<readonly Item[]>;
}

/** More groups than this are refused, since the grid holds them all. */
export const MOST_GROUPS = 100_000;

export async function summaryOf(
  source: QuerySource,
  query: Query,
  hasTotals: boolean,
): Promise<GroupSummary[]> {
  if (!source.summarize && query.groups.length)
    throw new ZfuseError('bad-call', 'Groups need a source with summarize(query).');
  if (!source.summarize || !(hasTotals || query.groups.length))
    return [{ values: [], count: countOf(await source.count(query)), totals: {} }];
  const groups = await source.summarize(query);
  if (groups.length <= MOST_GROUPS) return groups;
  throw new ZfuseError(
    'over-limit',
    `There are more than ${MOST_GROUPS} groups by ${query.groups.join(', ')}.`,
  );
}

export async function* batchesOf<Item>(
  source: QuerySource<Item>,
  query: Query,
): AsyncGenerator<readonly Item[]> {
  if (source.scan) return yield* source.scan(query);
  for (let offset = 0; ; offset += LONGEST_RANGE) {
    const items = await source.range(offset, LONGEST_RANGE, query);
    if (items.length) yield items;
    if (items.length < LONGEST_RANGE) return;
  }
}

/** What became of a change. `item` is the item as it is now, and is absent where it has been deleted. */
export interface Outcome {
  item?: unknown;
  /** Why it was not saved. */
  refusal?: string;
  /** Someone else has changed the same cell. */
  conflict?: boolean;
}

/** A change that has been made already counts as saved, so that it can be sent twice. */
export async function saveChange(source: QuerySource, field: Field, change: Change): Promise<Outcome> {
  if (!source.update || !source.find)
    throw new ZfuseError('bad-call', 'Editing needs a source with find(key) and update(change).');
  const isSaved = await source.update(change);
  const item = await source.find(change.key);
  return item === undefined || isSaved || field.read(item) === change.value
    ? { item }
    : { item, conflict: true };
}
