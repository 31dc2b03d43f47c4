/** What a lazy mount must know of the nodes that it leaves as JSON. */
import { isRecord } from '../../protocol/index.js';
import { findClass } from '../widget/registry.js';

const waitable = new WeakSet<readonly unknown[]>();

function isPassive(node: unknown): boolean {
  if (typeof node === 'string') return true;
  if (!isRecord(node) || typeof node.widget !== 'string') return false;
  const spec = findClass(node.widget)?.prototype.spec_;
  // A form submits a named field, also from a closed tab.
  if (spec?.tag !== node.widget || node.listeners || node.overrides || node.name) return false;
  if (typeof spec.active === 'string' ? node[spec.active] : spec.active) return false;
  const { children } = node;
  return (
    !Array.isArray(children) ||
    (spec.lazy ? !children.length || canWait(children) : children.every(isPassive))
  );
}

/** False where there are no nodes, or one of them does something while it is out of sight. */
export function canWait(nodes: readonly unknown[]): boolean {
  if (!waitable.has(nodes) && nodes.length && nodes.every(isPassive)) waitable.add(nodes);
  return waitable.has(nodes);
}

function addKeys(nodes: readonly unknown[], keys: Set<unknown>): Set<unknown> {
  for (const node of nodes) {
    const { widget = 'label', uuid, id, children }: Record<string, unknown> = isRecord(node) ? node : {};
    keys
      .add(`@${String(widget)}`)
      .add(uuid)
      .add(id && `$${String(id)}`);
    if (Array.isArray(children)) addKeys(children, keys);
  }
  return keys;
}

/** Tells whether a uuid, `$id` or `@name` is among the nodes or their descendants. */
export function keyFinder(nodes: readonly unknown[]): (key: string) => boolean {
  let keys: Set<unknown> | undefined;
  return (key) => (keys ??= addKeys(nodes, new Set())).has(key);
}
