/** The items of a chosenbox, a searchbox or a cascader, as both sides read them. */
import { wrongType } from '../protocol/index.js';

/** Gives the items for what the user has typed. */
export interface SearchSource {
  getSubModel(text: string, limit: number): Iterable<unknown> | PromiseLike<Iterable<unknown>>;
}

export function entryOf(item: unknown, name: string): unknown {
  if (item instanceof Map) return item.get(name);
  return typeof item === 'object' && item ? Reflect.get(item, name) : undefined;
}

export function childItemsOf(item: unknown): unknown[] {
  const children = entryOf(item, 'children');
  return Array.isArray(children) ? children : [];
}

export const isSearchSource = (model: unknown): model is SearchSource =>
  typeof entryOf(model, 'getSubModel') === 'function';

/** An object without the field needs a `toString` of its own. */
export function labelOf(item: unknown, field: string): string {
  const label = String(entryOf(item, field) ?? item ?? '');
  if (typeof item === 'object' && /^\[object \w+]$/.test(label))
    throw wrongType('an item of "model"', `a text, or a map with "${field}" (see labelField)`, item);
  return label;
}

export function listOf(given: unknown, place: string): unknown[] {
  if (given == null) return [];
  if (Array.isArray(given) || given instanceof Set) return [...given];
  throw wrongType(place, 'a list', given);
}
