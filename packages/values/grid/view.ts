/** All that a user can arrange in a grid, as one JSON value. */
import { isRecord } from '../../protocol/index.js';
import { entryReader, isNumber, isTexts, type Fields } from './fields.js';
import { readQuery, type Query } from './query.js';

export interface ViewState extends Query {
  /** The names of the fields, in the order of their columns. */
  order: string[];
  widths: Record<string, number>;
  hidden: string[];
  frozenStart: string[];
  frozenEnd: string[];
  /** The open groups, each as the JSON of the values that lead to it. */
  open: string[];
}

export const NARROWEST_COLUMN = 48;
export const clampedWidth = (width: number): number =>
  Math.round(Math.max(NARROWEST_COLUMN, Math.min(width, 2000)));

export const queryOf = ({ search, filters, sort, groups }: Query): Query => ({
  search,
  filters,
  sort,
  groups,
});

/** A saved view outlives its fields: what it says of unknown ones is left out, and new ones come last. */
export function readView(given: unknown, fields: Fields): ViewState {
  const { take, finish } = entryReader(given ?? {}, 'viewState');
  const texts = (name: string) => [...new Set(take(name, 'a list of texts', isTexts))];
  const names = (name: string) => texts(name).filter((each) => fields.has(each));
  const entries = (name: string) =>
    Object.entries(take(name, 'an object', isRecord) ?? {}).filter(([each]) => fields.has(each));
  const isOutdated = (key: unknown) => isRecord(key) && !fields.get(`${key.field}`)?.sortable;
  const query = {
    search: take('search', 'a text', (value) => typeof value === 'string'),
    filters: Object.fromEntries(entries('filters').filter(([name]) => fields.get(name)?.filter !== 'none')),
    sort: take('sort', 'a list', Array.isArray)?.filter((key) => !isOutdated(key)),
    groups: names('groups').filter((name) => fields.get(name)?.groupable),
  };
  const [hidden, frozenStart] = [names('hidden'), names('frozenStart')];
  const view = {
    ...readQuery(query, fields, 'viewState'),
    order: [...new Set([...names('order'), ...fields.keys()])],
    widths: Object.fromEntries(
      entries('widths').flatMap(([name, width]) => (isNumber(width) ? [[name, clampedWidth(width)]] : [])),
    ),
    hidden: hidden.length < fields.size ? hidden : [],
    frozenStart,
    frozenEnd: names('frozenEnd').filter((name) => !frozenStart.includes(name)),
    open: texts('open'),
  };
  finish();
  return view;
}

/** The names of the visible columns, from the start to the end. */
export function shownNames({ order, hidden, frozenStart, frozenEnd }: ViewState): string[] {
  const side = (name: string) => +frozenEnd.includes(name) - +frozenStart.includes(name);
  return order.filter((name) => !hidden.includes(name)).sort((one, other) => side(one) - side(other));
}
