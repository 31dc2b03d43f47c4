/** What ZK adds to jQuery, and what jQuery 4 dropped but older code calls. */
import { wireValue } from '../au/queue.js';
import { html } from '../dom/markup.js';
import { parseElement } from '../dom/parse.js';
import { viewport } from '../dom/placement.js';
import { jq as plainJq, type WidgetQuery } from '../query/jquery.js';
import { alert } from './alert.js';
import { ElementWrapper } from './wrapper.js';

declare global {
  interface JQuery {
    /** The same as `zk(this)`. */
    readonly zk: ElementWrapper;
  }
}

const helpers = {
  /** Reads JSON. It runs no code. */
  evalJSON: (text: string): unknown => JSON.parse(text),
  /** Writes JSON, with widgets as uuids. */
  toJSON: (value: unknown): string => JSON.stringify(wireValue(value, 'The value')),
  px: (value?: number | null): string => `${value || 0}px`,
  px0: (value?: number | null): string => `${Math.max(value || 0, 0)}px`,
  /** A node counts as its own ancestor, and `null` as everyone's. */
  isAncestor: (ancestor: Node | null, node: Node | null): boolean => !ancestor || ancestor.contains(node),
  alert,
  confirm: (message: string): boolean => confirm(message),
  scrollbarWidth(): number {
    const probe = document.body.appendChild(parseElement(html`<div></div>`));
    probe.style.cssText = 'position:fixed;width:99px;overflow:scroll';
    const width = probe.offsetWidth - probe.clientWidth;
    probe.remove();
    return width;
  },
  innerWidth: (): number => viewport().width,
  innerHeight: (): number => viewport().height,
  innerX: (): number => scrollX,
  innerY: (): number => scrollY,
  trim: (text: unknown): string => String(text ?? '').trim(),
  isArray: Array.isArray,
  isFunction: (value: unknown): boolean => typeof value === 'function',
  parseJSON: JSON.parse,
  /** The lower-case name of a node, or whether it is one of `names`. */
  nodeName(node: Node | null, ...names: string[]): string | boolean {
    const name = node?.nodeName.toLowerCase() ?? '';
    return names.length ? names.some((each) => each.toLowerCase() === name) : name;
  },
  now: Date.now,
  type(value: unknown): string {
    const kind = Object.prototype.toString.call(value).slice(8, -1).toLowerCase();
    return /^(null|array|date|regexp|error|boolean|number|string)$/.test(kind) ? kind : typeof value;
  },
  isNumeric: (value: unknown): boolean =>
    /number|string/.test(typeof value) && !Number.isNaN(Number(value) - parseFloat(String(value))),
};

/** Our private jQuery. It takes widgets, and `$id` and `@name` in selectors. */
export const jq: WidgetQuery & typeof helpers = Object.assign(plainJq, helpers);

Object.defineProperty(jq.fn, 'zk', {
  get(this: JQuery) {
    return new ElementWrapper(this);
  },
});

Object.assign(jq.fn, {
  size(this: JQuery) {
    return this.length;
  },
  andSelf: jq.fn.addBack,
});
