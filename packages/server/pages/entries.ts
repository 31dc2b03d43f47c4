const METHODS = Object.create(null, {
  get: {
    writable: true,
    value(this: Record<string, unknown>, key: string) {
      return Object.hasOwn(this, key) ? this[key] : null;
    },
  },
}) as object;

/** A record that also reads like a map, so that both `arg.name` and ZK's `arg.get('name')` work. */
export type Entries = Record<string, unknown> & { get(key: string): unknown };

export type Arguments = ReadonlyMap<string, unknown> | Readonly<Record<string, unknown>> | null;

export function entriesOf(given: Iterable<readonly [string, unknown]> | Arguments | undefined): Entries {
  const entries = Object.create(METHODS) as Entries;
  const pairs =
    given && Symbol.iterator in given ? (given as Iterable<[string, unknown]>) : Object.entries(given ?? {});
  for (const [key, value] of pairs) entries[key] = value;
  return entries;
}
