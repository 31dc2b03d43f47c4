import { bodyOf } from './source-text.js';

/** By widget, its `listeners` and `overrides` as JSON has them. */
const code = new WeakMap();

/** A widget does not tell its listeners and overrides, so they are noted as they are set. */
export function noteCode() {
  const { prototype } = zk.Widget;
  const asMember = (value) => (typeof value === 'function' ? { $code: String(value) } : value);
  for (const [method, key, write] of [
    ['setListener', 'listeners', bodyOf],
    ['setOverride', 'overrides', asMember],
  ]) {
    const original = prototype[method];
    prototype[method] = function (name, value) {
      const noted = code.get(this) ?? {};
      code.set(this, { ...noted, [key]: { ...noted[key], [name]: write(value) } });
      return original.call(this, name, value);
    };
  }
}

/** The node that makes a widget again: its tag, the properties that are not at their defaults, and its children. */
export function nodeOf(widget) {
  const node = { widget: widget.widgetName };
  const blank = new widget.constructor();
  for (const name of widget.spec_.properties.keys()) {
    const value = widget[`_${name}`];
    if (value !== blank[`_${name}`]) node[name] = value;
  }
  if (widget.id) node.id = widget.id;
  if (widget.domExtraAttrs) node.attributes = widget.domExtraAttrs;
  if (widget.getOn().length) node.on = widget.getOn();
  Object.assign(node, code.get(widget));
  if (widget.firstChild) node.children = childrenOf(widget).map(nodeOf);
  return JSON.parse(JSON.stringify(node));
}

function childrenOf(widget) {
  return Array.from({ length: widget.nChildren }, (_, index) => widget.getChildAt(index));
}

export const withDescendants = (widget) => [widget, ...childrenOf(widget).flatMap(withDescendants)];

/** The events of a widget's kind. Those that any widget has would drown them, and `onSend` would empty a textbox. */
export function ownEventsOf({ spec_: { events, properties } }) {
  if (properties.has('href')) return ['onClick'];
  const common = zul.Widget.prototype.spec_.events;
  return [...events.keys()].filter((name) => !common.has(name) && name !== 'onSend');
}
