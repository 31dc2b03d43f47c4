// The class system stands between typed and untyped code, so these two lines need `any`.
/* oxlint-disable typescript/no-explicit-any */
export type Method = (this: any, ...args: any[]) => any;
export type AnyClass<Instance = object> = abstract new (...args: any[]) => Instance;
/* oxlint-enable typescript/no-explicit-any */

/** An object seen as its members, for access by a computed name. */
export type Members = Record<string, unknown>;

export function membersOf(target: object): Members {
  return target as Members;
}

export function isMethod(value: unknown): value is Method {
  return typeof value === 'function';
}

/** The static side of a class, without its constructor. */
export type Statics<Class> = Omit<Class, 'prototype'>;
