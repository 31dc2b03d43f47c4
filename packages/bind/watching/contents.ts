/**
 * Watches what an array, a map, a set or a date holds, and which keys a record has. `list[0] = x` and `delete record.key`
 * cannot be intercepted without a proxy, which would break identity. So each sign that code has got hold of the
 * object leads to a comparison with a copy of its contents.
 */
import { currentReading, Source } from './sources.js';

const MUTATORS: readonly (readonly [type: Function, methods: readonly string[]])[] = [
  [Array, ['push', 'pop', 'shift', 'unshift', 'splice', 'sort', 'reverse', 'fill', 'copyWithin']],
  [Map, ['set', 'delete', 'clear']],
  [Set, ['add', 'delete', 'clear']],
  [Date, Object.getOwnPropertyNames(Date.prototype).filter((name) => name.startsWith('set'))],
];

/** Hidden methods for an instance itself, so that its prototype stays the one that tests and drivers expect. */
const INTERCEPTORS = MUTATORS.map(([type, methods]) => {
  const intercept = (name: string) =>
    function (this: object, ...args: unknown[]): unknown {
      suspect(this);
      return Object.getPrototypeOf(this)[name].apply(this, args);
    };
  const entries = methods.map(
    (name) => [name, { value: intercept(name), writable: true, configurable: true }] as const,
  );
  return { type, descriptors: Object.fromEntries(entries) };
});

export const isCollection = (value: object): value is unknown[] | Map<unknown, unknown> | Set<unknown> =>
  Array.isArray(value) || value instanceof Map || value instanceof Set;

/** A map gives its keys, and then its values. */
export function contentsOf(target: object): readonly unknown[] {
  if (Array.isArray(target)) return target;
  if (target instanceof Map) return [...target.keys(), ...target.values()];
  if (target instanceof Set) return [...target];
  return target instanceof Date ? [target.getTime()] : Object.keys(target);
}

export function haveSameItems(one: readonly unknown[], other: readonly unknown[]): boolean {
  if (one.length !== other.length) return false;
  for (let index = 0; index < one.length; index++)
    if (one[index] !== other[index] && !Object.is(one[index], other[index])) return false;
  return true;
}

/** One entry of an array or a map. */
class Entry extends Source {
  constructor(public value: unknown) {
    super();
  }
}

export class Contents extends Source {
  /** The observer's note of the objects among the contents. A change clears it. */
  inner: readonly object[] | undefined;
  private copy: readonly unknown[];
  private entries: Map<unknown, Entry> | undefined;

  constructor(private readonly target: object) {
    super();
    this.copy = [...contentsOf(target)];
  }

  /** Depends on one key alone, so that a change of another entry costs its readers nothing. */
  dependOnKey(key: unknown): void {
    let entry = this.entries?.get(key);
    if (!entry) (this.entries ??= new Map()).set(key, (entry = new Entry(this.valueAt(key))));
    entry.depend();
  }

  compare(): void {
    if (!this.isWatched && !this.hasWatchedEntry()) return void watched.delete(this.target);
    const now = contentsOf(this.target);
    if (haveSameItems(this.copy, now)) return;
    this.copy = [...now];
    this.inner = undefined;
    this.notify();
    this.entries?.forEach((entry, key, entries) => {
      const value = this.valueAt(key);
      if (!entry.isWatched) entries.delete(key);
      if (Object.is(value, entry.value)) return;
      entry.value = value;
      entry.notify();
    });
  }

  private hasWatchedEntry(): boolean {
    for (const entry of this.entries?.values() ?? []) if (entry.isWatched) return true;
    return false;
  }

  private valueAt(key: unknown): unknown {
    const { target } = this;
    if (target instanceof Map) return target.get(key) ?? target.get(String(key));
    return Array.isArray(target) ? target[Number(key)] : undefined;
  }
}

const watched = new WeakMap<object, Contents>();
const suspects = new Set<Contents>();

export function watchContents(target: object): Contents {
  let contents = watched.get(target);
  if (contents) {
    if (currentReading()?.isRecheck) suspects.add(contents);
    return contents;
  }
  watched.set(target, (contents = new Contents(target)));
  const interceptors = INTERCEPTORS.find(({ type }) => target instanceof type);
  if (interceptors && Object.isExtensible(target)) Object.defineProperties(target, interceptors.descriptors);
  return contents;
}

let isComparisonQueued = false;

/** Notes that the app's code has `target` in hand, and may change it. */
export function suspect(target: object): void {
  const contents = watched.get(target);
  if (!contents || currentReading()) return;
  suspects.add(contents);
  if (isComparisonQueued) return;
  isComparisonQueued = true;
  void Promise.resolve().then(() => {
    isComparisonQueued = false;
    compareSuspects();
  });
}

/** Notifies the watchers of each suspect that has changed. */
export function compareSuspects(): void {
  if (!suspects.size) return;
  for (const contents of suspects) contents.compare();
  suspects.clear();
}
