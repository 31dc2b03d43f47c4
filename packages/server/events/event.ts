import { capitalized, type EventSpec, type ValueTypes } from '../../catalog/index.js';
import { getOwn, isRecord, wrongType, ZfuseError } from '../../protocol/index.js';
import type { Component } from '../components/component.js';
import type { Page } from '../scopes/page.js';

export function checkEventName(name: string): string {
  if (typeof name === 'string' && /^on[A-Z]/.test(name)) return name;
  throw wrongType("An event's name", '"on" and a capital letter, such as "onSave"', name);
}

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

function entryOf(event: Event, key: string): unknown {
  return (isRecord(event.data) ? getOwn(event.data, key) : undefined) ?? null;
}

/** Gives all events accessors for these entries of their data. Members that an event has already stay. */
export function declareEventData(data: Readonly<Record<string, keyof ValueTypes>>): void {
  const define = (name: string, descriptor: PropertyDescriptor & ThisType<Event>) => {
    if (name in Event.prototype || /^(name|target|data|origin|stopped)$/.test(name)) return;
    Object.defineProperty(Event.prototype, name, { configurable: true, ...descriptor });
  };
  for (const [key, type] of Object.entries(data)) {
    function get(this: Event) {
      return entryOf(this, key);
    }
    function is(this: Event) {
      return entryOf(this, key) === true;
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
