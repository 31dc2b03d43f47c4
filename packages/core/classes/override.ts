import { didYouMean, setOwn, wrongType } from '../../protocol/index.js';
import { warn } from '../errors.js';
import type { Overridable } from './extend.js';
import { runningReplaced, tracked } from './frames.js';
import { isMethod, membersOf, type Members, type Method } from './types.js';

/** An instance or a prototype, with the `$name` originals that overrides leave on it. */
export type WithOriginals<Target> = Target & {
  [Name in keyof Target & string as `$${Name}`]: Target[Name];
};

export type Overrides<Target> = Overridable<Target> & Members & ThisType<WithOriginals<Target>>;

function checkTarget(target: unknown): void {
  if (!target) throw wrongType('the target of an override', 'a class, a prototype or an object', target);
}

function methodNames(target: object): string[] {
  const names: string[] = [];
  for (let level: object | null = target; level; level = Object.getPrototypeOf(level))
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(level)))
      if (typeof value === 'function') names.push(name);
  return names;
}

/** An override may add a method, so only a name that is near an existing one is taken for a mistake. */
function warnIfMisplaced(target: object, name: string, value: unknown): void {
  if (typeof value !== 'function' || name in target) return;
  const prototype: object | undefined = typeof target === 'function' ? target.prototype : undefined;
  const nearest = didYouMean(name, methodNames(target).concat(prototype ? methodNames(prototype) : []));
  if (prototype && name in prototype)
    warn(`The override of "${name}" is on the class, and its instances do not see it. Add ".prototype".`);
  else if (nearest) warn(`The override of "${name}" replaces no method.${nearest}`);
}

/** An inherited member is looked up late, so that a later override of a base class takes effect. */
function currentMember(target: object, name: string): () => unknown {
  if (!Object.hasOwn(target, name)) return () => Object.getPrototypeOf(target)?.[name];
  const own = membersOf(target)[name];
  return () => own;
}

/** Replaces `target[name]` and keeps the original as `$name`. Overrides of one name stack. */
export function overrideMember(target: object, name: string, value: unknown): void {
  warnIfMisplaced(target, name, value);
  const replaced = currentMember(target, name);
  function original(this: unknown, ...args: unknown[]) {
    const method = (runningReplaced(this, name) ?? replaced)();
    return isMethod(method) ? method.apply(this, args) : undefined;
  }
  // `$init`, `$n` and the like are members in their own right.
  const taken = `$${name}` in target && !(name in target);
  if (!taken) setOwn(target, `$${name}`, isMethod(value) ? original : replaced());
  setOwn(target, name, isMethod(value) ? tracked(value, target, name, replaced) : value);
}

/** `zk.augment`: replaces members of `target`, and returns the originals. */
export function augment<Target extends object>(target: Target, members: Overrides<Target>): Target {
  checkTarget(target);
  const backup = {};
  for (const [name, value] of Object.entries(members)) {
    warnIfMisplaced(target, name, value);
    const replaced = currentMember(target, name);
    const inherited = !Object.hasOwn(target, name) && typeof replaced() === 'function';
    function late(this: unknown, ...args: unknown[]) {
      return (replaced() as Method).apply(this, args);
    }
    setOwn(backup, name, inherited ? late : replaced());
    setOwn(target, name, isMethod(value) ? tracked(value, target, name) : value);
  }
  return backup as Target;
}

/** `zk.override`, in its three forms. */
export function override<Target extends object, Name extends string>(
  target: Target,
  name: Name,
  method: Name extends keyof Target
    ? Target[Name] extends (...args: infer Args) => unknown
      ? (this: WithOriginals<Target>, ...args: Args) => unknown
      : Target[Name]
    : unknown,
): Target;
export function override<Target extends object>(
  target: Target,
  backup: object,
  members: Overrides<Target>,
): Target;
export function override<Replacement extends Method>(original: Method, replacement: Replacement): Replacement;
export function override(target: object, second: string | object, ...rest: unknown[]): unknown {
  const [third] = rest;
  const isObject = typeof target === 'object' && !!target;
  if (typeof second === 'function' && third === undefined && !isObject) return second;
  checkTarget(target);
  if (!rest.length) {
    const forms = 'zk.override(target, "name", method), or zk.augment(target, { name() { … } })';
    warn(`zk.override with these two arguments replaces nothing. Write ${forms}.`);
    return typeof second === 'function' ? second : target;
  }
  if (typeof second === 'string') overrideMember(target, second, third);
  else Object.assign(second, augment(target, third as Members));
  return target;
}
