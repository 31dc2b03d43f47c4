/** Brings mounted widgets from one JSON to the next, so that focus and typed text outlive a framework's render. */
import { isRecord } from '../../protocol/index.js';
import { attempt } from '../errors.js';
import { applyEntry, MAPS } from '../nodes/entries.js';
import { nodeOf } from '../nodes/tree-builder.js';
import { batch } from '../widget/batch.js';
import { keysInOrder } from '../widget/options.js';
import { findClass } from '../widget/registry.js';
import { CHILDREN_AS_GIVEN } from '../widget/state.js';
import { childrenOf } from '../widget/tree.js';
import type { Widget } from '../widget/widget.js';
import type { Desktop } from './desktop.js';
import { readMount } from './shape.js';

type Data = Record<string, unknown>;
type Change = [widget: Widget, name: string, value: unknown, path: string];

const IDENTITY = ['widget', 'uuid', 'id'];

const isData = (value: unknown): value is Data =>
  Array.isArray(value) || (isRecord(value) && Object.getPrototypeOf(value) === Object.prototype);

/** A copy that later changes to the original do not reach. Functions and instances stay themselves. */
export function snapshot(value: unknown): unknown {
  if (!isData(value)) return value;
  if (Array.isArray(value)) return value.map(snapshot);
  return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, snapshot(each)]));
}

function isEqual(one: unknown, other: unknown): boolean {
  if (one instanceof Date && other instanceof Date) return +one === +other;
  if (!isData(one) || !isData(other)) return Object.is(one, other);
  return Object.keys({ ...one, ...other }).every((key) => isEqual(one[key], other[key]));
}

/** Maps merge when set, so an entry that has gone must be named. */
function replacement(name: string, before: unknown, after: unknown): unknown {
  if (!MAPS.includes(name) || !isData(before)) return after ?? null;
  return {
    ...Object.fromEntries(Object.keys(before).map((key) => [key, null])),
    ...(isData(after) ? after : {}),
  };
}

/** Adds to `changes`. Returns false where the lists differ in more than properties. */
function compare(parent: Widget, before: unknown, after: unknown, path: string, changes: Change[]): boolean {
  if (isEqual(before, after)) return true;
  const widgets = parent[CHILDREN_AS_GIVEN]?.() ?? childrenOf(parent);
  if (!Array.isArray(before) || !Array.isArray(after)) return false;
  if (before.length !== after.length || after.length !== widgets.length) return false;
  return widgets.every((widget, index) => {
    const [old, node] = [nodeOf(before[index]), nodeOf(after[index])];
    if (!isData(old) || !isData(node)) return old === node;
    const isKept = IDENTITY.every((key) => old[key] === node[key]) && (node.id ?? '') === (widget.id ?? '');
    if (!isKept || widget.constructor !== findClass(String(node.widget))) return false;
    const place = `${path}[${index}]`;
    for (const name of keysInOrder({ ...old, ...node })) {
      if (name === 'children' || isEqual(old[name], node[name])) continue;
      changes.push([widget, name, replacement(name, old[name], node[name]), place]);
    }
    return compare(widget, old.children, node.children, `${place}.children`, changes);
  });
}

/** Sets the properties that differ. Where anything else does, it changes nothing and returns false. */
export function revise(desktop: Desktop, before: unknown, after: unknown): boolean {
  if (isEqual(before, after)) return true;
  const [[old], [next]] = [readMount(before), readMount(after)];
  const changes: Change[] = [];
  const page = desktop.firstChild;
  if (!page || !isEqual({ ...old, roots: 0 }, { ...next, roots: 0 })) return false;
  if (!compare(page, old.roots, next.roots, 'roots', changes)) return false;
  batch(() => changes.forEach((change) => attempt(() => applyEntry(...change))));
  return true;
}
