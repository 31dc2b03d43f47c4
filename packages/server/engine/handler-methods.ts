/** Methods that are named like handlers, and are none. */
const HOOKS = /^on(Child(Added|Removed)|Page(At|De)tached)$/;

const byClass = new WeakMap<object, readonly string[]>();

function namesIn(prototype: object | null): string[] {
  if (!prototype) return [];
  const own = Object.getOwnPropertyNames(prototype).filter(
    (name) => /^on[A-Z]/.test(name) && !HOOKS.test(name),
  );
  return [...namesIn(Object.getPrototypeOf(prototype)), ...own];
}

/** The events that a component's class handles with a method of their name, such as `onClose`. */
export function handlerMethodsOf({ constructor: type }: object): readonly string[] {
  let names = byClass.get(type);
  if (!names) byClass.set(type, (names = [...new Set(namesIn(type.prototype))]));
  return names;
}
