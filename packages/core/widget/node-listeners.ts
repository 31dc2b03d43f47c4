/** The listeners that widgets put on DOM nodes through `domListen_`. */
import type { Method } from '../classes/types.js';
import { access, nodesOf, type DomEvent, type Nodes } from '../dom/access.js';
import { onceUnbound, type Bindable } from './while-bound.js';

/** What tells one call of `domListen_` from another. */
export interface NodeSubscription {
  target: Nodes;
  name: string;
  method: string | Method;
}

interface NodeListener extends NodeSubscription {
  target: EventTarget;
  remove(): void;
}

const listenersOf = new WeakMap<object, Set<NodeListener>>();
const DOM_TYPES: Record<string, string> = { onDoubleClick: 'dblclick', onRightClick: 'contextmenu' };

/** Calls `handle` until the widget is unbound. */
export function listenToNode(
  widget: Bindable,
  subscription: NodeSubscription,
  handle: (event: DomEvent) => void,
): void {
  unlistenToNode(widget, subscription);
  const all = listenersOf.get(widget) ?? new Set();
  listenersOf.set(widget, all);
  const { name } = subscription;
  const type = DOM_TYPES[name] ?? name.replace(/^on/, '').toLowerCase();
  for (const target of nodesOf(subscription.target)) {
    const stopListening = access.listen(target, type, handle);
    const release = onceUnbound(widget, remove);
    const listener = { ...subscription, target, remove };
    function remove() {
      release();
      all.delete(listener);
      stopListening();
    }
    all.add(listener);
  }
}

export function unlistenToNode(widget: Bindable, { target, name, method }: NodeSubscription): void {
  const nodes = nodesOf(target);
  for (const each of listenersOf.get(widget) ?? []) {
    if (each.name === name && each.method === method && nodes.includes(each.target)) each.remove();
  }
}

/** True where the widget has `hook` called by a listener of its own, so that delegation must not call it too. */
export function callsHookItself(widget: Bindable, node: EventTarget, hook: string): boolean {
  return [...(listenersOf.get(widget) ?? [])].some((each) => each.method === hook && each.target === node);
}
