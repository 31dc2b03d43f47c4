import {
  CalendarDay,
  didYouMean,
  isInertUrl,
  isRecord,
  isScriptUrl,
  numeral,
  quote,
  readDecimal,
  wrongType,
  ZfuseError,
} from '../protocol/index.js';
import type { PropertySpec, ValueTypes } from './spec.js';

interface Kind {
  readonly expected: string;
  /** The value of a property that has no default of its own. */
  readonly empty: unknown;
  /** The value as the property holds it, or `undefined` when it is not of this kind. */
  read(value: unknown, property: PropertySpec): unknown;
  /** What text in markup stands for, where that is not the text itself. */
  fromText?(text: string): unknown;
}

const NUMERAL = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;
const INSTANT = /^\d{4}-\d\d-\d\d(T\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[-+]\d\d:\d\d))?$/;

const textKind = (expected: string): Kind => ({
  expected,
  empty: '',
  read: (value) => (typeof value === 'string' ? value : undefined),
});

const numberKind: Kind = {
  expected: 'a number',
  empty: null,
  read: (value) => (Number.isFinite(value) ? value : undefined),
  fromText: (text) => (NUMERAL.test(text) ? Number(text) : text || null),
};

/** As long as the longest text that an input reads. */
const LONGEST_NUMERAL = 1000;

/** A numeral with no exponent, plus sign or leading zero. Trailing zeros are the decimal's scale, and stay. */
function readNumeral(value: unknown): string | undefined {
  // Such a double may already have lost digits.
  if (typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER) return undefined;
  const text = /string|number|bigint/.test(typeof value) ? String(value) : '';
  const decimal = text.length <= LONGEST_NUMERAL && readDecimal(text);
  return decimal ? numeral(decimal) : undefined;
}

function readLong(value: unknown): number | string | undefined {
  const digits = readNumeral(value)?.replace(/\.0+$/, '');
  if (!digits || digits.includes('.') || BigInt.asIntN(64, BigInt(digits)) !== BigInt(digits))
    return undefined;
  return Number.isSafeInteger(+digits) ? +digits : digits;
}

function readDate(value: unknown): Date | undefined {
  if (value instanceof Date) return Number.isNaN(+value) ? undefined : value;
  if (typeof value !== 'string' || !INSTANT.test(value)) return undefined;
  // Engines read 30 February as a day in March.
  const day = value.slice(0, 10);
  if (!new Date(day).toJSON()?.startsWith(day)) return undefined;
  return readDate(value === day ? new CalendarDay(`${day}T00:00`) : new Date(value));
}

const KINDS: Record<keyof ValueTypes, Kind> = {
  string: {
    ...textKind('a string'),
    read: (value) => (typeof value === 'string' || Number.isFinite(value) ? String(value) : undefined),
  },
  html: textKind('a string'),
  url: textKind('a URL'),
  media: textKind('a URL'),
  int: numberKind,
  number: numberKind,
  long: {
    expected: 'a 64-bit whole number, in a string if it has over 15 digits',
    empty: null,
    read: readLong,
    fromText: (text) => text || null,
  },
  decimal: {
    expected: 'a decimal such as "1234.50", in a string if it has over 15 digits',
    empty: null,
    read: readNumeral,
    fromText: (text) => text || null,
  },
  boolean: {
    expected: 'true or false',
    empty: false,
    read: (value) => (typeof value === 'boolean' ? value : undefined),
    fromText: (text) => (/^(true|false)$/i.test(text) ? text.toLowerCase() === 'true' : text || null),
  },
  enum: {
    expected: 'one of',
    empty: '',
    read: (value, { values }) => values?.find((allowed) => allowed === value),
    fromText: (text) => text || null,
  },
  length: {
    expected: 'a CSS length such as "20px"',
    empty: '',
    read(value) {
      if (typeof value !== 'number' && typeof value !== 'string') return undefined;
      const css = String(value);
      if (NUMERAL.test(css)) return `${css}px`;
      return /[;{}]/.test(css) ? undefined : css;
    },
  },
  flex: {
    expected: 'a share such as 1, or "min"',
    empty: '',
    read(value) {
      const share = typeof value === 'object' ? '?' : String(value);
      if (share === 'false' || share === '0') return '';
      return /^(\d+(\.\d+)?|true|min|)$/.test(share) ? share : undefined;
    },
  },
  code: {
    expected: 'source text or {"$ref": name}',
    empty: '',
    read: (value) => (isRecord(value) || /string|function/.test(typeof value) ? value : undefined),
  },
  date: {
    expected: 'an ISO 8601 date such as "2024-03-05" or "2024-03-05T09:30:00Z"',
    empty: null,
    read: readDate,
    fromText: (text) => text || null,
  },
  json: { expected: 'data', empty: null, read: (value) => value },
};

export function defaultOf(property: PropertySpec): unknown {
  return property.default ?? KINDS[property.type].empty;
}

function checkNumber({ type, min = -Infinity, max = Infinity }: PropertySpec, value: number, place: string) {
  if (type === 'int' && !Number.isSafeInteger(value)) throw wrongType(place, 'a whole number', value);
  if (value < min) throw wrongType(place, `${min} or more`, value);
  if (value > max) throw wrongType(place, `${max} or less`, value);
}

/**
 * Returns a JSON value as the property holds it, or throws an error that starts with `place`.
 * `null` gives the default. URLs are checked apart, by `urlProblem`.
 */
export function checkValue(property: PropertySpec, value: unknown, place: string): unknown {
  if (value == null) return defaultOf(property);
  const kind = KINDS[property.type];
  const result = kind.read(value, property);
  if (typeof result === 'number' && property.type !== 'json') checkNumber(property, result, place);
  else if (result && /long|decimal/.test(property.type)) checkNumber(property, +result, place);
  if (result !== undefined) return result;
  const { values } = property;
  if (!values) throw wrongType(place, kind.expected, value);
  const error = wrongType(place, `${kind.expected} ${values.map(quote).join(', ')}`, value);
  if (typeof value === 'string') error.message += `.${didYouMean(value, values)}`;
  throw error;
}

/** Like `checkValue`, for markup and for code: text may spell any type, and any scalar may be text. */
export function coerceValue(property: PropertySpec, value: unknown, place: string): unknown {
  const kind = KINDS[property.type];
  if (typeof value === 'string' && kind.fromText)
    return checkValue(property, kind.fromText(value.trim()), place);
  const asText = kind.empty === '' && /number|bigint|boolean/.test(typeof value);
  return checkValue(property, asText ? String(value) : value, place);
}

/** The refusal of a URL that would run code, if `value` is one. */
export function urlProblem(property: PropertySpec, value: unknown, place: string): ZfuseError | undefined {
  const { type } = property;
  if ((type !== 'url' && type !== 'media') || !value) return undefined;
  const address = String(value);
  if (!isScriptUrl(address, type === 'media') || isInertUrl(address)) return undefined;
  return new ZfuseError('script-url', `${place}: the URL ${quote(address)} is refused, as it can run code.`);
}

export const PROPERTY_TYPES = Object.keys(KINDS);
