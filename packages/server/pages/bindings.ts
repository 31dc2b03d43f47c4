/** Joins the page builder to a desktop's binder, and lets a bound page be built again from its state. */
import { itemKeysOf, Restoration, snapshotOf, type Binder, type StoredBinding } from '../../bind/index.js';
import { binderIfAny, binderOf, type PageServices } from '../binding/desktop-host.js';
import type { Component } from '../engine/component.js';
import type { Desktop } from '../engine/desktop.js';
import { resolveName } from './classes.js';
import { isPageContext } from './composition.js';
import { hasSetter, isDynamic, unknownAttribute } from './vocabulary.js';

const services: PageServices = {
  *resolve(name, context) {
    return isPageContext(context) ? yield* resolveName(name, context) : undefined;
  },

  setProperty(component, name, value) {
    if (hasSetter(component, name)) component.setProperty(name, value);
    else if (isDynamic(component)) component.setDynamicProperty(name, value);
    else throw unknownAttribute(component, component.spec.tag ?? component.spec.className, name);
  },
};

export const pageBinderOf = (desktop: Desktop): Binder<Component> => binderOf(desktop, services);

/**
 * The state of a desktop's view models, forms and unsaved fields, with their validation messages. It holds the app's own
 * objects, so serialise it before the next handler runs. A desktop without bindings gives an empty list.
 */
export function snapshotBindings(desktop: Desktop): StoredBinding[] {
  const binder = binderIfAny(desktop);
  return binder ? snapshotOf(binder) : [];
}

/**
 * Call it on a new desktop, before its page is built. Each view model that the snapshot has is then constructed and given its
 * state in place of `init`. Any other starts as usual.
 */
export function restoreBindings(desktop: Desktop, snapshot: readonly StoredBinding[]): void {
  pageBinderOf(desktop).restoration = new Restoration(snapshot);
}

/**
 * A desktop's components, each by a key that a page built again from the same state gives to its counterpart. It is made of
 * the tags, ids and item keys on the way from the root, so other rows may come and go.
 */
export function componentsByKey(desktop: Desktop): Map<string, Component> {
  const binder = binderIfAny(desktop);
  const itemKeys = binder && itemKeysOf(binder);
  const found = new Map<string, Component>();
  const addAll = (parentKey: string, children: Iterable<Component>) => {
    const counts = new Map<string, number>();
    for (const child of children) {
      const item = itemKeys?.get(child);
      const name = `${child.spec.tag ?? child.spec.className}${child.id && `#${child.id}`}${item === undefined ? '' : JSON.stringify([item])}`;
      const count = counts.get(name) ?? 0;
      counts.set(name, count + 1);
      found.set(`${parentKey}/${name}${count ? `:${count}` : ''}`, child);
    }
  };
  addAll('', desktop.getFirstPage()?.getRoots() ?? []);
  for (const [key, component] of found) addAll(key, component.ownedPage?.getRoots() ?? component.children);
  return found;
}
