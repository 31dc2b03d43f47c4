import { declareFieldFree, guardFields, mayHaveFields } from './field-guard.js';
import { callNext, declareBuiltIn, trackMethods } from './frames.js';
import type { AnyClass, Method } from './types.js';

/** The key of the callbacks that wait for the end of construction. */
const AFTER_INIT = Symbol();

const boundMethods = new WeakMap<object, WeakMap<Method, Method>>();
let lastOid = 0;

function initialise(self: ZkObject, args: unknown[]): void {
  self.$oid = ++lastOid;
  const pending: (() => void)[] = (self[AFTER_INIT] = []);
  self.$init(...args);
  self[AFTER_INIT] = undefined;
  for (const callback of pending) callback.call(self);
}

/** `zk.Object`: the root of all classes, whether made by `class` or by `zk.$extends`. */
export class ZkObject {
  /** Unique among all objects. */
  declare $oid: number;
  /** @internal */
  declare [AFTER_INIT]?: (() => void)[];

  static {
    declareFieldFree(this);
    declareBuiltIn(this.prototype);
  }

  constructor(...args: unknown[]) {
    trackMethods(new.target.prototype);
    if (args[0] != null && mayHaveFields(new.target))
      return guardFields(this, (self) => initialise(self, args));
    initialise(this, args);
  }

  static get superclass(): AnyClass | undefined {
    return this === ZkObject ? undefined : Object.getPrototypeOf(this);
  }

  static isInstance(value: unknown): boolean {
    return value instanceof this;
  }

  static isAssignableFrom(other: AnyClass | null | undefined): boolean {
    return other === this || other?.prototype instanceof this;
  }

  get $class(): AnyClass {
    return this.constructor as AnyClass;
  }

  /** Gets the constructor's arguments. */
  $init(..._args: unknown[]): void {}

  /** Runs `callback` once the `$init` of every class has returned. */
  afterInit(callback: (this: this) => void): void {
    if (this[AFTER_INIT]) this[AFTER_INIT].push(callback);
    else callback.call(this);
  }

  $instanceof(...classes: AnyClass[]): boolean {
    return classes.some((candidate) => this instanceof candidate);
  }

  /** Calls the next method of this name: after the running one, or after that of the class given. */
  $super<Result = unknown>(name: string, ...args: unknown[]): Result;
  $super<Result = unknown>(from: AnyClass, name: string, ...args: unknown[]): Result;
  $super(first: string | AnyClass, ...rest: unknown[]): unknown {
    return typeof first === 'string'
      ? this.$supers(first, rest)
      : this.$supers(first, rest.shift() as string, rest);
  }

  /** `$super` with the arguments as a list, such as `arguments`. */
  $supers<Result = unknown>(name: string, args?: ArrayLike<unknown>): Result;
  $supers<Result = unknown>(from: AnyClass, name: string, args?: ArrayLike<unknown>): Result;
  $supers(
    first: string | AnyClass,
    second?: string | ArrayLike<unknown>,
    third?: ArrayLike<unknown>,
  ): unknown {
    if (typeof first === 'string') return callNext(this, first, second ?? []);
    return callNext(this, second as string, third ?? [], first.prototype);
  }

  /** `method` bound to this object; the same function each time, so that it can be unregistered. */
  proxy<Bound extends Method>(method: Bound): OmitThisParameter<Bound> {
    const known = boundMethods.get(this) ?? new WeakMap();
    boundMethods.set(this, known);
    if (!known.has(method)) known.set(method, method.bind(this));
    return known.get(method) as OmitThisParameter<Bound>;
  }
}
