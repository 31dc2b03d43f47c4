/** Which widget classes exist, and under which names JSON may ask for them. */
import { getOwn, quote, ZfuseError } from '../../protocol/index.js';
import { declareFieldFree } from '../classes/field-guard.js';
import { declareBuiltIn } from '../classes/frames.js';
import { setLoaded } from '../packages/loading.js';
import { $import, ensurePackage, packageOf, packages } from '../packages/namespace.js';
import { isWidget } from './bound-index.js';
import type { Widget } from './widget.js';

export interface WidgetClass {
  new (options?: never): Widget;
  prototype: Widget;
}

const byTag = new Map<string, WidgetClass>();
const named = new WeakSet<object>();

const lastPart = (className: string) => className.slice(className.lastIndexOf('.') + 1);

function isWidgetClass(value: unknown): value is WidgetClass {
  return typeof value === 'function' && isWidget(value.prototype);
}

/** Publishes a class under the names of its spec. A built-in has no field initialisers. */
export function builtIn(widgetClass: { prototype: Widget }): void {
  const { className, tag } = widgetClass.prototype.spec_;
  declareFieldFree(widgetClass);
  declareBuiltIn(widgetClass.prototype);
  named.add(widgetClass);
  Object.assign(widgetClass.prototype, { className, widgetName: tag ?? lastPart(className).toLowerCase() });
  ensurePackage(packageOf(className))[lastPart(className)] = widgetClass;
  setLoaded(packageOf(className));
  if (tag) byTag.set(tag, widgetClass as WidgetClass);
}

/** Gives an app's class the name under which it stands in a package. It keeps the tag of a concrete base. */
export function nameClass(widgetClass: WidgetClass): void {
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
  (classes as WidgetClass[]).forEach(nameClass);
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
  return [...byTag.keys(), ...classNames.filter(findClass)];
}
