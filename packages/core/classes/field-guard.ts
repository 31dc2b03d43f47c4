/**
 * The fields of an ES class are initialised after `super(options)`, and would overwrite what the options
 * have just set. An instance of a class that may have fields is therefore a proxy, which skips the
 * initialiser of a field that construction has written.
 */

const withoutFields = new WeakSet<object>();

/** Declares that a class adds no fields. It spares instances the proxy if its ancestors add none either. */
export function declareFieldFree(constructor: object): void {
  const parent: object = Object.getPrototypeOf(constructor);
  if (parent === Function.prototype || withoutFields.has(parent)) withoutFields.add(constructor);
}

export function mayHaveFields(constructor: object): boolean {
  return !withoutFields.has(constructor);
}

/** Runs `initialise` on a guarded stand-in for `instance`, and returns the stand-in. */
export function guardFields<T extends object>(instance: T, initialise: (self: T) => void): T {
  const trap: ProxyHandler<T> = {};
  const self = new Proxy(instance, trap);
  initialise(self);
  const written = new Set(Reflect.ownKeys(instance));
  // An initialiser defines the whole property; an assignment to an existing one passes only its value.
  trap.defineProperty = (target, key, descriptor) =>
    (descriptor.configurable && written.delete(key) && Object.hasOwn(target, key)) ||
    Reflect.defineProperty(target, key, descriptor);
  queueMicrotask(() => delete trap.defineProperty);
  return self;
}
