/** The DOM attributes that a page adds to a widget. */
import { setOwn, textOf, type Code } from '../../protocol/index.js';
import type { Method } from '../classes/types.js';
import { checkAttributeName, type Attributes } from '../dom/markup.js';
import { attempt } from '../errors.js';
import { functionOf, memberOf } from './code.js';
import { onceUnbound, type Bindable } from './while-bound.js';

export type ClientAttributes = Record<string, string | number | boolean | Code | Method | null>;

export const dataHandlers = new Map<string, Method>();
const listening = new WeakMap<Bindable, () => void>();

/** `zk.addDataHandler`: runs for each widget with the attribute `data-name`, once it is bound. */
export function addDataHandler(name: string, handler: Method | string): void {
  const code = typeof handler === 'string' ? { $code: handler } : handler;
  dataHandlers.set(`data-${name}`, memberOf(code, `the data handler ${name}`) as Method);
}

/** Merges `changes` into a copy of `current`. An `on…` attribute becomes a function. */
export function mergeAttributes(current: ClientAttributes | null, changes: ClientAttributes, place: string) {
  const merged = { ...current };
  for (const [name, value] of Object.entries(changes)) {
    checkAttributeName(name, place);
    if (value == null) delete merged[name];
    else setOwn(merged, name, /^on/i.test(name) ? functionOf(value, `${place}.${name}`) : value);
  }
  return merged;
}

/** Those to draw, among the names that pass `test`. `class` and `style` join the widget's own instead. */
export function drawnAttributes(all: ClientAttributes | null, test: (name: string) => boolean): Attributes {
  const drawn: Attributes = {};
  for (const [name, value] of Object.entries(all ?? {})) {
    if (typeof value === 'function' || /^(class|style|id)$/i.test(name) || !test(name)) continue;
    const isFlag = typeof value === 'boolean' && !/^(aria|data)-/.test(name);
    setOwn(drawn, name, isFlag ? value : textOf(value) || true);
  }
  return drawn;
}

/** Attaches the `on…` attributes as listeners, which a strict policy allows where it blocks the attribute. */
export function listenByAttributes(widget: Bindable, attributes: ClientAttributes | null): void {
  listening.get(widget)?.();
  const node = widget.$n();
  const removals = Object.entries(attributes ?? {}).flatMap(([name, handler]) => {
    if (typeof handler !== 'function' || !node) return [];
    const type = name.slice(2).toLowerCase();
    const listener = (event: Event) =>
      attempt(() => handler.call(node, event) === false && event.preventDefault());
    node.addEventListener(type, listener);
    return () => node.removeEventListener(type, listener);
  });
  const stop = () => removals.forEach((remove) => remove());
  onceUnbound(widget, stop);
  listening.set(widget, stop);
}

function parsedWherePossible(value: unknown): unknown {
  try {
    return typeof value === 'string' && /^\s*[[{]/.test(value) ? JSON.parse(value) : value;
  } catch {
    return value;
  }
}

export function runDataHandlers(widget: Bindable, attributes: ClientAttributes): void {
  for (const [name, value] of Object.entries(attributes)) {
    if (value != null)
      attempt(() => dataHandlers.get(name)?.call(widget, widget, parsedWherePossible(value)));
  }
}
