/**
 * `$supers` and `$name` must know which method is running, and JavaScript does not say. So an app's methods are
 * wrapped, to keep a frame on a stack while they run, and each call of a next method adds a frame too.
 */
import { ZfuseError } from '../../protocol/index.js';
import { warn } from '../errors.js';
import { isMethod, membersOf, type Method } from './types.js';

/** A method's place in the chain of methods of one name. */
interface Level {
  name: string;
  /** The prototype or instance that holds the method. */
  home: object;
  /** For an override: finds the member that it replaced. */
  replaced?: () => unknown;
}

interface Frame {
  self: unknown;
  level: Level;
  /** It has called the next method of its chain. */
  hasPassedOn?: boolean;
}

const frames: Frame[] = [];
const wrappers = new WeakSet<Method>();
/** The methods of built-in classes, which never call `$supers` and so need no frame. */
const builtIns = new WeakSet<Method>();
const preparedPrototypes = new WeakSet<object>();
/** By object and name, the levels that returned without passing the call on, the latest last. They may do so later. */
const unfinished = new WeakMap<object, Map<string, Set<Level>>>();

const frameOf = (self: unknown, name: string) =>
  frames.findLast((frame) => frame.self === self && frame.level.name === name);

/** How many methods of the app are running. */
export const appCallDepth = (): number => frames.length;

export const isBuiltIn = (method: Method): boolean => builtIns.has(method);

const isUntracked = (method: Method) => !wrappers.has(method) && !builtIns.has(method);

function runIn(frame: Frame, method: Method, args: ArrayLike<unknown>): unknown {
  const caller = frameOf(frame.self, frame.level.name);
  if (caller) caller.hasPassedOn = true;
  frames.push(frame);
  try {
    return Reflect.apply(method, frame.self, args);
  } finally {
    frames.pop();
  }
}

function noteUnfinished({ self, level }: Frame): void {
  if (typeof self !== 'object' || !self) return;
  const byName = unfinished.get(self) ?? new Map<string, Set<Level>>();
  const levels = byName.get(level.name) ?? new Set();
  levels.delete(level);
  unfinished.set(self, byName.set(level.name, levels.add(level)));
}

/** Wraps `method`, which is to be `home[name]`. A proxy keeps its name, length and properties. */
export function tracked(method: Method, home: object, name: string, replaced?: () => unknown): Method {
  const level = { name, home, replaced };
  const hasNext = !!replaced || name in (Object.getPrototypeOf(home) ?? {});
  const wrapper = new Proxy(method, {
    apply(target, self, args) {
      const frame: Frame = { self, level };
      const result = runIn(frame, target, args);
      if (hasNext && !frame.hasPassedOn) noteUnfinished(frame);
      return result;
    },
  });
  wrappers.add(wrapper);
  return wrapper;
}

function eachOwnMethod(home: object, visit: (method: Method, name: string) => void): void {
  for (const name of Object.getOwnPropertyNames(home)) {
    const member: unknown = Object.getOwnPropertyDescriptor(home, name)?.value;
    if (isMethod(member) && name !== 'constructor') visit(member, name);
  }
}

/** Declares that zfuse has made a method, although it is for an app's class. */
export function markBuiltIn(method: Method): Method {
  builtIns.add(method);
  return method;
}

/** Declares that the methods which a prototype and its ancestors have now are zfuse's own. */
export function declareBuiltIn(prototype: object | null): void {
  for (; prototype && !preparedPrototypes.has(prototype); prototype = Object.getPrototypeOf(prototype)) {
    preparedPrototypes.add(prototype);
    eachOwnMethod(prototype, markBuiltIn);
  }
}

/** Wraps the methods of an app's ES classes. Call it before an instance runs any of them. */
export function trackMethods(prototype: object | null): void {
  for (; prototype && !preparedPrototypes.has(prototype); prototype = Object.getPrototypeOf(prototype)) {
    preparedPrototypes.add(prototype);
    const home = prototype;
    eachOwnMethod(
      home,
      (method, name) => isUntracked(method) && Reflect.set(home, name, tracked(method, home, name)),
    );
  }
}

/** The level that a call from a callback, or from after an `await`, goes on from. */
function deferredLevel(self: object, name: string, advice: string, fits: (level: Level) => unknown) {
  const levels = [...(unfinished.get(self)?.get(name) ?? [])].filter(fits);
  if (levels.length > 1)
    warn(
      `Several methods named ${name} may be calling the next one from a callback. To be exact, ${advice}.`,
    );
  return levels.at(-1);
}

/**
 * A method that was assigned to a prototype after its first instance was made has no frame. This wraps those of one
 * name for their later calls, and returns the home of the nearest.
 */
function trackAssigned(self: object, name: string): object | undefined {
  let nearest: object | undefined;
  for (let home: object | null = self; home; home = Object.getPrototypeOf(home)) {
    const member = Object.hasOwn(home, name) && membersOf(home)[name];
    if (!isMethod(member) || !isUntracked(member)) continue;
    nearest ??= home;
    membersOf(home)[name] = tracked(member, home, name);
  }
  return nearest;
}

function holderOf(start: object | null, name: string): object | null {
  while (start && !Object.hasOwn(start, name)) start = Object.getPrototypeOf(start);
  return start;
}

/** The home of the method that called `$supers` without naming its class. */
function runningHome(self: object, name: string, assigned: object | undefined): object {
  const advice = `name the class: this.$supers(MyClass, "${name}", args)`;
  return (
    frameOf(self, name)?.level.home ??
    assigned ??
    frames.findLast((frame) => frame.self === self)?.level.home ??
    deferredLevel(self, name, advice, () => true)?.home ??
    holderOf(self, name) ??
    self
  );
}

/** Calls the method `name` that comes after `home` in the prototype chain: by default, after the running one. */
export function callNext(self: object, name: string, args: ArrayLike<unknown>, home?: object): unknown {
  const assigned = trackAssigned(self, name);
  const next = holderOf(Object.getPrototypeOf(home ?? runningHome(self, name, assigned)), name);
  const method = next && membersOf(next)[name];
  if (!next || !isMethod(method))
    throw new ZfuseError('no-super-method', `$supers("${name}"): no superclass has a method of that name.`);
  return runIn({ self, level: { name, home: next } }, method, args);
}

/** What the override that called `$name` replaced, where that can be told. */
export function runningReplaced(self: unknown, name: string): (() => unknown) | undefined {
  const frame = frames.findLast(
    ({ self: owner, level }) => owner === self && level.name === name && level.replaced,
  );
  if (frame) frame.hasPassedOn = true;
  const advice = `keep the original yourself: const original = zk.augment(target, { ${name}() { … } })`;
  const level = frame?.level ?? deferredLevel(Object(self), name, advice, ({ replaced }) => replaced);
  return level?.replaced;
}
