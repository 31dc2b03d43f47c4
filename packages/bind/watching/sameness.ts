import { isIterable } from '../../zuml/index.js';
import { haveSameItems } from './contents.js';
import { isListModel, isObject } from './observer.js';

const DEEPEST = 8;

function partsOf(value: object): readonly unknown[] {
  if (value instanceof Date) return [value.getTime()];
  if (isIterable(value)) return [...value];
  if (isListModel(value)) return [];
  return [typeof value.toString === 'function' && String(value), ...Object.entries(value).flat()];
}

/** `now` and `again` come from two evaluations in a row. Where they differ, the object is made anew at each. */
function isUnchanged(before: unknown, now: unknown, again: unknown, depth: number): boolean {
  if (Object.is(before, now)) return true;
  if (now === again) return false;
  if (typeof now === 'function') return typeof before === 'function';
  if (!isObject(before) || !isObject(now) || !isObject(again)) return false;
  if (depth >= DEEPEST) return true;
  const [old, fresh, fresher] = [partsOf(before), partsOf(now), partsOf(again)];
  return (
    old.length === fresh.length &&
    fresh.every((part, at) => isUnchanged(old[at], part, fresher[at], depth + 1))
  );
}

/**
 * Whether a value that was evaluated on suspicion is still the one that is shown. A getter such as
 * `orders.map((order) => ({ … }))` gives new objects each time, and these count by their contents. All others count by identity.
 */
export function looksUnchanged(before: unknown, now: unknown, evaluateAgain: () => unknown): boolean {
  if (Object.is(before, now)) return true;
  if (Array.isArray(before) && Array.isArray(now) && haveSameItems(before, now)) return true;
  return (isObject(now) || typeof now === 'function') && isUnchanged(before, now, evaluateAgain(), 0);
}
