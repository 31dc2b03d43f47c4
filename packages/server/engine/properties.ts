import {
  capitalized,
  coerceValue,
  defaultOf,
  resolveSpec,
  urlProblem,
  type PropertySpec,
  type ResolvedSpec,
  type SetOptions,
  type WidgetSpec,
} from '../../catalog/index.js';
import { didYouMean, ZfuseError } from '../../protocol/index.js';
import { parseUpload } from '../../values/index.js';
import { checkSendable } from '../sendable.js';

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

/** What the accessors need of a component. */
export interface PropertyOwner {
  readonly spec: ResolvedSpec;
  /** @internal */
  readonly propertiesByName: ReadonlyMap<string, Property>;
  /** @internal */
  assignProperty(name: string, value: unknown, options?: SetOptions): unknown;
}

/** An object as a record, for members whose names are computed. */
export const membersOf = (object: object) => object as Record<string, unknown>;

export function callMethod(object: object, name: string, ...args: unknown[]): unknown {
  return Reflect.apply(Reflect.get(object, name), object, args);
}

export function isSameValue(a: unknown, b: unknown): boolean {
  // A list or a record may have been changed in place.
  if (a instanceof Date && b instanceof Date) return a !== b && +a === +b;
  return a === b && (typeof a !== 'object' || a === null);
}

/** A value as the property would hold it. Throws where it does not fit. */
export function coerced({ spec, place }: Property, given: unknown): unknown {
  if (spec.type === 'string' && typeof given === 'string' && !spec.uploadSettings) return given;
  const value = coerceValue(spec, given, place);
  const problem = urlProblem(spec, value, place);
  if (problem) throw problem;
  if (spec.type === 'json' && typeof value === 'object') checkSendable(value, place);
  if (spec.uploadSettings) parseUpload(String(value));
  return value;
}

export function unknownProperty(owner: PropertyOwner, name: string): ZfuseError {
  const hint = didYouMean(name, owner.spec.properties.keys());
  return new ZfuseError('unknown-property', `${owner} has no property "${name}".${hint}`);
}

/** Finds a property by its name. Throws, with a suggestion, where there is none. */
export function propertyOf(owner: PropertyOwner, name: string): Property {
  const property = owner.propertiesByName.get(name);
  if (property) return property;
  throw unknownProperty(owner, name);
}

function defineAccessors(prototype: PropertyOwner, { name, field, getter, setter, spec }: Property): void {
  const define = (key: string, descriptor: PropertyDescriptor & ThisType<PropertyOwner>) => {
    // What a class or its base classes wrote by hand stays; the generic accessors find the spec per call.
    if (!(key in prototype)) Object.defineProperty(prototype, key, { configurable: true, ...descriptor });
  };
  function get(this: PropertyOwner) {
    return callMethod(this, getter);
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
      return this.assignProperty(name, value, options);
    },
  });
  if (spec.type === 'boolean') define(`is${capitalized(name)}`, { writable: true, value: get });
  define(name, {
    get,
    set(value: unknown) {
      callMethod(this, setter, value);
    },
  });
}

/** Gives a class defaults, `getX`, `setX`, `isX` and `.x` for the spec's own properties. */
export function defineProperties(prototype: PropertyOwner, widgetSpec: WidgetSpec): void {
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
  Object.assign(prototype, { spec, propertiesByField, propertiesByName });
}
