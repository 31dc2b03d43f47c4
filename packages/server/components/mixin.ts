import type { Component } from '../engine/component.js';

/**
 * Copies a mixin's members onto a class, so that no class of the mixin's stands in its prototype chain.
 * `mixin` gets the class's parent, which its `super` then refers to. A member that the class writes itself stays,
 * and cannot reach the mixin's through `super`.
 */
export function mixIn(
  type: { prototype: object },
  mixin: (parent: typeof Component) => { prototype: object },
): void {
  const { prototype } = mixin(Object.getPrototypeOf(type));
  for (const [name, member] of Object.entries(Object.getOwnPropertyDescriptors(prototype)))
    if (!Object.hasOwn(type.prototype, name)) Object.defineProperty(type.prototype, name, member);
}
