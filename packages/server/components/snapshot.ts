/** An array that also answers to the names of Java's collections, which ZK code uses. */
export class Snapshot<Item> extends Array<Item> {
  static override get [Symbol.species](): ArrayConstructor {
    return Array;
  }

  size(): number {
    return this.length;
  }
  isEmpty(): boolean {
    return !this.length;
  }
  get(index: number): Item {
    return this[index]!;
  }
  contains(item: Item): boolean {
    return this.includes(item);
  }
  toArray(): Item[] {
    return [...this];
  }
}

export function snapshotOf<Item>(items: Iterable<Item>): Snapshot<Item> {
  // `Snapshot.from` defines each element by itself, which is many times slower.
  return Object.setPrototypeOf([...items], Snapshot.prototype) as Snapshot<Item>;
}
