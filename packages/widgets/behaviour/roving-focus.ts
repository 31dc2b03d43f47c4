/** Arrow keys among the items of a menu, tab list, toolbar or option list. */
import type { WidgetKeyEvent } from '../../core/toolkit.js';

export interface RovingOptions<Item> {
  /** Which arrows count; `vertical` by default. */
  orient?: 'horizontal' | 'vertical' | 'both' | (string & {});
  /** False stops at the ends. */
  wrap?: boolean;
  /** Items that fail this are passed over. */
  isEnabled?(item: Item): unknown;
}

/** The key as if text ran left to right: `ArrowRight` is always forward. */
export function logicalKey({ key, domTarget }: WidgetKeyEvent): string {
  if (!/^Arrow(Left|Right)/.test(key) || getComputedStyle(domTarget).direction !== 'rtl') return key;
  return key === 'ArrowLeft' ? 'ArrowRight' : 'ArrowLeft';
}

function stepOf(key: string, orient: string): number {
  const along = (back: string, forward: string) => +(key === forward) - +(key === back);
  return (
    (orient === 'horizontal' ? 0 : along('ArrowUp', 'ArrowDown')) +
    (orient === 'vertical' ? 0 : along('ArrowLeft', 'ArrowRight'))
  );
}

/**
 * The item that an arrow, Home or End leads to from `current`, or `undefined` for any other key and for one
 * with Alt, Ctrl or Meta. Without a current item, forward is the first and back the last. The caller focuses
 * or marks it, and stops the event.
 */
export function itemForKey<Item>(
  event: WidgetKeyEvent,
  items: readonly Item[],
  current: Item | null | undefined,
  { orient = 'vertical', wrap = true, isEnabled = () => true }: RovingOptions<Item> = {},
): Item | undefined {
  if (event.altKey || event.ctrlKey || event.metaKey) return undefined;
  const key = logicalKey(event);
  const step = stepOf(key, orient);
  if (!step && key !== 'Home' && key !== 'End') return undefined;
  const ordered = step < 0 || key === 'End' ? [...items].reverse() : items;
  const start = step ? ordered.findIndex((item) => item === current) + 1 : 0;
  const passed = ordered.slice(0, start);
  return [...ordered.slice(start), ...(wrap ? passed : passed.reverse())].find(isEnabled);
}
