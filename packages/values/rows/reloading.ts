/** What becomes of the user's selection and page when a source is counted and fetched anew. */
import { LONGEST_RANGE } from './row-window.js';
import { keyIn, type RangeSource } from './source.js';

/**
 * The keys of the selected items that have been deleted. Without `existing`, a source cannot tell those from items
 * that its filter hides, so they count as deleted only where they are all that it has lost.
 * `placed` has items by their former indexes, and `lost` says by how much the count has fallen.
 */
export async function deletedKeys<Item>(
  source: RangeSource<Item>,
  selection: ReadonlyMap<unknown, Item>,
  placed: readonly (readonly [number, Item])[],
  lost: number,
): Promise<unknown[]> {
  const lacking = (items: readonly Item[], found: readonly Item[]) => {
    const keys = new Set(found.map((item) => keyIn(source, item)));
    return items.map((item) => keyIn(source, item)).filter((key) => !keys.has(key));
  };
  if (source.existing) {
    const [all, deleted]: [Item[], unknown[]] = [[...selection.values()], []];
    for (let start = 0; start < all.length; start += LONGEST_RANGE) {
      const items = all.slice(start, start + LONGEST_RANGE);
      deleted.push(...lacking(items, await source.existing(items)));
    }
    return deleted;
  }
  const selected = placed.filter(([, item]) => selection.has(keyIn(source, item)));
  const indexes = selected.map(([index]) => index);
  const start = Math.max(0, Math.min(...indexes) - lost);
  const length = Math.max(...indexes) + 1 - start;
  if (lost < 1 || lost > selected.length || length > LONGEST_RANGE) return [];
  const deleted = lacking(
    selected.map(([, item]) => item),
    await source.range(start, length),
  );
  return deleted.length === lost ? deleted : [];
}

export interface PageOfItems {
  /** The index of its first item. */
  start: number;
  keys: unknown[];
  /** The count of all pages' items. */
  total: number;
}

/** True after an edit, where the user stays on the page, and false after a search, which starts at the first. */
export function isSameList(before: PageOfItems, now: PageOfItems, pageSize: number): boolean {
  const lost = before.total - now.total;
  if (now.total <= before.start) return lost <= before.keys.length;
  const keys = new Set(before.keys);
  // Items without a key are other objects at each fetch, so only their count tells.
  const matches = (key: unknown) => keys.has(key) || (!lost && typeof key === 'object');
  return Math.abs(lost) <= pageSize && now.keys.some(matches);
}
