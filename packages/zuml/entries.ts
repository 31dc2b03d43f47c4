const METHODS: object = Object.create(null, {
  get: {
    writable: true,
    value(this: Record<string, unknown>, key: string) {
      return Object.hasOwn(this, key) ? this[key] : null;
    },
  },
});

/** A record that also reads like a map, so that both `arg.name` and ZK's `arg.get('name')` work. */
export type Entries = Record<string, unknown> & { get(key: string): unknown };

export type Arguments = ReadonlyMap<string, unknown> | Readonly<Record<string, unknown>> | null;

type Pairs = Iterable<readonly [string, unknown]>;

const isPairs = (given: Pairs | Arguments | undefined): given is Pairs => !!given && Symbol.iterator in given;

export function entriesOf(given: Pairs | Arguments | undefined): Entries {
  const entries: Entries = Object.create(METHODS);
  const pairs = isPairs(given) ? given : Object.entries(given ?? {});
  for (const [key, value] of pairs) entries[key] = value;
  return entries;
}
