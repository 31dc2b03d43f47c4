/** All that an expression can reach of a value. No constructor, prototype or global object is among it. */
import { capitalized } from '../../catalog/base.js';
import { isRecord, quote, ZfuseError } from '../../protocol/index.js';
import { sizeOf, toText } from './coercion.js';

/** An object whose entries are computed, such as a scope's attributes or a message bundle. */
export abstract class Lookup {
  abstract get(key: string): unknown;
}

const MACHINERY = /^(constructor|prototype|caller|callee|arguments|__\w+__)$/;

function plainMember(base: NonNullable<unknown>, key: string): unknown {
  // As keys of plain data, these names are harmless.
  const isData = () => isRecord(base) && Object.prototype.propertyIsEnumerable.call(base, key);
  if (MACHINERY.test(key) && !isData()) return undefined;
  const value: unknown = Reflect.get(Object(base), key);
  if (typeof value !== 'function') return value === globalThis ? undefined : value;
  const builtIn: unknown = Reflect.get(
    typeof base === 'function' ? Function.prototype : Object.prototype,
    key,
  );
  return value === builtIn ? undefined : value;
}

/** `base.key`: a map's entry, a property, or what `getKey()` or `isKey()` gives. Otherwise `null`. */
export function memberOf(base: unknown, key: unknown): unknown {
  if (base == null || key == null) return null;
  if (base instanceof Map) return base.get(key) ?? base.get(toText(key)) ?? null;
  const name = toText(key);
  if (base instanceof Lookup) return base.get(name) ?? null;
  const value = plainMember(base, name);
  if (value !== undefined) return value;
  if (/^\d+$/.test(name)) return plainMember(base, 'get') ? callMethod(base, 'get', [Number(name)]) : null;
  const getter = plainMember(base, `get${capitalized(name)}`) ?? plainMember(base, `is${capitalized(name)}`);
  return (typeof getter === 'function' && name ? getter.call(base) : null) ?? null;
}

/** `base.key = value`: a map's entry, a property, or a call of `setKey(value)`. */
export function setMember(base: object, key: unknown, value: unknown): void {
  const name = toText(key);
  if (base instanceof Map) return void base.set(base.has(key) || !base.has(name) ? key : name, value);
  const setter = name in base ? undefined : plainMember(base, `set${capitalized(name)}`);
  if (typeof setter === 'function') return void setter.call(base, value);
  const isGuarded = MACHINERY.test(name) || base instanceof Lookup || base === globalThis;
  const hasOnlyGetter = !(name in base) && !lacksMember(base, name);
  if (isGuarded || hasOnlyGetter || !Reflect.set(base, name, value))
    throw new ZfuseError('not-assignable', `The property ${quote(name)} is read-only.`);
}

export function callMethod(base: unknown, key: unknown, args: unknown[]): unknown {
  if (base == null) return null;
  const name = toText(key);
  const method = plainMember(base, name);
  if (typeof method === 'function') return method.apply(base, args) ?? null;
  // Pages written for Java call these on texts and lists.
  const size = /^(size|length|isEmpty)$/.test(name) ? sizeOf(base) : undefined;
  if (size !== undefined) return name === 'isEmpty' ? !size : size;
  throw new ZfuseError('no-method', `There is no method ${quote(name)} on ${quote(base)}.`);
}

/** Whether `base` is an object of the app's on which `name` means nothing, as opposed to holding `null`. */
export function lacksMember(base: unknown, name: string): boolean {
  if (!base || typeof base !== 'object' || base instanceof Map || base instanceof Lookup) return false;
  return [name, `get${capitalized(name)}`, `is${capitalized(name)}`].every((key) => !(key in base));
}
