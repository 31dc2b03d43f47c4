/** The selected items of a model. They are held by key, so they stay selected while their rows come and go. */
export class KeySelection<Item = unknown> {
  readonly #byKey = new Map<unknown, Item>();
  #awaitedKeys: ReadonlySet<unknown> | undefined;

  constructor(readonly keyOf: (item: Item) => unknown) {}

  get byKey(): ReadonlyMap<unknown, Item> {
    return this.#byKey;
  }

  get size(): number {
    return this.#byKey.size;
  }

  keys(): unknown[] {
    return [...this.#byKey.keys()];
  }

  items(): Item[] {
    return [...this.#byKey.values()];
  }

  has(item: Item): boolean {
    return this.#byKey.has(this.keyOf(item));
  }

  set(item: Item, isSelected: boolean): void {
    if (isSelected) this.#byKey.set(this.keyOf(item), item);
    else this.deleteKey(this.keyOf(item));
  }

  deleteKey(key: unknown): void {
    this.#byKey.delete(key);
  }

  clear(): void {
    this.#byKey.clear();
    this.#awaitedKeys = undefined;
  }

  /** Takes the keys of `former`, which may be itself. They select nothing until `resolve` finds their items. */
  inherit(former: KeySelection<Item>): void {
    this.#awaitedKeys = former.#awaitedKeys ?? new Set(former.#byKey.keys());
    this.#byKey.clear();
  }

  /** Selects those of `items` that have an inherited key, and forgets the other keys. */
  resolve(items: readonly Item[]): void {
    const keys = this.#awaitedKeys;
    this.#awaitedKeys = undefined;
    if (keys?.size) for (const item of items) if (keys.has(this.keyOf(item))) this.set(item, true);
  }
}
