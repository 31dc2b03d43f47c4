/**
 * The children of a closed tab or popup, while they are still JSON. They are made when it opens, or when anything
 * asks for them: a selector, a command, or a look at `firstChild`.
 */
import { attempt } from '../errors.js';
import { DORMANT } from './state.js';
import { whileBound, type Bindable } from './while-bound.js';

export interface Dormancy {
  /** Whether a uuid, `$id` or `@name` is among the children or their descendants. */
  has(key: string): boolean;
  makeChildren(): void;
}

interface Owner extends Bindable {
  /** @internal */
  [DORMANT]?: Dormancy;
}

const LINKS = ['firstChild', 'lastChild', 'nChildren'];

/** The owners that are in the page. */
const owners = new Set<Owner>();

export function makeDormant(owner: Owner, dormancy: Dormancy): void {
  owner[DORMANT] = dormancy;
  for (const name of LINKS)
    Object.defineProperty(owner, name, {
      configurable: true,
      get: () => (wake(owner), Reflect.get(owner, name)),
    });
  whileBound(owner, () => {
    if (owner[DORMANT]) owners.add(owner);
    return () => void owners.delete(owner);
  });
}

/** Makes the children of `owner`, unless they are there. */
export function wake(owner: Owner): void {
  const dormancy = owner[DORMANT];
  if (!dormancy) return;
  owner[DORMANT] = undefined;
  owners.delete(owner);
  for (const name of LINKS) Reflect.deleteProperty(owner, name);
  attempt(dormancy.makeChildren);
}

/** Makes the widgets of a uuid, `$id` or `@name`; without one, all. */
export function wakeFor(key?: string): void {
  for (const owner of owners) if (!key || owner[DORMANT]?.has(key)) wake(owner);
}
