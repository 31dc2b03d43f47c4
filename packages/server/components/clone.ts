import { CalendarDay, isRecord } from '../../protocol/index.js';
import type { Component } from './component.js';
import { addFellows } from './id-space.js';
import { membersOf } from './properties.js';
import { place } from './tree.js';

/** What ties a component to its place and to its children. */
const LINKS = new Set(
  'parentLink pageLink nextLink previousLink firstLink childList knownItems fellowMap ownedPage identity'.split(
    ' ',
  ),
);

/** Copies containers, and shares all else. `copies` also keeps cycles finite. */
function copyValue(value: unknown, copies: Map<unknown, unknown>): unknown {
  if (typeof value !== 'object' || !value) return value;
  if (copies.has(value)) return copies.get(value);
  if (value instanceof CalendarDay) return new CalendarDay(value);
  if (value instanceof Date) return new Date(value);
  const mapped = (entry: unknown) => (copies.has(entry) ? copies.get(entry) : entry);
  if (value instanceof Map) return new Map([...value].map(([key, entry]) => [key, mapped(entry)]));
  if (value instanceof Set) return new Set([...value].map(mapped));
  if (Array.isArray(value)) return value.map(mapped);
  return isRecord(value) ? { ...value } : value;
}

/** The constructor runs, so that private fields exist; the children that it makes give way to the copies. */
function copyShape(original: Component, copies: Map<unknown, unknown>): void {
  const copy = new (original.constructor as new () => Component)();
  while (copy.firstLink) place(copy.firstLink, null, null, null);
  copy.fellowMap &&= undefined;
  copies.set(original, copy);
  for (let child = original.firstLink; child; child = child.nextLink) copyShape(child, copies);
}

/** Fields that point at components inside the copied tree point at their copies afterwards. */
export function copyTree<T extends Component>(top: T): T {
  const copies = new Map<Component, Component>();
  copyShape(top, copies);
  for (const [original, copy] of copies) {
    for (const [key, value] of Object.entries(original))
      if (!LINKS.has(key)) membersOf(copy)[key] = copyValue(value, copies);
    for (const [kind, map] of Object.entries(copy.clientMaps ?? {}))
      membersOf(copy.clientMaps!)[kind] = new Map(map);
    if (copy._id && !copy.spec.idSpace) addFellows(copy, [copy]);
  }
  for (const [original, copy] of copies)
    if (original !== top) place(copy, copies.get(original.parentLink!)!, null, null);
  for (const [original, copy] of copies) copy.afterClone(original);
  return copies.get(top) as T;
}
