import type { EventListener } from '../engine/event.js';

type Listener = EventListener<never>;

const names = new WeakMap<Listener, string>();
const byName = new Map<string, WeakRef<Listener>>();
const registered = new Map<string, Listener>();
const collected = new FinalizationRegistry(
  (name: string) => byName.get(name)?.deref() ?? byName.delete(name),
);

/** Names a listener for as long as something else keeps it, as a page does its handlers. */
export function nameListener<T extends Listener>(name: string, listener: T): T {
  names.set(listener, name);
  byName.set(name, new WeakRef(listener));
  collected.register(listener, name);
  return listener;
}

/** Lets stored trees refer to a listener. They hold its name, and never code for the server to run. */
export function registerListener<T extends Listener>(name: string, listener: T): T {
  registered.set(name, listener);
  return nameListener(name, listener);
}

export const nameOfListener = (listener: Listener): string | undefined => names.get(listener);

export const findListener = (name: string): Listener | undefined => byName.get(name)?.deref();
