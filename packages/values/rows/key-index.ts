/** Finds items in an array by their keys. It searches until that has cost more than a table of the keys would. */
export class KeyIndex<Item> {
  #table: Map<unknown, number> | undefined;
  #searched = 0;

  constructor(private readonly keyOf: (item: Item) => unknown) {}

  /** Call it when items have come, gone or moved. */
  forget(): void {
    this.#table = undefined;
    this.#searched = 0;
  }

  /** With `mayHaveChanged`, the array can change unreported, so a key that the table lacks is searched for. */
  find(items: readonly Item[], key: unknown, mayHaveChanged = false): number {
    const known = this.#table?.get(key);
    if (known === undefined && this.#table && !mayHaveChanged) return -1;
    if (known !== undefined && known < items.length && this.keyOf(items[known]!) === key) return known;
    const index = items.findIndex((item) => this.keyOf(item) === key);
    this.#searched += index < 0 ? items.length : index;
    if (this.#searched > 20 * items.length) {
      this.#searched = 0;
      this.#table = new Map();
      for (let at = items.length; at--;) this.#table.set(this.keyOf(items[at]!), at);
    }
    return index;
  }
}
