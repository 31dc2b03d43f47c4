import { wrongType } from '../../protocol/index.js';

type Awaitable<Value> = Value | PromiseLike<Value>;

/** Items that stay where they are, as in a database, and are fetched a range at a time. */
export interface RangeSource<Item = unknown> {
  /** A `bigint` or digits will do, as SQL drivers give them. */
  count(): Awaitable<number | bigint | string>;
  range(offset: number, limit: number): Awaitable<readonly Item[]>;
  /** Orders later ranges. `field` is what the column's `sort="auto(…)"` names. */
  sort?(field: string, ascending: boolean): unknown;
  /** What tells an item from the others across fetches. By default its `id`, or else the item itself. */
  key?(item: Item): unknown;
  /** Those of `items` that have not been deleted, whatever the filter is. It keeps the selection true. */
  existing?(items: readonly Item[]): Awaitable<readonly Item[]>;
}

export function isRangeSource(value: unknown): value is RangeSource {
  const { count, range } = (value ?? {}) as Partial<RangeSource>;
  return typeof count === 'function' && typeof range === 'function';
}

export function keyIn<Item>(source: RangeSource<Item>, item: Item): unknown {
  return source.key ? source.key(item) : ((item as { id?: unknown } | null)?.id ?? item);
}

export function countOf(given: unknown, place = "A source's count()"): number {
  const count = /^(bigint|string)$/.test(typeof given) && /^\d+$/.test(`${given}`) ? Number(given) : given;
  if (typeof count === 'number' && Number.isSafeInteger(count) && count >= 0) return count;
  throw wrongType(place, 'a whole number', given);
}
