/** What a grid asks of a source, as plain data. */
import { isRecord, wrongType } from '../../protocol/index.js';
import {
  entryReader,
  fieldNamed,
  fitsField,
  isFlag,
  isText,
  isTexts,
  type CellValue,
  type Field,
  type Fields,
} from './fields.js';

/** Each part that is there must hold. `min` and `max` are inclusive, and `contains` ignores case. */
export interface Filter {
  contains?: string;
  min?: number | string;
  max?: number | string;
  values?: CellValue[];
}

export interface SortKey {
  field: string;
  descending?: boolean;
}

export interface Query {
  /** Each word must be part of a text field, or be the whole of a number field. */
  search: string;
  filters: Record<string, Filter>;
  sort: SortKey[];
  /** The items are ordered by these fields first. */
  groups: string[];
}

export const LONGEST_SEARCH = 200;
/** The most values of a set filter. */
export const MOST_VALUES = 1000;

const isSearch = (value: unknown): value is string =>
  isText(value) && value.length <= LONGEST_SEARCH && !value.includes('\0');
const SEARCH = `a text of at most ${LONGEST_SEARCH} characters`;

function readFilter(given: unknown, field: Field, place: string): Filter {
  const { take, finish } = entryReader(given, place);
  const isBound = (value: unknown): value is number | string => fitsField(field, value);
  const isSet = (value: unknown): value is CellValue[] =>
    Array.isArray(value) && value.length <= MOST_VALUES && value.every((each) => fitsField(field, each));
  if (field.filter === 'none') throw wrongType(place, 'a field that has a filter', field.field);
  const filter: Filter = {
    values: take('values', `at most ${MOST_VALUES} values of type ${field.type}`, isSet),
  };
  if (field.type === 'text') filter.contains = take('contains', SEARCH, isSearch);
  else if (field.type !== 'boolean')
    for (const side of ['min', 'max'] as const) filter[side] = take(side, `a ${field.type}`, isBound);
  finish();
  return Object.fromEntries(Object.entries(filter).filter(([, value]) => value !== undefined));
}

function readSortKey(given: unknown, fields: Fields, place: string): SortKey {
  const { take, finish } = entryReader(given, place);
  const { field, sortable } = fieldNamed(fields, take('field', 'a text', isText), `${place}.field`);
  const descending = take('descending', 'true or false', isFlag);
  finish();
  if (!sortable) throw wrongType(`${place}.field`, 'a sortable field', field);
  return descending ? { field, descending } : { field };
}

/** Checks a query from outside against the fields, and fills in the parts that it lacks. */
export function readQuery(given: unknown, fields: Fields, place = 'query'): Query {
  const { take, finish } = entryReader(given ?? {}, place);
  const filters = Object.entries(take('filters', 'an object', isRecord) ?? {}).map(([name, filter]) => [
    name,
    readFilter(filter, fieldNamed(fields, name, `${place}.filters`), `${place}.filters.${name}`),
  ]);
  const sort = (take('sort', 'a list', Array.isArray) ?? []).map((key, index) =>
    readSortKey(key, fields, `${place}.sort[${index}]`),
  );
  if (new Set(sort.map(({ field }) => field)).size < sort.length)
    throw wrongType(`${place}.sort`, 'each field once', sort);
  const groups = [...new Set(take('groups', 'a list of texts', isTexts))];
  for (const name of groups)
    if (!fieldNamed(fields, name, `${place}.groups`).groupable)
      throw wrongType(`${place}.groups`, 'groupable fields', name);
  const search = take('search', SEARCH, isSearch) ?? '';
  finish();
  return { search, filters: Object.fromEntries(filters), sort, groups };
}

/** The whole order of the items: the groups, each in the direction of its own sort, and then the other keys. */
export function orderOf({ groups, sort }: Query): SortKey[] {
  return [
    ...groups.map((field) => sort.find((key) => key.field === field) ?? { field }),
    ...sort.filter(({ field }) => !groups.includes(field)),
  ];
}

/** The words of a search, in lower case, each with the number that it spells. */
export function searchWords(search: string): { word: string; number: number | undefined }[] {
  return [...new Set(search.toLowerCase().match(/\S+/g))].map((word) => ({
    word,
    number: /^-?\d{1,15}(\.\d+)?$/.test(word) ? +word : undefined,
  }));
}
