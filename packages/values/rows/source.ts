type Awaitable<Value> = Value | PromiseLike<Value>;

/** Items that stay where they are, as in a database, and are fetched a range at a time. */
export interface RangeSource<Item = unknown> {
  count(): Awaitable<number>;
  range(offset: number, limit: number): Awaitable<readonly Item[]>;
  /** Orders later ranges. `field` is what the column's `sort="auto(…)"` names. */
  sort?(field: string, ascending: boolean): unknown;
  /** What tells an item from the others across fetches. By default its `id`, or else the item itself. */
  key?(item: Item): unknown;
}

export function isRangeSource(value: unknown): value is RangeSource {
  const { count, range } = (value ?? {}) as Partial<RangeSource>;
  return typeof count === 'function' && typeof range === 'function';
}

export function keyIn<Item>(source: RangeSource<Item>, item: Item): unknown {
  return source.key ? source.key(item) : ((item as { id?: unknown } | null)?.id ?? item);
}
