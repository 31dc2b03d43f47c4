import { wrongType } from '../../protocol/index.js';
import { queryTest, sortedBy } from './array-source.js';
import { isObject, type Fields } from './fields.js';
import type { Line, Lines } from './lines.js';
import type { Query } from './query.js';
import type { Awaitable } from './source.js';

/** A hierarchy that is loaded a branch at a time. */
export interface TreeSource<Item = unknown> {
  /** The parent of the top items is `null`. */
  getChildren(parent: Item | null): Awaitable<readonly Item[]>;
  isLeaf(item: Item): boolean;
  /** By default an item's `id`. */
  key?(item: Item): unknown;
}

export const isTreeSource = (value: unknown): value is TreeSource =>
  isObject(value) && typeof value.getChildren === 'function' && typeof value.isLeaf === 'function';

/** The open branches of a tree. A query sorts each branch and filters its leaves. */
export class Branches {
  readonly #open = new Set<unknown>();
  readonly #loaded = new Map<unknown, readonly unknown[]>();

  constructor(
    private readonly source: TreeSource,
    private readonly keyOf: (item: unknown) => unknown,
  ) {}

  toggle(item: unknown): void {
    if (!this.#open.delete(this.keyOf(item))) this.#open.add(this.keyOf(item));
  }

  /** The open branches stay open, and are asked for again. */
  forget(): void {
    this.#loaded.clear();
  }

  async #childrenOf(parent: unknown): Promise<readonly unknown[]> {
    const key = parent === null ? this : this.keyOf(parent);
    const children = this.#loaded.get(key) ?? (await this.source.getChildren(parent));
    if (!Array.isArray(children)) throw wrongType("A tree's getChildren()", 'a list', children);
    this.#loaded.set(key, children);
    return children;
  }

  async lines(fields: Fields, query: Query, language?: string): Promise<Lines> {
    const [lines, test]: [Line[], ReturnType<typeof queryTest>] = [[], queryTest(fields, query)];
    const add = async (parent: unknown, level: number) => {
      for (const item of sortedBy(await this.#childrenOf(parent), query.sort, language)) {
        const isOpen = this.source.isLeaf(item) ? undefined : this.#open.has(this.keyOf(item));
        if (isOpen !== undefined || !test || test(item)) lines.push({ item, level, isOpen });
        if (isOpen) await add(item, level + 1);
      }
    };
    await add(null, 0);
    return {
      length: lines.length,
      itemCount: lines.length,
      totals: {},
      slice: async (start, end) => lines.slice(start, end),
    };
  }
}
