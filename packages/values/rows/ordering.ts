import { cached } from '../cache.js';
import { localeOf } from '../locale.js';
import { compareNumbers } from '../numbers/decimal.js';

export type Compare<Item = unknown> = (one: Item, other: Item) => number;

const collatorFor = /* @__PURE__ */ cached((tag) => new Intl.Collator(`${localeOf(tag)}`));

/** Decimals and large longs are held as such text. */
const isNumeral = (value: unknown): value is string =>
  typeof value === 'string' && /^-?\d+(\.\d+)?$/.test(value);

const sortKey = (value: unknown) => (isNumeral(value) ? +value : value);

function keyComparison(language = ''): Compare {
  const { compare } = collatorFor(language);
  return (one, other) => {
    if (one == null || other == null) return +(one != null) - +(other != null);
    if (typeof one === 'string') return typeof other === 'string' ? compare(one, other) : 1;
    return typeof other === 'string' ? -1 : +(one > other) - +(one < other);
  };
}

/** Tells apart numerals that are the same double. */
const byLastDigits: Compare = (one, other) =>
  one !== other && isNumeral(one) && isNumeral(other) ? compareNumbers(one, other) : 0;

/** What is absent comes first; then numbers, numerals, dates and flags by size; then text, as the language orders it. */
export function comparison(language?: string): Compare {
  const compare = keyComparison(language);
  return (one, other) => compare(sortKey(one), sortKey(other)) || byLastDigits(one, other);
}

/** Reads a path such as `customer.name` or `0`. The empty path is the item itself. */
export function fieldReader(path: string): (item: unknown) => unknown {
  const names = path ? path.split('.') : [];
  return (item) => {
    for (const name of names) item = (item as Record<string, unknown> | null)?.[name];
    return item;
  };
}

/** What an item shows without a template: each value of a list or a plain record, or else itself. */
export function cellValues(item: unknown): unknown[] {
  const isPlain = item && (Array.isArray(item) || Object.getPrototypeOf(item) === Object.prototype);
  return isPlain ? Object.values(item) : [item];
}

/** The fields that `auto(last, first)` names. */
export function sortFields(sort: string): string[] {
  return /^(?:auto|server)\((.*)\)$/.exec(sort)?.[1]!.match(/[^\s,]+/g) ?? [];
}

/** What items are ordered by: their fields in turn, or without any their value in `column`. */
function readersOf(fields: readonly string[], column: number): ((item: unknown) => unknown)[] {
  return fields.length ? fields.map(fieldReader) : [(item) => cellValues(item)[column]];
}

/** A sorted copy, stable in both directions. Each key is read once, which counts for long lists. */
export function sortedItems<Item>(
  items: readonly Item[],
  fields: readonly string[],
  column: number,
  ascending: boolean,
  language?: string,
): Item[] {
  const [compare, sign] = [keyComparison(language), ascending ? 1 : -1];
  const order = items.map((_, index) => index);
  for (const read of readersOf(fields, column).reverse()) {
    const values = items.map(read);
    const keys = values.map(sortKey);
    order.sort(
      (one, other) => sign * (compare(keys[one], keys[other]) || byLastDigits(values[one], values[other])),
    );
  }
  return order.map((index) => items[index]!);
}

export function itemComparison(fields: readonly string[], column: number, language?: string): Compare {
  const compare = comparison(language);
  const readers = readersOf(fields, column);
  return (one, other) => {
    let order = 0;
    for (const read of readers) order ||= compare(read(one), read(other));
    return order;
  };
}

/** Sorts, stably, each run of rows between the fixed ones, such as the heads and feet of groups. */
export function sortedInRuns<Row>(
  rows: readonly Row[],
  isFixed: (row: Row) => boolean,
  compare: Compare<Row>,
) {
  const runs: Row[][] = [[]];
  for (const row of rows) {
    if (isFixed(row)) runs.push([row], []);
    else runs.at(-1)!.push(row);
  }
  return runs.flatMap((run) => run.sort(compare));
}
