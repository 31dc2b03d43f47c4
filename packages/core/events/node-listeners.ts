/** The listeners that widgets put on DOM nodes through `domListen_`. */
import type { Method } from '../classes/types.js';
import { access, nodesOf, type Nodes } from '../dom/access.js';
import { onceUnbound } from '../widget/while-bound.js';
import type { Widget } from '../widget/widget.js';
import { handleDomEvent } from './dom-event.js';
import type { DomEvent } from './event.js';
import { notify } from './listeners.js';

interface NodeListener {
  node: EventTarget;
  name: string;
  method: string | Method;
  remove(): void;
}

const listenersOf = new WeakMap<Widget, Set<NodeListener>>();
const DOM_TYPES: Record<string, string> = { onDoubleClick: 'dblclick', onRightClick: 'contextmenu' };

export function listenToNode(widget: Widget, target: Nodes, name: string, method: string | Method) {
  unlistenToNode(widget, target, name, method);
  const all = listenersOf.get(widget) ?? new Set();
  listenersOf.set(widget, all);
  const type = DOM_TYPES[name] ?? name.replace(/^on/, '').toLowerCase();
  const subscription = { owner: widget, callback: typeof method === 'function' ? method : undefined };
  const handler = (domEvent: DomEvent) =>
    handleDomEvent(widget, name, domEvent, (event) => notify(subscription, method as string, [event]));
  for (const node of nodesOf(target)) {
    const stopListening = access.listen(node, type, handler);
    const release = onceUnbound(widget, remove);
    const listener = { node, name, method, remove };
    function remove() {
      release();
      all.delete(listener);
      stopListening();
    }
    all.add(listener);
  }
}

export function unlistenToNode(widget: Widget, target: Nodes, name: string, method: string | Method) {
  const nodes = nodesOf(target);
  for (const each of listenersOf.get(widget) ?? []) {
    if (each.name === name && each.method === method && nodes.includes(each.node)) each.remove();
  }
}

/** True where the widget has `hook` called by a listener of its own, so that delegation must not call it too. */
export function callsHookItself(widget: Widget, node: EventTarget, hook: string): boolean {
  return [...(listenersOf.get(widget) ?? [])].some((each) => each.method === hook && each.node === node);
}
