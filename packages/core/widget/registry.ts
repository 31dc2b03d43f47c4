/** Which widget classes exist, and under which names JSON may ask for them. */
import {
  checkSpec,
  resolveSpec,
  type Accessors,
  type ResolvedSpec,
  type SpecTypes,
  type WidgetSpec,
} from '../../catalog/base.js';
import { getOwn, quote, wrongType, ZfuseError } from '../../protocol/index.js';
import { declareFieldFree } from '../classes/field-guard.js';
import { declareBuiltIn } from '../classes/frames.js';
import type { AnyClass, Statics } from '../classes/types.js';
import { offeredNames } from '../packages/chunks.js';
import { $package, setPartlyLoaded } from '../packages/loading.js';
import { ensurePackage, $import, packageOf, packages } from '../packages/namespace.js';
import { isWidget } from './lookup.js';
import { defineProperty } from './properties.js';
import type { NodeOptions, Widget } from './widget.js';

export interface WidgetClass {
  new (options?: never): Widget;
  prototype: Widget;
}

/** The catalog's types are written out, since a subclass may not override a member of a mapped type with a method. */
type TypesOf<Spec extends WidgetSpec> = Spec['className'] extends keyof Accessors
  ? Accessors[Spec['className']]
  : SpecTypes<Spec>;

type Instance<Base extends AnyClass, Spec extends WidgetSpec> = InstanceType<Base> &
  TypesOf<Spec>['methods'] &
  TypesOf<Spec>['fields'];

type Options<Base extends AnyClass, Spec extends WidgetSpec> = Spec['className'] extends keyof Accessors
  ? TypesOf<Spec>['options'] & NodeOptions<Instance<Base, Spec>, TypesOf<Spec>['events']>
  : TypesOf<Spec>['options'] & NonNullable<ConstructorParameters<Base>[0]>;

/** A class with the accessors, fields and constructor options that a spec declares. */
export type WithSpec<Base extends AnyClass, Spec extends WidgetSpec> = Statics<Base> & {
  new (options?: Options<Base, Spec>): Instance<Base, Spec>;
  prototype: Instance<Base, Spec>;
};

const byTag = new Map<string, WidgetClass>();
const named = new WeakSet<object>();

const lastPart = (className: string) => className.slice(className.lastIndexOf('.') + 1);

function isWidgetClass(value: unknown): value is WidgetClass {
  return typeof value === 'function' && isWidget(value.prototype);
}

/** Our own classes have no field initialisers and never call `$supers`, which spares them a proxy and wrappers. */
const BUILT_IN_NAME = /^(zk|zul|zkex|zkmax)\./;

/** The class and its ancestors, the root first. */
const classesDownTo = (widgetClass: object): object[] =>
  widgetClass === Function.prototype
    ? []
    : [...classesDownTo(Object.getPrototypeOf(widgetClass)), widgetClass];

/** The base that ZK gives a class. That passes over the unnamed bases that some built-ins share, such as `Frame`. */
export function namedBaseOf(widgetClass: AnyClass<Widget>): AnyClass {
  const isNamed = ({ prototype }: AnyClass) => Object.hasOwn(prototype, 'className');
  const isBuiltIn = isNamed(widgetClass) && BUILT_IN_NAME.test(widgetClass.prototype.className);
  let base: AnyClass = Object.getPrototypeOf(widgetClass);
  while (isBuiltIn && isWidget(base.prototype) && !isNamed(base)) base = Object.getPrototypeOf(base);
  return base;
}

const specs = new WeakMap<ResolvedSpec, WidgetSpec>();

/**
 * `zk.defineWidget`: gives a class the properties and events that `spec` declares, and publishes it under the spec's
 * `className` and `tag`. It inherits the spec of its superclass.
 */
export function defineWidget<Class extends AnyClass<Widget>, const Spec extends WidgetSpec>(
  spec: Spec,
  widgetClass: Class,
): WithSpec<Class, Spec>;
export function defineWidget(spec: WidgetSpec, widgetClass: AnyClass<Widget>): AnyClass<Widget> {
  const isBuiltIn = BUILT_IN_NAME.test(spec?.className);
  if (!isBuiltIn) checkSpec(spec, 'zk.defineWidget');
  if (!isWidgetClass(widgetClass))
    throw wrongType('zk.defineWidget', 'a subclass of zk.Widget after the spec', widgetClass);
  const { prototype } = widgetClass;
  const { className, tag } = spec;
  if (isBuiltIn) declareBuiltIn(prototype);
  declareSpec(spec, prototype);
  Object.assign(prototype, {
    className,
    widgetName: prototype.spec_.tag ?? lastPart(className).toLowerCase(),
  });
  named.add(widgetClass);
  (isBuiltIn ? ensurePackage : $package)(packageOf(className))[lastPart(className)] = widgetClass;
  if (tag) byTag.set(tag, widgetClass);
  if (isBuiltIn) {
    classesDownTo(widgetClass).forEach(declareFieldFree);
    setPartlyLoaded(packageOf(className));
  }
  return widgetClass;
}

/** Gives an abstract base the accessors of a spec, and no name. */
export function declareSpec(spec: WidgetSpec, prototype: Widget): void {
  if (specs.get(prototype.spec_) === spec) return;
  const whole = spec.extends ? spec : { ...spec, extends: specs.get(prototype.spec_) };
  const resolved = resolveSpec(whole);
  specs.set(resolved, whole);
  Object.assign(prototype, { spec_: resolved });
  for (const [name, property] of Object.entries(spec.properties ?? {}))
    defineProperty(prototype, name, property);
}

/**
 * For TypeScript: `class X extends withSpec(Base, spec)` knows the members that `defineWidget(spec, X)` adds.
 * It returns `Base` itself.
 */
export function withSpec<Base extends AnyClass, const Spec extends WidgetSpec>(
  base: Base,
  spec: Spec,
): WithSpec<Base, Spec>;
export function withSpec(base: AnyClass): AnyClass {
  return base;
}

/** Gives an app's class the name under which it stands in a package. It keeps the tag of a concrete base. */
export function nameClass(widgetClass: Pick<WidgetClass, 'prototype'>): void {
  if (named.has(widgetClass)) return;
  named.add(widgetClass);
  const { prototype } = widgetClass;
  for (const [packageName, members] of packages) {
    const name = Object.keys(members).find((key) => members[key] === widgetClass);
    if (!name) continue;
    prototype.className = `${packageName}.${name}`;
    const isTagged = prototype.spec_.tag || Object.hasOwn(prototype, 'widgetName');
    if (!isTagged) prototype.widgetName = name.toLowerCase();
    return;
  }
}

/** `zk.use`: keeps widget classes in a bundle, so that JSON can name them. */
export function use(...classes: Pick<WidgetClass, 'prototype'>[]): void {
  classes.forEach(nameClass);
}

/** `zk.Widget.register`: the class gets the last part of its name, in lower case, as its tag. */
export function registerClass(className: string, widgetClass = $import(className)): void {
  if (!isWidgetClass(widgetClass)) {
    throw new ZfuseError('unknown-widget', `zk.Widget.register: ${quote(className)} is not a widget class.`);
  }
  const widgetName = lastPart(className).toLowerCase();
  named.add(widgetClass);
  Object.assign(widgetClass.prototype, { className, widgetName });
  if (packageOf(className)) ensurePackage(packageOf(className))[lastPart(className)] = widgetClass;
  byTag.set(widgetName, widgetClass);
}

/** The class of a tag, or of a dotted name inside a package. No other global can be reached. */
export function findClass(name: string): WidgetClass | undefined {
  const found = byTag.get(name) ?? getOwn(packages.get(packageOf(name)), lastPart(name));
  return isWidgetClass(found) ? found : undefined;
}

export function knownNames(): string[] {
  const classNames = [...packages].flatMap(([name, members]) =>
    Object.keys(members).map((key) => `${name}.${key}`),
  );
  return [
    ...byTag.keys(),
    ...offeredNames().filter((name) => /^\w/.test(name)),
    ...classNames.filter(findClass),
  ];
}
