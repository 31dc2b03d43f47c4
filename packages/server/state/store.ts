/** What a store holds under one key. */
export interface StoreEntry {
  /** Names one write. It has no line break. */
  readonly revision: string;
  readonly value: string;
}

/**
 * Keeps pages and sessions where every process of an application finds them. Each method is atomic, and rejects
 * where the store cannot be reached. Keys and holders have letters, digits, `-` and `_`. Times are in milliseconds.
 */
export interface StateStore {
  read(key: string): Promise<StoreEntry | undefined>;
  /**
   * Gives `holder` the key for `duration`, or renews its lease. The result is `false` while another's lease runs.
   * Otherwise it is the entry, or `undefined` where there is none or its revision is `known`.
   */
  lease(
    key: string,
    holder: string,
    duration: number,
    known?: string,
  ): Promise<StoreEntry | undefined | false>;
  /**
   * Ends the lease, stores `entry` if there is one, and keeps the key for `lifetime`. A key that does not exist needs no
   * lease. Where another holder has leased the key since, it changes nothing and gives `false`.
   */
  release(key: string, holder: string, lifetime: number, entry?: StoreEntry): Promise<boolean>;
  close(): Promise<void>;
}

interface Slot {
  entry?: StoreEntry;
  holder?: string;
  leasedUntil: number;
  expires: number;
}

/** A store for the handlers of one process, as in a test of an application's failover. */
export function memoryStore(): StateStore {
  const slots = new Map<string, Slot>();
  let sweepAt = 1000;

  function find(key: string): Slot | undefined {
    const slot = slots.get(key);
    if (!slot || Math.max(slot.expires, slot.leasedUntil) > Date.now()) return slot;
    return void slots.delete(key);
  }

  function put(key: string, slot: Slot): void {
    if (slots.set(key, slot).size < sweepAt) return;
    for (const other of slots.keys()) find(other);
    sweepAt = 2 * slots.size + 1000;
  }

  return {
    read: async (key) => find(key)?.entry,
    async lease(key, holder, duration, known) {
      const slot = find(key);
      if (slot && slot.holder !== holder && slot.leasedUntil > Date.now()) return false;
      put(key, { expires: 0, ...slot, holder, leasedUntil: Date.now() + duration });
      return slot?.entry?.revision === known ? undefined : slot?.entry;
    },
    async release(key, holder, lifetime, entry) {
      const slot = find(key);
      if (slot && slot.holder !== holder) return false;
      put(key, { entry: entry ?? slot?.entry, leasedUntil: 0, expires: Date.now() + lifetime });
      return true;
    },
    async close() {},
  };
}
