/** The shapes and encodings of a ZK 9.6 server. */
export { readDate, writeDate } from '../compat/wire-dates.js';

export type Properties = Record<string, unknown>;

/** A widget, or with `0` for its class a page. */
export type Tree = [
  className: string | 0,
  uuid: string,
  properties?: Properties,
  shadows?: unknown,
  children?: Tree[],
  mold?: string,
];

export type WireCommand = [name: string, args?: unknown[] | null];

/** Reads a JavaScript literal, which may hold functions and calls. */
export function evaluate(source: string): unknown {
  // oxlint-disable-next-line no-new-func -- a ZK server's replies are code, which the page has to trust
  return new Function(`return (${source}\n)`)();
}
