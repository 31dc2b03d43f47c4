import { capitalized, type SetOptions } from '../../catalog/base.js';
import { membersOf, type AnyClass, type Members, type Method } from './types.js';

/** `null`, what to do after a change, or `[before, after]` where `before` returns the value to keep. */
export type Definition = Method | readonly [before: Method | null, after?: Method | null] | null;

/** Gives `prototype` the methods `setX`, `getX` and `isX` over the field `_x`. */
export function defineAccessors(prototype: object, name: string, definition: Definition): void {
  const [before, after] = Array.isArray(definition) ? definition : [null, definition];
  const field = `_${name}`;
  const suffix = capitalized(name);
  const members = membersOf(prototype);
  members[`get${suffix}`] = members[`is${suffix}`] = function (this: Members) {
    return this[field];
  };
  members[`set${suffix}`] = function (this: Members, given: unknown, options?: SetOptions) {
    const value = before ? before.call(this, given, options) : given;
    const changed = this[field] !== value;
    this[field] = value;
    if (changed || options?.force) after?.call(this, value, options);
    return this;
  };
}

/** `zk.define`. */
export function define<Class extends AnyClass>(
  target: Class,
  definitions: Record<string, Definition>,
): Class {
  for (const [name, definition] of Object.entries(definitions))
    defineAccessors(target.prototype, name, definition);
  return target;
}
