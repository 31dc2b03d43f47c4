import type { Binder } from './binder.js';
import { Form } from './form.js';
import { stableKeyOf } from './keyed.js';
import { Field } from './properties.js';
import { stateOf, type StoredBinding } from './restoration.js';
import { ViewModel } from './view-model.js';

/** All that a `Restoration` needs. A field with nothing to store is there only where a later one has its key. */
export function snapshotOf<Node>(binder: Binder<Node>): StoredBinding[] {
  const stored: StoredBinding[] = [];
  for (const one of [...binder.liveAttachments(), ...binder.liveBindings()]) {
    if (one instanceof ViewModel)
      stored.push({
        key: one.key,
        state: stateOf(one.instance),
        ...(one.repeatsInit && { repeatsInit: true }),
      });
    else if (one instanceof Form)
      stored.push({ key: one.key, edits: one.draft.edits(), messages: one.viewModel.messages.of(one) });
    else if (one instanceof Field) stored.push(one.stored());
  }
  const needed = new Set(stored.filter((entry) => Object.keys(entry).length > 1).map(({ key }) => key));
  return stored.filter(({ key }) => needed.has(key));
}

/** For each node that a binding has made for an item: what names the item, where anything does. */
export function itemKeysOf<Node>(binder: Binder<Node>): Map<Node, string> {
  const keys = new Map<Node, string>();
  for (const binding of binder.liveBindings()) {
    for (const [node, item] of binding.rows()) {
      const key = stableKeyOf(item);
      if (key !== undefined) keys.set(node, keys.has(node) ? `${keys.get(node)},${key}` : key);
    }
  }
  return keys;
}
