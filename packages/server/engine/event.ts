import { capitalized, type EventSpec, type ValueTypes } from '../../catalog/index.js';
import { getOwn, isRecord, wrongType, ZfuseError } from '../../protocol/index.js';
import type { Media } from '../media/media.js';
import { isPending } from './awaited.js';
import type { Component } from './component.js';
import type { Desktop } from './desktop.js';
import { handlerMethodsOf } from './handler-methods.js';
import type { Page } from './page.js';
import { callMethod } from './properties.js';

/** It may be asynchronous. The desktop stays held until it is done. */
export type EventListener<E = Event> =
  ((event: E) => unknown) | { onEvent(event: E, receiver?: Component | null): unknown };

export class Event<Data = unknown> {
  readonly name: string;
  declare private stopped?: boolean;

  /** An event without a target goes to each root component, and to the desktop. On a queue, any name will do. */
  constructor(
    name: string,
    readonly target: Component | null = null,
    readonly data: Data = null as Data,
  ) {
    if (typeof name !== 'string') throw wrongType("An event's name", 'a string', name);
    if (target && !(typeof target === 'object' && 'spec' in target))
      throw wrongType(
        `The target of the event "${name}"`,
        'a component or null, as in new Event(name, null, data)',
        target,
      );
    this.name = name;
  }

  getName(): string {
    return this.name;
  }
  getTarget(): Component | null {
    return this.target;
  }
  getData(): Data {
    return this.data;
  }
  get page(): Page | null {
    return this.target?.page ?? null;
  }
  getPage(): Page | null {
    return this.page;
  }
  /** The listeners that have not run yet will not. */
  stopPropagation(): void {
    this.stopped = true;
  }
  isPropagatable(): boolean {
    return !this.stopped;
  }
}

export function checkEvent(event: unknown, place: string): void {
  if (event instanceof Event) return;
  if (!(event instanceof globalThis.Event)) throw wrongType(place, 'new Event(name, null, data)', event);
  const advice = "Add import { Event } from 'zfuse/server'.";
  throw new ZfuseError('wrong-type', `${place}: this is Node's global Event, and not zfuse's. ${advice}`);
}

/** What `addForward` makes of another event. */
export class ForwardEvent<Data = unknown> extends Event<Data> {
  constructor(
    name: string,
    target: Component | null,
    readonly origin: Event,
    data?: Data,
  ) {
    super(name, target, data);
  }

  getOrigin(): Event {
    return this.origin;
  }
}

/** An event with `.x` and `getX()` for each entry of its data, and `isX()` for a flag. */
export type EventWith<Data> = Event<Data> &
  Readonly<Data> & { [Key in keyof Data & string as `get${Capitalize<Key>}`]: () => Data[Key] } & {
    [Key in keyof Data & string as Data[Key] extends boolean ? `is${Capitalize<Key>}` : never]: () => boolean;
  };

export type UploadEvent = EventWith<{ media: Media; medias: Media[] }>;

/** An entry of an event's data, or `undefined`. */
export function dataEntry({ data }: Event, key: string): unknown {
  return isRecord(data) ? getOwn(data, key) : undefined;
}

/** Gives all events accessors for these entries of their data. Members that an event has already stay. */
export function declareEventData(data: Readonly<Record<string, keyof ValueTypes>>): void {
  const define = (name: string, descriptor: PropertyDescriptor & ThisType<Event>) => {
    if (name in Event.prototype || /^(name|target|data|origin|stopped)$/.test(name)) return;
    Object.defineProperty(Event.prototype, name, { configurable: true, ...descriptor });
  };
  for (const [key, type] of Object.entries(data)) {
    function get(this: Event) {
      return dataEntry(this, key) ?? null;
    }
    function is(this: Event) {
      return dataEntry(this, key) === true;
    }
    // A subclass may keep a field of the same name.
    function set(this: Event, value: unknown) {
      Object.defineProperty(this, key, { value, writable: true, enumerable: true, configurable: true });
    }
    define(key, { get, set });
    define(`get${capitalized(key)}`, { value: get, writable: true });
    if (type === 'boolean') define(`is${capitalized(key)}`, { value: is, writable: true });
  }
}

export function declareEvent({ data, widgets = [] }: EventSpec): void {
  declareEventData({ ...data, ...Object.fromEntries(widgets.map((key) => [key, 'json' as const])) });
}

/** A component's listeners, then its own method of the event's name, then its page's listeners. */
function listenersOf(component: Component, name: string): EventListener[] {
  const listeners = component.getEventListeners(name);
  if (handlerMethodsOf(component).includes(name))
    listeners.push((event) => callMethod(component, name, event));
  const { page } = component;
  if (page?.registrations) listeners.push(...page.getEventListeners(name));
  return listeners;
}

/** Calls the listeners in turn, until one stops the event. */
export function dispatchTo(
  listeners: EventListener[],
  event: Event,
  receiver = event.target,
): Promise<void> | undefined {
  for (const [index, listener] of listeners.entries()) {
    if (!event.isPropagatable()) break;
    const result = typeof listener === 'function' ? listener(event) : listener.onEvent(event, receiver);
    if (isPending(result))
      return Promise.resolve(result).then(() => dispatchTo(listeners.slice(index + 1), event, receiver));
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
      const own: Event = Object.assign(Object.create(Object.getPrototypeOf(event)), event, {
        target: root,
      });
      const shared = page.getEventListeners(name).length;
      const all = listenersOf(root, name);
      listeners.push(() => dispatchTo(all.slice(0, all.length - shared), own));
    }
  }
  return dispatchTo(listeners, event);
}
