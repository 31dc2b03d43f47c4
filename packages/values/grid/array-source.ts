import { comparison, fieldReader, sortedItems } from '../rows/ordering.js';
import { KeyIndex } from '../rows/key-index.js';
import { fieldNamed, writeField, type CellValue, type Field, type Fields } from './fields.js';
import { MOST_VALUES, orderOf, searchWords, type Filter, type Query, type SortKey } from './query.js';
import type { Change, GroupSummary, QuerySource, Totals } from './source.js';

type Test = (item: unknown) => boolean;

interface Bucket<Item> {
  values: CellValue[];
  items: readonly Item[];
}

function filterTest({ read }: Field, { contains, min, max, values }: Filter): Test {
  const [part, set] = [contains?.toLowerCase(), values && new Set(values)];
  return (item) => {
    const value = read(item);
    if (set && !set.has(value)) return false;
    if (value === null) return !part && min === undefined && max === undefined;
    if (part && !`${value}`.toLowerCase().includes(part)) return false;
    return (min === undefined || value >= min) && (max === undefined || value <= max);
  };
}

/** The test of an item against a query's filters and search. */
export function queryTest(fields: Fields, { filters, search }: Query): Test | undefined {
  const tests = Object.entries(filters).map(([name, filter]) => filterTest(fieldNamed(fields, name), filter));
  for (const { word, number } of searchWords(search)) {
    const ways = [...fields.values()].flatMap((field) => {
      if (field.type === 'text') return filterTest(field, { contains: word });
      return field.type === 'number' && number !== undefined ? filterTest(field, { values: [number] }) : [];
    });
    tests.push((item) => ways.some((test) => test(item)));
  }
  return tests.length > 1 ? (item) => tests.every((test) => test(item)) : tests[0];
}

export function sortedBy<Item>(
  items: readonly Item[],
  keys: readonly SortKey[],
  language?: string,
): readonly Item[] {
  return keys.reduceRight(
    (list, { field, descending }) => sortedItems(list, [field], 0, !descending, language),
    items,
  );
}

/** `concat` copies whole lists at once, which `flat` does not, but it takes only so many arguments. */
function joined<Item>(lists: readonly (readonly Item[])[]): Item[] {
  let all: Item[] = [];
  for (let start = 0; start < lists.length; start += 10_000)
    all = all.concat(...lists.slice(start, start + 10_000));
  return all;
}

function totalsOf(items: readonly unknown[], fields: Fields): Totals {
  const totals: Totals = {};
  for (const { field, total, read } of fields.values()) {
    if (!total) continue;
    let [result, count] = [0, 0];
    for (const item of items) {
      const value = read(item);
      if (typeof value !== 'number') continue;
      if (!count++) result = value;
      else result = total === 'min' || total === 'max' ? Math[total](result, value) : result + value;
    }
    if (count) totals[field] = [result, count];
  }
  return totals;
}

/** Answers queries over an array. An edited item keeps its place until the query changes or `forget` is called. */
export class ArraySource<Item = unknown> implements QuerySource<Item> {
  #result: { query: string; buckets: Bucket<Item>[]; items: readonly Item[] } | undefined;
  readonly #keyIndex: KeyIndex<Item>;

  constructor(
    private readonly items: Item[],
    private readonly fields: Fields,
    readonly key: (item: Item) => unknown,
    private readonly language?: string,
  ) {
    this.#keyIndex = new KeyIndex(key);
  }

  /** Call it after a change of the array or of its items. */
  forget(): void {
    this.#result = undefined;
  }

  #run(query: Query) {
    const text = JSON.stringify(query);
    if (this.#result?.query === text) return this.#result;
    const test = queryTest(this.fields, query);
    const order = orderOf(query);
    let buckets: Bucket<Item>[] = [{ values: [], items: test ? this.items.filter(test) : this.items }];
    for (const key of order.splice(0, query.groups.length))
      buckets = buckets.flatMap((each) => this.#split(each, key));
    for (const bucket of buckets) bucket.items = sortedBy(bucket.items, order, this.language);
    let items = buckets[0]?.items ?? [];
    if (buckets.length > 1) items = joined(buckets.map((bucket) => bucket.items));
    return (this.#result = { query: text, buckets, items });
  }

  #split({ values, items }: Bucket<Item>, { field, descending }: SortKey): Bucket<Item>[] {
    const { read } = fieldNamed(this.fields, field);
    const byValue = new Map<CellValue, Item[]>();
    for (const item of items) {
      const value = read(item);
      const members = byValue.get(value);
      if (members) members.push(item);
      else byValue.set(value, [item]);
    }
    const compare = comparison(this.language);
    return [...byValue]
      .sort(([one], [other]) => compare(one, other) * (descending ? -1 : 1))
      .map(([value, members]) => ({ values: [...values, value], items: members }));
  }

  count(query: Query): number {
    return this.#run(query).items.length;
  }

  range(offset: number, limit: number, query: Query): Item[] {
    return this.#run(query).items.slice(offset, offset + limit);
  }

  summarize(query: Query): GroupSummary[] {
    return this.#run(query).buckets.map(({ values, items }) => ({
      values,
      count: items.length,
      totals: totalsOf(items, this.fields),
    }));
  }

  distinct(field: string): CellValue[] {
    const values = new Set(this.items.map(fieldNamed(this.fields, field).read));
    return [...values].sort(comparison(this.language)).slice(0, MOST_VALUES);
  }

  /** The result of the query as it is now, whatever is asked meanwhile. */
  async *scan(query: Query): AsyncGenerator<readonly Item[]> {
    const items = [...this.#run(query).items];
    for (let offset = 0; offset < items.length; offset += 1000) yield items.slice(offset, offset + 1000);
  }

  find(key: unknown): Item | undefined {
    return this.items[this.#keyIndex.find(this.items, key, true)];
  }

  /** Puts another version of an item in its place. Returns whether that may change which items come where. */
  replace(item: Item): boolean {
    const index = this.#keyIndex.find(this.items, this.key(item), true);
    const [former, result] = [this.items[index], this.#result];
    if (former === undefined) return false;
    this.items[index] = item;
    if (!result || former === item || this.#moves(former, item, JSON.parse(result.query))) {
      this.forget();
      return true;
    }
    for (const list of new Set([result.items, ...result.buckets.map(({ items }) => items)])) {
      const position = list.indexOf(former);
      if (position >= 0) Object.assign(list, { [position]: item });
    }
    return false;
  }

  #moves(former: Item, item: Item, query: Query): boolean {
    const test = queryTest(this.fields, query);
    const differs = ({ read }: Field) => read(former) !== read(item);
    return (
      test?.(former) !== test?.(item) ||
      orderOf(query).some(({ field }) => differs(fieldNamed(this.fields, field)))
    );
  }

  /** The item itself is changed. A `Date` stays a `Date`. */
  update({ key, field, value, old }: Change): boolean {
    const [item, { read, type }] = [this.find(key), fieldNamed(this.fields, field)];
    if (item === undefined || read(item) !== old) return false;
    const staysDate = type === 'date' && value && fieldReader(field)(item) instanceof Date;
    writeField(item, field, staysDate ? new Date(`${value}T00:00`) : value);
    return true;
  }
}
