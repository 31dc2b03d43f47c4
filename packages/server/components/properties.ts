import {
  capitalized,
  coerceValue,
  defaultOf,
  resolveSpec,
  urlProblem,
  type PropertySpec,
  type SetOptions,
  type WidgetSpec,
} from '../../catalog/index.js';
import { didYouMean, ZfuseError } from '../../protocol/index.js';
import { parseUpload } from '../../values/index.js';
import { checkAccess } from '../engine/context.js';
import { checkSendable } from '../sendable.js';
import { UNKNOWN } from '../engine/update-set.js';
import { declareEvent } from '../events/event.js';
import type { Component } from './component.js';
import { changesOf } from './tree.js';

/** A declared property, with the names that serve it. */
export interface Property {
  readonly name: string;
  readonly spec: PropertySpec;
  /** `_name`, where the value is held. Its default is on the prototype. */
  readonly field: string;
  /** That default. */
  readonly initial: unknown;
  readonly getter: string;
  readonly setter: string;
  readonly place: string;
}

type Members = Record<string, unknown>;
type Method = (value?: unknown) => unknown;

export const membersOf = (object: object) => object as Members;

function isSame(a: unknown, b: unknown): boolean {
  // A list or a record may have been changed in place.
  if (a instanceof Date && b instanceof Date) return a !== b && +a === +b;
  return a === b && (typeof a !== 'object' || a === null);
}

/** A value as the property would hold it. Throws where it does not fit. */
export function coerced({ name, spec, place }: Property, given: unknown): unknown {
  if (spec.type === 'string' && typeof given === 'string' && name !== 'upload') return given;
  const value = coerceValue(spec, given, place);
  const problem = urlProblem(spec, value, place);
  if (problem) throw problem;
  if (spec.type === 'json' && typeof value === 'object') checkSendable(value, place);
  if (name === 'upload' && spec.type === 'string') parseUpload(value as string);
  return value;
}

/** Holds a value that needs no check, and tells the browser. */
export function store(component: Component, { name, field }: Property, value: unknown, force = false): void {
  const { pageLink: page } = component;
  if (page) checkAccess(page.desktop, component);
  const previous = membersOf(component)[field];
  if (!force && isSame(previous, value)) return;
  membersOf(component)[field] = value;
  const changes = page?.desktop.drawn && changesOf(component);
  if (!changes) return;
  const known = !force && (typeof previous !== 'object' || previous === null);
  const shown = known ? component.toWire(name, previous) : UNKNOWN;
  changes.update(component, name, component.toWire(name, value), shown);
}

/** Finds a property by its name. Throws, with a suggestion, where there is none. */
export function propertyOf(component: Component, name: string): Property {
  const property = component.propertiesByName.get(name);
  if (property) return property;
  const hint = didYouMean(name, component.spec.properties.keys());
  throw new ZfuseError('unknown-property', `${component} has no property "${name}".${hint}`);
}

function defineAccessors(prototype: Component, { name, field, getter, setter, spec }: Property): void {
  const define = (key: string, descriptor: PropertyDescriptor & ThisType<Component>) => {
    // What a class or its base classes wrote by hand stays; the generic accessors find the spec per call.
    if (!(key in prototype)) Object.defineProperty(prototype, key, { configurable: true, ...descriptor });
  };
  function get(this: Component) {
    return (membersOf(this)[getter] as Method).call(this);
  }
  define(getter, {
    writable: true,
    value() {
      return membersOf(this)[field];
    },
  });
  define(setter, {
    writable: true,
    value(value: unknown, options?: SetOptions) {
      const property = this.propertiesByField.get(field)!;
      store(this, property, coerced(property, value), options?.force);
      return this;
    },
  });
  if (spec.type === 'boolean') define(`is${capitalized(name)}`, { writable: true, value: get });
  define(name, {
    get,
    set(value: unknown) {
      (membersOf(this)[setter] as Method).call(this, value);
    },
  });
}

/** Gives a class its spec, with defaults, `getX`, `setX`, `isX` and `.x` for the spec's own properties. */
export function applySpec(prototype: Component, widgetSpec: WidgetSpec): void {
  const spec = resolveSpec(widgetSpec);
  const propertiesByField = new Map<string, Property>();
  for (const [name, propertySpec] of spec.properties) {
    const suffix = capitalized(name);
    const names = { field: `_${name}`, getter: `get${suffix}`, setter: `set${suffix}` };
    const isOwn = Object.hasOwn(widgetSpec.properties ?? {}, name);
    const initial = isOwn ? defaultOf(propertySpec) : membersOf(prototype)[names.field];
    const place = `<${spec.tag ?? spec.className}> ${name}`;
    const property = { name, spec: propertySpec, ...names, initial, place };
    propertiesByField.set(property.field, property);
    if (!isOwn) continue;
    membersOf(prototype)[property.field] = initial;
    defineAccessors(prototype, property);
  }
  const propertiesByName = new Map([...propertiesByField.values()].map((entry) => [entry.name, entry]));
  Object.assign(prototype, {
    spec,
    widgetSpec,
    propertiesByField,
    propertiesByName,
    fittingChildren: new Set(),
  });
  Object.values(widgetSpec.events ?? {}).forEach(declareEvent);
}
