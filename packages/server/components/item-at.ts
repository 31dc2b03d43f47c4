import { ZfuseError } from '../../protocol/index.js';
import type { Component } from './component.js';

/** One of the items of `owner`. Throws where it has none at `index`. */
export function itemAt<Item>(owner: Component, items: readonly Item[], index: number): Item {
  const item = items[index];
  if (item !== undefined) return item;
  throw new ZfuseError('out-of-range', `${owner} has ${items.length} items, and none at index ${index}.`);
}

/** The index of one of the items of `owner`, or -1 for `null`. Throws for a stranger. */
export function indexOfItem(owner: Component, items: readonly Component[], item: Component | null): number {
  const index = items.indexOf(item!);
  if (!item || index >= 0) return index;
  throw new ZfuseError('wrong-child', `${item} is not an item of ${owner}.`);
}
