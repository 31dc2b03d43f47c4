/**
 * `$supers` and `$name` must know which method is running, and JavaScript does not say. So methods that
 * come through `$extends` or an override are wrapped, to keep a frame on a stack while they run.
 */
import { ZfuseError } from '../../protocol/index.js';
import { membersOf, type Method } from './types.js';

interface Frame {
  self: unknown;
  name: string;
  /** The prototype or instance that holds the method. */
  home: object;
  /** For an override: finds the member that it replaced. */
  replaced?: () => unknown;
}

const frames: Frame[] = [];
const sources = new WeakMap<Method, Method>();
const superCallers = new WeakMap<Method, boolean>();

/** Wraps `method`, which is to be `home[name]`. A proxy keeps its name, length and properties. */
export function tracked(method: Method, home: object, name: string, replaced?: () => unknown): Method {
  const wrapper = new Proxy(method, {
    apply(target, self, args) {
      frames.push({ self, name, home, replaced });
      try {
        return Reflect.apply(target, self, args);
      } finally {
        frames.pop();
      }
    },
  });
  sources.set(wrapper, sources.get(method) ?? method);
  return wrapper;
}

function callsSuper(member: unknown): member is Method {
  if (typeof member !== 'function') return false;
  const source = sources.get(member as Method) ?? (member as Method);
  if (!superCallers.has(source)) superCallers.set(source, /\$supers?\b/.test(String(source)));
  return superCallers.get(source)!;
}

/**
 * The home of the method that called `$supers`. Methods of ES classes and those assigned to a prototype
 * have no frame at first: the nearest that mentions `$super` must be the caller. All such are then
 * wrapped, so that later and nested calls are exact.
 */
export function runningHome(self: object, name: string): object {
  const holders: object[] = [];
  let caller: object | undefined;
  for (let level: object | null = self; level; level = Object.getPrototypeOf(level)) {
    if (!Object.hasOwn(level, name)) continue;
    holders.push(level);
    const member = membersOf(level)[name];
    if (!callsSuper(member)) continue;
    caller ??= level;
    if (!sources.has(member)) membersOf(level)[name] = tracked(member, level, name);
  }
  const own = frames.findLast((frame) => frame.self === self && frame.name === name);
  return own?.home ?? caller ?? frames.findLast((frame) => frame.self === self)?.home ?? holders[0] ?? self;
}

/** Calls the method `name` that comes after `home` in the prototype chain. */
export function callNext(self: object, home: object, name: string, args: ArrayLike<unknown>): unknown {
  const next: unknown = Object.getPrototypeOf(home)?.[name];
  if (typeof next === 'function') return Reflect.apply(next, self, args);
  throw new ZfuseError('no-super-method', `$supers("${name}"): no superclass has a method of that name.`);
}

/** What the running override of `name` replaced, if one is running. */
export function runningReplaced(self: unknown, name: string): (() => unknown) | undefined {
  return frames.findLast((frame) => frame.self === self && frame.name === name && frame.replaced)?.replaced;
}
