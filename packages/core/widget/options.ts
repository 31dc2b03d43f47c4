import type { Code } from '../../protocol/index.js';
import type { Listener } from '../events/listeners.js';
import type { ClientAttributes } from './client-attributes.js';
import type { Widget } from './widget.js';

type Source = Code | string | null;

/** What every widget's constructor takes beside its properties. `Events` has the data of its events, by name. */
export interface NodeOptions<Owner = Widget, Events = unknown> {
  uuid?: string;
  children?: readonly Widget[];
  /** Events that the server wants at once. */
  on?: readonly string[];
  listeners?: { [Name in keyof Events]?: Listener<Owner, Events[Name]> | Source } & Record<
    string,
    Listener<Owner> | Source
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
