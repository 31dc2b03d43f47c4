/** The JSON that a browser and a server exchange. docs/protocol.md is the prose for these types. */
import type { PushSettings } from './push.js';

export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

/**
 * A function that the page registered. With `args` the function is a factory: it is called with them,
 * and its result is used.
 */
export interface CodeReference {
  $ref: string;
  args?: unknown[];
}

export type Code = CodeReference | { $code: string };

/** `Callback` is the type of a listener that is given as a function, which only code in the page can do. */
export interface WidgetNode<Callback = never> {
  /** A tag (`button`) or a class (`acme.Loud`). */
  widget: string;
  uuid?: string;
  id?: string;
  children?: Node<Callback>[];
  /** Events that the server wants at once. */
  on?: string[];
  listeners?: Record<string, Callback | Code | string | null>;
  overrides?: Record<string, unknown>;
  attributes?: Record<string, Code | string | number | boolean | null>;
  [property: string]: unknown;
}

/** A string is a label. */
export type Node<Callback = never> = WidgetNode<Callback> | string;

export type Command = [name: string, ...args: unknown[]];

export interface Mount<Callback = never> {
  roots: Node<Callback>[];
  /** Where events go. Without it the mount has no server. */
  url?: string;
  desktop?: string;
  /** The uuid of the page that holds the roots, for commands that add a root. */
  page?: string;
  headers?: Record<string, string>;
  /** Sends the value of each input that has an id with every request, instead of state events. */
  values?: boolean;
  /** Events of the desktop itself that the server wants, such as `onBookmarkChange`. */
  on?: string[];
  /** Tells the server when the page is left or unmounted. */
  farewell?: boolean;
  /**
   * When the server has lost the desktop, loads the page again with what the user had entered. A string
   * stands for the user, whose entries then reach no page with another.
   */
  recover?: boolean | string;
  /** Milliseconds after which a request without an answer is sent again. For servers that remember replies. */
  timeout?: number;
  /** Sends cookies to a `url` of another origin too. */
  credentials?: boolean;
  /** The largest file that the server takes from a widget without `maxsize`. Larger ones are not even sent. */
  uploadBytes?: number;
  /** Script URLs by package name, loaded when a widget of the package is first needed. */
  packages?: Record<string, string>;
  /** Script URLs to run, in order, before the roots are made. */
  scripts?: string[];
  /** Makes the content of closed tabs and popups only when it is opened or asked for. `zk-loader.js` does so unasked. */
  lazy?: boolean;
  push?: PushSettings;
  commands?: Command[];
}

/** What tells an item of a model from the others: its `id`, as a rule. */
export type ItemKey = string | number;

export interface EventMessage {
  name: string;
  /** Absent for an event of the desktop. */
  uuid?: string;
  id?: string;
  /** Where the event began in a row of a model in the browser. */
  itemKey?: ItemKey;
  data?: unknown;
}

export interface Request {
  desktop?: string;
  seq: number;
  /** The highest `rid` applied. */
  ack: number;
  events: EventMessage[];
  values?: Record<string, unknown>;
}

/** Sent outside `seq` when the mount asks for a farewell. Its reply is not read. */
export interface Farewell {
  desktop?: string;
  leave: true;
}

export interface Message {
  rid?: number;
  /** On a WebSocket, the request that this message answers. */
  seq?: number;
  commands?: Command[];
}
