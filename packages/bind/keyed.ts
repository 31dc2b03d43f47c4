/** Matches a list with its earlier state, so that what has stayed is neither made again nor moved. */
import { isRecord, wrongType } from '../protocol/index.js';
import { isIterable, memberOf, setMember, toText } from '../zuml/index.js';
import { isListModel, observer, watchMembership } from './watching/observer.js';

/** For each new key, the index of the old one that it continues, or -1. Equal keys are matched in order. */
export function matchKeys(old: readonly unknown[], keys: readonly unknown[]): number[] {
  const indexes = new Map<unknown, number[]>();
  for (let index = old.length - 1; index >= 0; index--) {
    const others = indexes.get(old[index]);
    if (others) others.push(index);
    else indexes.set(old[index], [index]);
  }
  return keys.map((key) => indexes.get(key)?.pop() ?? -1);
}

/** The most old indexes that are still in rising order. Only the others have to move. */
export function unmoved(matches: readonly number[]): Set<number> {
  interface Run {
    readonly last: number;
    readonly before: Run | undefined;
  }
  // `runs[n]` is the rising run of n + 1 indexes that ends lowest.
  const runs: Run[] = [];
  for (const index of matches) {
    if (index < 0) continue;
    let [low, high] = [0, runs.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((runs[middle]?.last ?? 0) < index) low = middle + 1;
      else high = middle;
    }
    runs[low] = { last: index, before: runs[low - 1] };
  }
  const staying = new Set<number>();
  for (let run = runs.at(-1); run; run = run.before) staying.add(run.last);
  return staying;
}

const knownEntries = new WeakMap<object, Map<unknown, object>>();

/** The entry of a key is one object for as long as the key is there. Its `value` reads and writes the map. */
function entriesOf(map: object, keys: Iterable<unknown>): object[] {
  const known = knownEntries.get(map);
  const entryOf = (key: unknown) =>
    Object.defineProperty(
      {
        key,
        get value() {
          return observer.member(map, key);
        },
        set value(value) {
          setMember(map, key, value);
        },
      },
      'toString',
      { value: () => toText(observer.member(map, key)) },
    );
  const entries = new Map(Array.from(keys, (key) => [key, known?.get(key) ?? entryOf(key)]));
  knownEntries.set(map, entries);
  return [...entries.values()];
}

/** The items of a collection, a record or a list model, as a new array. */
export function itemsOf(value: unknown): unknown[] {
  if (value == null) return [];
  if (typeof value !== 'object') throw wrongType('A list', 'an array, a map, a set or a model', value);
  watchMembership(value);
  if (value instanceof Map) return entriesOf(value, value.keys());
  if (isIterable(value)) return [...value];
  if (isListModel(value))
    return Array.from({ length: value.getSize() }, (_, index) => value.getElementAt(index));
  if (isRecord(value)) return entriesOf(value, Object.keys(value));
  throw wrongType('A list', 'an array, a map, a set or a model', value);
}

/** What names an item in another process, where it has anything such. */
export function stableKeyOf(item: unknown): string | undefined {
  const key = typeof item === 'object' ? (memberOf(item, 'id') ?? memberOf(item, 'key')) : item;
  return /string|number|bigint/.test(typeof key) ? String(key) : undefined;
}
