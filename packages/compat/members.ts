/** How this package adds to objects of the core and the widgets. What it adds counts as built in, for `$supers`. */
import { markBuiltIn } from '../core/classes/frames.js';
import { isMethod, membersOf, type Method } from '../core/classes/types.js';

/** Adds the members that `target` lacks. An app may have added its own before this package arrived. */
export function addMembers<Target extends object, Added extends object>(
  target: Target,
  members: Added & ThisType<Target & Added>,
): Target & Added {
  for (const [name, member] of Object.entries(members))
    if (!Object.hasOwn(target, name))
      membersOf(target)[name] = isMethod(member) ? markBuiltIn(member) : member;
  return target as Target & Added;
}

/** Adds properties that are worked out at each read, until code assigns a value. */
export function addComputed(target: object, getters: Record<string, () => unknown>): void {
  for (const [name, get] of Object.entries(getters)) {
    if (name in target) continue;
    const set = (value: unknown) => Object.defineProperty(target, name, { value, writable: true });
    Object.defineProperty(target, name, { get, set, configurable: true, enumerable: true });
  }
}

/** A method with the object that it runs on as its first argument. */
type Unbound<Target, Name extends keyof Target> = Target[Name] extends (...args: infer Args) => infer Result
  ? (self: Target, ...args: Args) => Result
  : never;

/** Replaces a method, and returns the one that was there. An inherited one is looked up at each call. */
export function replaceMethod<Target extends object, Name extends keyof Target & string>(
  target: Target,
  name: Name,
  replacement: Unbound<Target, Name>,
): Unbound<Target, Name>;
export function replaceMethod(target: object, name: string, replacement: Method): Method {
  const own = Object.hasOwn(target, name) ? membersOf(target)[name] : undefined;
  membersOf(target)[name] = markBuiltIn(function (this: unknown, ...args: unknown[]) {
    return replacement(this, ...args);
  });
  return (self: unknown, ...args: unknown[]) =>
    (own ?? Object.getPrototypeOf(target)[name]).apply(self, args);
}
