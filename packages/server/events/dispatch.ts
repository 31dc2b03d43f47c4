import type { Component } from '../components/component.js';
import { handlerMethodsOf } from '../components/handler-methods.js';
import { isPending } from '../engine/context.js';
import type { Desktop } from '../scopes/desktop.js';
import type { Event } from './event.js';
import type { EventListener } from './event-scope.js';

/** A component's listeners, then its own method of the event's name, then its page's listeners. */
function listenersOf(component: Component, name: string): EventListener[] {
  const listeners = component.getEventListeners(name);
  if (handlerMethodsOf(component).includes(name)) {
    const method = Reflect.get(component, name) as (event: Event) => unknown;
    listeners.push((event) => method.call(component, event));
  }
  const { page } = component;
  if (page?.registrations) listeners.push(...page.getEventListeners(name));
  return listeners;
}

/** Calls the listeners in turn, until one stops the event. */
export function dispatchTo(
  listeners: EventListener[],
  event: Event,
  receiver = event.target,
  start = 0,
): Promise<void> | undefined {
  for (let index = start; index < listeners.length && event.isPropagatable(); index++) {
    const listener = listeners[index]!;
    const result = typeof listener === 'function' ? listener(event) : listener.onEvent(event, receiver);
    if (isPending(result))
      return Promise.resolve(result).then(() => dispatchTo(listeners, event, receiver, index + 1));
  }
  return undefined;
}

/** Calls an event's listeners in turn. It returns a promise only where one of them did. */
export function dispatch(desktop: Desktop | undefined, event: Event, target = event.target) {
  const { name } = event;
  if (target) return dispatchTo(listenersOf(target, name), event, target);
  const listeners = desktop?.getEventListeners(name) ?? [];
  for (const page of desktop?.pages ?? []) {
    listeners.push(...page.getEventListeners(name));
    for (const root of page.getRoots()) {
      if (!root.isListenerAvailable(name)) continue;
      // Each root gets an event of its own, so that `target` and `self` are that root.
      const own = Object.assign(Object.create(Object.getPrototypeOf(event)) as Event, event, {
        target: root,
      });
      const shared = page.getEventListeners(name).length;
      const all = listenersOf(root, name);
      listeners.push(() => dispatchTo(all.slice(0, all.length - shared), own));
    }
  }
  return dispatchTo(listeners, event);
}
