/** The conversions of JSP's expression language. */
import { isRecord, quote, ZfuseError } from '../../protocol/index.js';

export function toText(value: unknown): string {
  if (value == null) return '';
  if (value instanceof Date) return value.toJSON() ?? '';
  return isRecord(value) && typeof value.toString !== 'function' ? '[object Object]' : String(value);
}

export function toNumber(value: unknown): number {
  if (typeof value === 'number') return value;
  if (value == null) return 0;
  const number = /string|bigint/.test(typeof value) || value instanceof Date ? Number(value) : NaN;
  if (Number.isNaN(number)) throw new ZfuseError('wrong-type', `Expected a number, got ${quote(value)}.`);
  return number;
}

/** Text is true only where it spells "true". */
export function toBoolean(value: unknown): boolean {
  return typeof value === 'string' ? value.trim().toLowerCase() === 'true' : !!value;
}

/** The number of entries of a text or a collection. */
export function sizeOf(value: unknown): number | undefined {
  if (value == null) return 0;
  if (typeof value === 'string' || Array.isArray(value)) return value.length;
  if (isRecord(value)) return Object.keys(value).length;
  const size: unknown = Reflect.get(Object(value), 'size');
  const count: unknown = typeof size === 'function' ? size.call(value) : size;
  return typeof count === 'number' ? count : undefined;
}

const isNumeric = (value: unknown) => typeof value === 'number' || typeof value === 'bigint';

export function areEqual(a: unknown, b: unknown): boolean {
  if (a == null || b == null) return a == null && b == null;
  if (a instanceof Date && b instanceof Date) return +a === +b;
  if (typeof a === 'object' || typeof b === 'object') return a === b;
  // Where JSP throws for text that is no number, this is simply unequal: the text may be a user's.
  if (isNumeric(a) || isNumeric(b)) return typeof a === typeof b ? a === b : Number(a) === Number(b);
  return typeof a === 'boolean' || typeof b === 'boolean' ? toBoolean(a) === toBoolean(b) : a === b;
}

/** Negative, zero or positive; `NaN` where only one side is null, so that every comparison is false. */
export function compare(a: unknown, b: unknown): number {
  if (a == null || b == null) return a == null && b == null ? 0 : NaN;
  const [left, right] = typeof a === typeof b && typeof a !== 'object' ? [a, b] : [toNumber(a), toNumber(b)];
  return left < right ? -1 : left > right ? 1 : 0;
}
