import type { Code } from '../../protocol/index.js';
import type { ZkEvent } from '../events/event.js';
import type { ClientAttributes } from './client-attributes.js';
import type { Widget } from './widget.js';

type Source = Code | string | null;

/** A method's type, so that a listener may name a more exact `this` or event. */
type ListenerOf<Owner, Data> = { listener(this: Owner, event: ZkEvent<Data> & Data): unknown }['listener'];

/** What every widget's constructor takes beside its properties. `Events` has the data of its events, by name. */
export interface NodeOptions<Owner = Widget, Events = unknown> {
  uuid?: string;
  children?: readonly Widget[];
  /** Events that the server wants at once. */
  on?: readonly string[];
  listeners?: { [Name in keyof Events]?: ListenerOf<Owner, Events[Name]> | Source } & Record<
    string,
    ListenerOf<Owner, unknown> | Source
  >;
  /** Members for this instance alone. The originals stay as `$name`. */
  overrides?: Record<string, unknown>;
  attributes?: ClientAttributes;
}

/** The keys of a map in the order to apply them: overrides first, so that they see each property being set. */
export function keysInOrder(options: object): string[] {
  const keys = Object.keys(options);
  return Object.hasOwn(options, 'overrides') ? [...new Set(['overrides', ...keys])] : keys;
}
