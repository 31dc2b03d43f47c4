import { fieldNamed, type CellValue, type Field, type Fields } from '../../values/grid/fields.js';
import { searchWords, type Filter, type Query, type SortKey } from '../../values/grid/query.js';
import type { Dialect } from './dialects.js';

export const identifier = (name: string): string => `"${name.replaceAll('"', '""')}"`;

const all = (conditions: readonly string[]) => conditions.join(' AND ') || '1 = 1';
const any = (conditions: readonly string[]) => `(${conditions.join(' OR ') || '1 = 0'})`;

/** Empty cells come first, as in a grid over an array. */
export const ordering = (keys: readonly SortKey[]): string =>
  keys
    .map(
      ({ field, descending }) => `${identifier(field)} ${descending ? 'DESC NULLS LAST' : 'ASC NULLS FIRST'}`,
    )
    .join(', ');

/** Builds the parts of one statement, and collects their values. Ask for the parts in the order of the text. */
export class Statement {
  readonly parameters: unknown[] = [];

  constructor(
    private readonly dialect: Dialect,
    private readonly fields: Fields,
  ) {}

  bind = (value: unknown): string =>
    this.dialect.placeholder(this.parameters.push(this.dialect.parameter(value)));

  /** The columns hold exactly these values. */
  equal(values: Readonly<Record<string, unknown>>): string {
    return all(
      Object.entries(values).map(
        ([name, value]) => `${identifier(name)} ${value == null ? 'IS NULL' : `= ${this.bind(value)}`}`,
      ),
    );
  }

  matching({ filters, search }: Query): string {
    const conditions = Object.entries(filters).flatMap(([name, filter]) =>
      this.#filter(fieldNamed(this.fields, name), filter),
    );
    for (const { word, number } of searchWords(search)) {
      const ways = [...this.fields.values()].flatMap((field) => {
        if (field.type === 'text') return this.#filter(field, { contains: word });
        return field.type === 'number' && number !== undefined
          ? this.#filter(field, { values: [number] })
          : [];
      });
      conditions.push(any(ways));
    }
    return all(conditions);
  }

  /** The rows that come after the one with these values. */
  after(keys: readonly SortKey[], values: readonly unknown[]): string {
    const ways = keys.flatMap(({ field, descending }, index) => {
      const [column, value] = [identifier(field), values[index]];
      if (value == null && descending) return [];
      const same = this.equal(
        Object.fromEntries(keys.slice(0, index).map((key, at) => [key.field, values[at]])),
      );
      if (value == null) return `${same} AND ${column} IS NOT NULL`;
      const mayBeEmpty = descending && index < keys.length - 1;
      return `${same} AND (${column} ${descending ? '<' : '>'} ${this.bind(value)}${mayBeEmpty ? ` OR ${column} IS NULL` : ''})`;
    });
    return any(ways);
  }

  #filter(field: Field, { contains, min, max, values }: Filter): string[] {
    const column = identifier(field.field);
    const bound = (value: CellValue) => this.dialect.comparable(this.bind(value), field, value);
    const conditions: string[] = [];
    if (contains) conditions.push(this.dialect.contains(column, contains, this.bind));
    if (min !== undefined) conditions.push(`${column} >= ${bound(min)}`);
    if (max !== undefined) conditions.push(`${column} <= ${bound(max)}`);
    if (!values) return conditions;
    const listed = values.filter((value) => value !== null);
    const ways = listed.length ? [`${column} IN (${listed.map(bound).join(', ')})`] : [];
    if (values.includes(null)) ways.push(`${column} IS NULL`);
    if (values.includes(null) && field.type === 'text') ways.push(`CAST(${column} AS text) = ''`);
    return [...conditions, any(ways)];
  }
}
