/** Finds an item of a list by the first letters of its label. */
import type { WidgetKeyEvent } from '../../core/toolkit.js';

/** Milliseconds without a key after which a new word starts. */
const PAUSE = 700;
const words = new WeakMap<object, { text: string; time: number }>();

const folded = (text: string) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/**
 * Adds a key to what has been typed in `list`, and returns the next item whose label starts so, whatever its
 * case and accents. One letter, also when repeated, goes round the items that start with it. A space counts
 * only inside a word. Give `''` as the label of an item that cannot be chosen.
 */
export function itemForTyping<Item>(
  list: object,
  { key, altKey, ctrlKey, metaKey }: WidgetKeyEvent,
  items: readonly Item[],
  current: Item | null | undefined,
  labelOf: (item: Item) => string,
): Item | undefined {
  // Ctrl with Alt is AltGr, which types letters.
  if ([...key].length !== 1 || metaKey || ctrlKey !== altKey) return undefined;
  const [last, time] = [words.get(list), Date.now()];
  const text = ((last && time - last.time < PAUSE ? last.text : '') + folded(key)).trimStart();
  if (!text) return undefined;
  words.set(list, { text, time });
  const isOneLetter = new Set(text).size === 1;
  const start = Math.max(0, items.findIndex((item) => item === current) + +isOneLetter);
  return [...items.slice(start), ...items.slice(0, start)].find((item) =>
    folded(labelOf(item).trim()).startsWith(isOneLetter ? folded(key) : text),
  );
}
