/** The state of a page's bindings, from which another process can build the page again. */
import { isRecord } from '../protocol/index.js';
import { memberOf, type BuildContext } from '../zuml/index.js';
import type { Edit } from './draft.js';
import { stableKeyOf } from './keyed.js';
import type { Message } from './validation.js';
import { isObject } from './watching/observer.js';

/** The state of a view model, a form or a field. It refers to the app's own objects, and is to be serialised whole. */
export interface StoredBinding {
  /** From ids, expressions and the keys of items, so that it outlasts a change of the markup around it. */
  readonly key: string;
  /** Of a view model. */
  readonly state?: unknown;
  /** Its `init` has subscribed to something, and so runs again before the state is put back. */
  readonly repeatsInit?: boolean;
  /** Of a form. */
  readonly edits?: readonly Edit[];
  /** Of a field whose entry has not been saved. */
  readonly entered?: unknown;
  readonly messages?: readonly Message[];
}

/** Hands out a snapshot's entries while the page is built. Those of one key come in their order. */
export class Restoration {
  private readonly byKey = new Map<string, StoredBinding[]>();

  constructor(snapshot: readonly StoredBinding[]) {
    for (const stored of snapshot)
      this.byKey.set(stored.key, [...(this.byKey.get(stored.key) ?? []), stored]);
  }

  take(key: string): StoredBinding | undefined {
    return this.byKey.get(key)?.shift();
  }
}

/** `name` inside the view model `outer`, and inside the loops and rows around `context`. */
export function keyAt<Node>(outer: string, { locals }: BuildContext<Node>, name: string): string {
  let rows = '';
  for (let layer = locals; layer; layer = layer.outer) {
    const status = Object.values(layer.values).find(
      (value) => isRecord(value) && 'each' in value && 'index' in value,
    );
    if (status) rows = `[${stableKeyOf(memberOf(status, 'each')) ?? memberOf(status, 'index')}]${rows}`;
  }
  return `${outer}/${rows}${name}`;
}

interface SelfStoring {
  save(): unknown;
  restore(state: unknown): unknown;
}

const storesItself = (instance: object): instance is SelfStoring =>
  ['save', 'restore'].every((name) => typeof Reflect.get(instance, name) === 'function');

/** A function, a converter or a schema: the class's constructor makes it again. */
function isCode(value: unknown): boolean {
  if (!isObject(value)) return typeof value === 'function';
  return ['coerceToUi', 'coerceToBean', '~standard'].some((name) => name in value);
}

/** What `save()` gives, where the class also has `restore`. Otherwise its fields, but for those that hold code. */
export function stateOf(instance: object): unknown {
  if (storesItself(instance)) return instance.save();
  return Object.fromEntries(Object.entries(instance).filter(([, value]) => !isCode(value)));
}

/** Takes the place of `init`. It may return a promise. */
export function restoreState(instance: object, state: unknown): unknown {
  return storesItself(instance) ? instance.restore(state) : void Object.assign(instance, state);
}
