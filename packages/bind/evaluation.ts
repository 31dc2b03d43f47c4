/** Evaluates the arguments of annotations. */
import { didYouMean, wrongType } from '../protocol/index.js';
import {
  pathOf,
  placed,
  read,
  targetOf,
  type BuildContext,
  type Embedded,
  type Scope,
  type Steps,
} from '../zuml/index.js';
import type { BindHost } from './host.js';
import type { Use } from './plan.js';
import { isAppObject, isObject, observer } from './watching/observer.js';

export function evaluate(expression: Embedded, scope: Scope): unknown {
  try {
    return read(expression.tree, scope, observer);
  } catch (error) {
    throw placed(error, expression.place);
  }
}

export function evaluateArguments({ args }: Pick<Use, 'args'>, scope: Scope): Record<string, unknown> {
  return Object.fromEntries(Array.from(args, ([name, value]) => [name, evaluate(value, scope)]));
}

/** The same names, for the builder's own conditions and loops. */
export function observed<Node>(context: BuildContext<Node>): Scope {
  return {
    observer,
    javaScriptRules: context.javaScriptRules,
    get: (name) => context.get(name),
    getFunction: (prefix, name) => context.getFunction(prefix, name),
  };
}

/** The commands that `before` or `after` names. */
export function commandsOf({ args }: Use, phase: 'before' | 'after', scope: Scope): string[] {
  const given = args.get(phase);
  return given ? [evaluate(given, scope) ?? []].flat().map(String) : [];
}

/** Waits for what the app's code returns. A dialog that is merely returned is not waited for. */
export function* awaited(result: unknown): Steps<unknown> {
  return isThenable(result) && !('suspends' in result) ? yield result : result;
}

const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  isObject(value) && 'then' in value && typeof value.then === 'function';

export const isClass = (value: unknown): value is new () => object =>
  typeof value === 'function' && Object.getOwnPropertyDescriptor(value, 'prototype')?.writable === false;

/** The names of an object's fields, accessors and methods. */
export function memberNames(target: object): string[] {
  const names = Object.keys(target);
  for (
    let base = Object.getPrototypeOf(target);
    base && base !== Object.prototype;
    base = Object.getPrototypeOf(base)
  )
    names.push(...Object.getOwnPropertyNames(base).filter((name) => name !== 'constructor'));
  return names;
}

/** Of a member of its own or an inherited one. */
export function descriptorOf(target: object | null, name: string): PropertyDescriptor | undefined {
  if (!target) return undefined;
  return Object.getOwnPropertyDescriptor(target, name) ?? descriptorOf(Object.getPrototypeOf(target), name);
}

export const classNameOf = (target: object): string =>
  (target.constructor !== Object && target.constructor?.name) || 'The view model';

/** A suggestion where `target` has no property of that name. Its commands do not count. */
function hintFor(target: object, name: string): string {
  const known = memberNames(target).flatMap((key) => {
    const [, first, rest = ''] = /^(?:get|is)([A-Z])(.*)/.exec(key) ?? [];
    if (first) return [key, first.toLowerCase() + rest];
    return key !== name && typeof descriptorOf(target, key)?.value === 'function' ? [] : key;
  });
  return known.includes(name) ? '' : didYouMean(name, known);
}

/** The expressions whose whole path has been looked at. */
const inspected = new WeakSet<Embedded>();

/** For a path that gave `null`: warns where one of its names is unknown, and near to one that is known. */
export function warnOfSlip<Node>(expression: Embedded, scope: Scope, host: BindHost<Node>): void {
  const [first, ...names] = (!inspected.has(expression) && pathOf(expression.tree)) || [];
  let base = first && scope.get(first);
  for (const [step, name] of names.entries()) {
    if (!isObject(base) || !isAppObject(base)) return;
    const hint = Object.prototype.propertyIsEnumerable.call(base, name) ? '' : hintFor(base, name);
    const owner =
      base.constructor === Object ? [first, ...names.slice(0, step)].join('.') : classNameOf(base);
    if (hint) host.warn(placed(`${owner} has no property "${name}".${hint}`, expression.place).message);
    if (hint || step === names.length - 1) return void inspected.add(expression);
    base = observer.member(base, name);
  }
}

/** A converter or a validator, with the object that it is a member of, which a method needs as `this`. */
export interface Tool {
  readonly tool: unknown;
  readonly owner: unknown;
}

/** Finds what a `@converter` or `@validator` names, at each use. A name in quotes is looked up once, by `loadTool`. */
export function toolOf(use: Use, scope: Scope, loaded: unknown): Tool {
  if (loaded) return { tool: loaded, owner: undefined };
  const tool = evaluate(use.value, scope);
  const { tree } = use.value;
  if (tool === null) throw placed(wrongType(use.text, `a ${use.name}`, tool), use.value.place);
  return {
    tool,
    owner: typeof tool === 'function' && tree.kind === 'member' ? targetOf(tree, scope).base : undefined,
  };
}

/** `undefined` unless the annotation names a module or a class by a text that is not among `builtIn`. */
export function* loadTool<Node>(
  use: Use | undefined,
  context: BuildContext<Node>,
  host: BindHost<Node>,
  builtIn?: RegExp,
): Steps<unknown> {
  const tree = use?.value.tree;
  if (!use || tree?.kind !== 'literal' || builtIn?.test(String(tree.value))) return undefined;
  try {
    const found = yield* host.resolve(String(tree.value), context);
    return isClass(found) ? new found() : found;
  } catch (error) {
    throw placed(error, use.value.place);
  }
}
