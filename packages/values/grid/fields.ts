/** Columns as data: what a field's type means for its values. */
import { isRecord, quote, wrongType, ZfuseError } from '../../protocol/index.js';
import { fieldReader } from '../rows/ordering.js';

const TYPES = ['text', 'number', 'date', 'boolean'] as const;
const TOTALS = ['sum', 'avg', 'min', 'max'] as const;
const FILTERS = ['text', 'range', 'set', 'none'] as const;
const ALIGNMENTS = ['start', 'center', 'end'] as const;

/** A cell's value. A date is a day, as `2024-03-05`, and an empty cell is `null`. */
export type CellValue = string | number | boolean | null;

/** One entry of a grid's `fields`. */
export interface FieldSpec {
  /** The name of the items' property, or a path such as `customer.name`. */
  field: string;
  label?: string;
  type?: (typeof TYPES)[number];
  /** The pattern of a number or a date. */
  format?: string;
  /** In pixels. Columns without it share the free room. */
  width?: number;
  align?: (typeof ALIGNMENTS)[number];
  /** The only texts that the field may hold. */
  options?: readonly string[];
  filter?: (typeof FILTERS)[number];
  sortable?: boolean;
  /** Whether users may group by it. By default, those with a set filter. */
  groupable?: boolean;
  total?: (typeof TOTALS)[number];
  editable?: boolean;
  constraint?: string;
  /** The column is dropped where the grid is narrow. */
  lesser?: boolean;
}

type Defaulted = 'label' | 'type' | 'align' | 'filter' | 'sortable' | 'groupable';

export interface Field extends Omit<FieldSpec, Defaulted>, Required<Pick<FieldSpec, Defaulted>> {
  read(item: unknown): CellValue;
}

/** Unlike `isRecord`, it takes the instances of classes too. */
export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && !!value;
export const isText = (value: unknown): value is string => typeof value === 'string';
export const isFlag = (value: unknown): value is boolean => typeof value === 'boolean';
export const isNumber = (value: unknown): value is number => Number.isFinite(value);
export const isTexts = (value: unknown): value is string[] => Array.isArray(value) && value.every(isText);
export const isDay = (value: unknown): value is string =>
  isText(value) && /^(?!0000)\d{4}-\d\d-\d\d$/.test(value) && !!new Date(value).toJSON()?.startsWith(value);

const padded = (number: number, length = 2) => `${number}`.padStart(length, '0');

/** Takes values as programs and database drivers give them. */
export const NORMALISERS: Record<Field['type'], (value: unknown) => CellValue> = {
  text: (value) => (value == null || value === '' ? null : `${value}`),
  number: (value) => (value == null || value === '' || isNaN(Number(value)) ? null : Number(value)),
  boolean: (value) => (value == null ? null : !!value),
  date(value) {
    const date = typeof value === 'number' ? new Date(value) : value;
    if (!(date instanceof Date)) return date ? `${date}`.slice(0, 10) : null;
    if (isNaN(+date)) return null;
    return `${padded(date.getFullYear(), 4)}-${padded(date.getMonth() + 1)}-${padded(date.getDate())}`;
  },
};

/** Whether a value from outside has the field's type. No database takes a NUL in text. */
export function fitsField({ type }: Field, value: unknown): value is CellValue {
  if (value === null) return true;
  if (type === 'text') return isText(value) && !value.includes('\0');
  return { number: isNumber, date: isDay, boolean: isFlag }[type](value);
}

/** Reads the entries of a record from outside, each with its check. `finish` refuses those that were not read. */
export function entryReader(given: unknown, place: string) {
  if (!isRecord(given)) throw wrongType(place, 'an object', given);
  const known: string[] = [];
  const take = <Value>(name: string, expected: string, fits: (value: unknown) => value is Value) => {
    const value = given[name];
    known.push(name);
    if (value == null) return undefined;
    if (fits(value)) return value;
    throw wrongType(`${place}.${name}`, expected, value);
  };
  return {
    take,
    oneOf: <Name extends string>(name: string, names: readonly Name[]) =>
      take(name, names.join(' or '), (value): value is Name => names.some((each) => each === value)),
    finish() {
      const other = Object.keys(given).find((name) => !known.includes(name));
      if (other !== undefined) throw wrongType(place, `only ${known.join(', ')}`, other);
    },
  };
}

/** Whether a date's format has hours, minutes or seconds, or a style of time as `medium+short` has. */
const showsTime = (format = ''): boolean =>
  /[HhKkms]|\w\+\w/.test(format.replace(/'[^']*'|^(short|medium)$/g, ''));

function readField(given: unknown, place: string): Field {
  const { take, oneOf, finish } = entryReader(given, place);
  const flag = (name: string) => take(name, 'true or false', isFlag);
  const field = take('field', 'a text', isText);
  if (!field || /(^|\.)(__proto__|constructor|prototype)(\.|$)/.test(field))
    throw wrongType(`${place}.field`, 'the name of a property', field);
  const type = oneOf('type', TYPES) ?? 'text';
  const options = take('options', 'a list of texts', isTexts);
  const filter =
    oneOf('filter', FILTERS) ?? (options || type === 'boolean' ? 'set' : type === 'text' ? 'text' : 'range');
  const total = oneOf('total', TOTALS);
  const isMismatch =
    (total && type !== 'number' && 'total') ||
    (options && type !== 'text' && 'options') ||
    (((filter === 'text' && type !== 'text') || (filter === 'range' && /text|boolean/.test(type))) &&
      'filter');
  if (isMismatch)
    throw new ZfuseError('wrong-type', `${place}.${isMismatch} does not go with the type ${quote(type)}.`);
  const [normalise, readPath] = [NORMALISERS[type], fieldReader(field)];
  const result: Field = {
    field,
    type,
    options,
    filter,
    total,
    label: take('label', 'a text', isText) ?? field,
    format: take('format', 'a text', isText),
    width: take('width', 'a number of pixels', isNumber),
    align: oneOf('align', ALIGNMENTS) ?? (type === 'number' ? 'end' : 'start'),
    sortable: flag('sortable') ?? true,
    groupable: flag('groupable') ?? filter === 'set',
    editable: flag('editable'),
    constraint: take('constraint', 'a text', isText),
    lesser: flag('lesser'),
    read: field.includes('.')
      ? (item) => normalise(readPath(item))
      : (item) => normalise(isObject(item) ? item[field] : null),
  };
  finish();
  if (type === 'date' && showsTime(result.format))
    throw new ZfuseError(
      'wrong-type',
      `${place}.format shows a time, but a date is a day. Give a time as text.`,
    );
  return result;
}

/** A grid's fields, by name and in their order. */
export type Fields = ReadonlyMap<string, Field>;

export function readFields(given: unknown): Fields {
  if (!Array.isArray(given)) throw wrongType('fields', 'a list', given);
  const fields = new Map<string, Field>();
  given.forEach((entry, index) => {
    const field = readField(entry, `fields[${index}]`);
    if (fields.has(field.field)) throw wrongType(`fields[${index}].field`, 'a name of its own', field.field);
    fields.set(field.field, field);
  });
  return fields;
}

export function fieldNamed(fields: Fields, name: unknown, place = 'field'): Field {
  const field = isText(name) && fields.get(name);
  if (!field) throw wrongType(place, `one of ${[...fields.keys()].join(', ')}`, name);
  return field;
}

/** Sets a property of `item` by its path, and makes the objects on the way. */
export function writeField(item: unknown, path: string, value: unknown): void {
  const [name = '', ...rest] = path.split('.');
  if (!isObject(item)) throw wrongType(`The holder of ${path}`, 'an object', item);
  if (!rest.length || Reflect.get(item, name) == null)
    Object.assign(item, { [name]: rest.length ? {} : value });
  if (rest.length) writeField(Reflect.get(item, name), rest.join('.'), value);
}
