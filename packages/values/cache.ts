const MOST_ENTRIES = 200;

/** Remembers what `make` gave for each key. Keys may come from users, so a full cache starts again. */
export function cached<T>(make: (key: string) => T): (key: string) => T {
  const entries = new Map<string, T>();
  return (key) => {
    if (!entries.has(key)) {
      if (entries.size >= MOST_ENTRIES) entries.clear();
      entries.set(key, make(key));
    }
    return entries.get(key)!;
  };
}
