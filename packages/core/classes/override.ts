import { setOwn, wrongType } from '../../protocol/index.js';
import type { Overridable } from './extend.js';
import { runningReplaced, tracked } from './frames.js';
import { membersOf, type Members, type Method } from './types.js';

/** An instance or a prototype, with the `$name` originals that overrides leave on it. */
export type WithOriginals<Target> = Target & {
  [Name in keyof Target & string as `$${Name}`]: Target[Name];
};

export type Overrides<Target> = Overridable<Target> & Members & ThisType<WithOriginals<Target>>;

function checkTarget(target: unknown): void {
  if (!target) throw wrongType('the target of an override', 'a class, a prototype or an object', target);
}

/** An inherited member is looked up late, so that a later override of a base class takes effect. */
function currentMember(target: object, name: string): () => unknown {
  if (!Object.hasOwn(target, name)) return () => Object.getPrototypeOf(target)?.[name];
  const own = membersOf(target)[name];
  return () => own;
}

/** Replaces `target[name]` and keeps the original as `$name`. Overrides of one name stack. */
export function overrideMember(target: object, name: string, value: unknown): void {
  const replaced = currentMember(target, name);
  function original(this: unknown, ...args: unknown[]) {
    const method = (runningReplaced(this, name) ?? replaced)() as Method | undefined;
    return method?.apply(this, args);
  }
  const isMethod = typeof value === 'function';
  // `$init`, `$n` and the like are members in their own right.
  const taken = `$${name}` in target && !(name in target);
  if (!taken) setOwn(target, `$${name}`, isMethod ? original : replaced());
  setOwn(target, name, isMethod ? tracked(value as Method, target, name, replaced) : value);
}

/** `zk.augment`: replaces members of `target`, and returns the originals. */
export function augment<Target extends object>(target: Target, members: Overrides<Target>): Target {
  checkTarget(target);
  const backup = {};
  for (const [name, value] of Object.entries(members)) {
    const replaced = currentMember(target, name);
    const inherited = !Object.hasOwn(target, name) && typeof replaced() === 'function';
    function late(this: unknown, ...args: unknown[]) {
      return (replaced() as Method).apply(this, args);
    }
    setOwn(backup, name, inherited ? late : replaced());
    setOwn(target, name, typeof value === 'function' ? tracked(value as Method, target, name) : value);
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
export function override(target: object, second: string | object, third?: unknown): unknown {
  if (typeof second === 'function' && third === undefined) return second;
  checkTarget(target);
  if (typeof second === 'string') overrideMember(target, second, third);
  else Object.assign(second, augment(target, third as Members));
  return target;
}
