import { KeySelection } from '../../values/index.js';

/** Stands for all items of the query, without any being fetched. */
export const EVERY_ITEM = Symbol();

/** A selection that can also be "all but these". The head of a group has no item, and is never selected. */
export class AllButSelection extends KeySelection {
  /** The keys that are left out, while all others are selected. */
  allBut: Set<unknown> | undefined;

  constructor(
    keyOf: (item: unknown) => unknown,
    private readonly total: () => number,
  ) {
    super(keyOf);
  }

  override get size(): number {
    return this.allBut ? Math.max(0, this.total() - this.allBut.size) : super.size;
  }

  override has(item: unknown): boolean {
    return item !== undefined && (this.allBut ? !this.allBut.has(this.keyOf(item)) : super.has(item));
  }

  override set(item: unknown, isSelected: boolean): void {
    if (item === undefined) return;
    if (item === EVERY_ITEM) {
      this.clear();
      if (isSelected) this.allBut = new Set();
    } else if (this.allBut) this.allBut[isSelected ? 'delete' : 'add'](this.keyOf(item));
    else super.set(item, isSelected);
  }

  override clear(): void {
    this.allBut = undefined;
    super.clear();
  }
}
