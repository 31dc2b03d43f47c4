import { wrongType } from '../../protocol/index.js';
import {
  fieldNamed,
  isObject,
  NORMALISERS,
  readFields,
  type CellValue,
  type Fields,
  type FieldSpec,
} from '../../values/grid/fields.js';
import { MOST_VALUES, orderOf, readQuery, type Query, type SortKey } from '../../values/grid/query.js';
import {
  MOST_GROUPS,
  type Change,
  type GroupSummary,
  type QuerySource,
  type Totals,
} from '../../values/grid/source.js';
import {
  dialectOf,
  type Dialect,
  type PostgresDatabase,
  type SqliteDatabase,
  type SqlRow,
} from './dialects.js';
import { identifier, ordering, Statement } from './statement.js';

export interface SqlSourceOptions {
  /** The table or view to read, such as `orders` or `sales.orders`. */
  table: string;
  /** The grid's fields. Each names a column. */
  fields: readonly FieldSpec[];
  /** A unique column without NULLs. By default `id`. */
  key?: string;
  /** The table that edits go to, where `table` is a view. */
  writeTo?: string;
  /** Columns with the values that all rows must have, such as `{ tenant: 7 }`. No query or edit reaches other rows. */
  where?: Readonly<Record<string, CellValue>>;
}

const SCAN_BATCH = 5000;

const tableName = (name: string) => name.split('.').map(identifier).join('.');

/** Answers a grid's queries from SQLite or PostgreSQL. Names come from its options alone, and values are parameters. */
export class SqlSource implements QuerySource<SqlRow> {
  readonly #dialect: Dialect;
  readonly #fields: Fields;
  readonly #table: string;
  readonly #writeTo: string;
  readonly #key: string;
  readonly #where: Readonly<Record<string, CellValue>>;

  constructor(
    database: SqliteDatabase | PostgresDatabase,
    { table, fields, key = 'id', writeTo = table, where = {} }: SqlSourceOptions,
  ) {
    if (!isObject(database) || !('prepare' in database || 'query' in database))
      throw wrongType('SqlSource', 'a database of better-sqlite3, node:sqlite or pg', database);
    if (typeof table !== 'string') throw wrongType('SqlSource: table', 'a name', table);
    this.#dialect = dialectOf(database);
    this.#fields = readFields(fields);
    this.#table = tableName(table);
    this.#writeTo = tableName(writeTo);
    this.#key = key;
    this.#where = where;
  }

  async #run(build: (statement: Statement) => string): Promise<SqlRow[]> {
    const statement = new Statement(this.#dialect, this.#fields);
    return (await this.#dialect.run(build(statement), statement.parameters)).filter(isObject);
  }

  #from(statement: Statement, query: Query): string {
    return `FROM ${this.#table} WHERE ${statement.equal(this.#where)} AND ${statement.matching(query)}`;
  }

  /** The key comes last, so that the order is the same each time. It follows the last direction, as an index can. */
  #order(query: Query): SortKey[] {
    const keys = orderOf(query);
    const position = keys.findIndex(({ field }) => field === this.#key);
    return position < 0
      ? [...keys, { field: this.#key, descending: keys.at(-1)?.descending }]
      : keys.slice(0, position + 1);
  }

  /** The key has no NULLs to place, which lets its index serve both directions. */
  #orderBy(keys: readonly SortKey[]): string {
    return `ORDER BY ${ordering(keys).replace(/ NULLS \w+$/, '')}`;
  }

  key(item: SqlRow): unknown {
    const key = item[this.#key];
    return typeof key === 'bigint' ? `${key}` : key;
  }

  async count(given?: Partial<Query>): Promise<number> {
    const query = readQuery(given, this.#fields);
    const [row] = await this.#run((statement) => `SELECT COUNT(*) AS count ${this.#from(statement, query)}`);
    return Number(row?.count);
  }

  async range(offset: number, limit: number, given?: Partial<Query>): Promise<SqlRow[]> {
    const query = readQuery(given, this.#fields);
    return this.#run(
      (statement) =>
        `SELECT * ${this.#from(statement, query)} ${this.#orderBy(this.#order(query))} LIMIT ${statement.bind(limit)} OFFSET ${statement.bind(offset)}`,
    );
  }

  /** Each batch starts after the last row of the one before, so no cursor stays open and no row is skipped. */
  async *scan(given?: Partial<Query>): AsyncGenerator<SqlRow[]> {
    const query = readQuery(given, this.#fields);
    const keys = this.#order(query);
    for (let last: unknown[] | undefined; ;) {
      const rows = await this.#run(
        (statement) =>
          `SELECT * ${this.#from(statement, query)} ${last ? `AND ${statement.after(keys, last)}` : ''} ${this.#orderBy(keys)} LIMIT ${SCAN_BATCH}`,
      );
      const end = rows[SCAN_BATCH - 1];
      last = end && keys.map(({ field }) => end[field]);
      if (rows.length) yield rows;
      if (!last) return;
    }
  }

  async summarize(given?: Partial<Query>): Promise<GroupSummary[]> {
    const query = readQuery(given, this.#fields);
    const groups = query.groups.map((name) => fieldNamed(this.#fields, name));
    const totalled = [...this.#fields.values()].filter(({ total }) => total);
    const columns = [
      ...groups.map(({ field }, at) => `${identifier(field)} AS "group ${at}"`),
      'COUNT(*) AS "all items"',
      ...totalled.map(({ field, total }, at) => {
        const column = identifier(field);
        return `${total === 'avg' ? 'sum' : total}(${column}) AS "total ${at}", COUNT(${column}) AS "count ${at}"`;
      }),
    ];
    const grouping =
      groups.length &&
      `GROUP BY ${query.groups.map(identifier).join(', ')} ORDER BY ${ordering(orderOf(query).slice(0, groups.length))} LIMIT ${MOST_GROUPS + 1}`;
    const rows = await this.#run(
      (statement) => `SELECT ${columns.join(', ')} ${this.#from(statement, query)} ${grouping || ''}`,
    );
    return rows.map((row) => {
      const totals: Totals = {};
      totalled.forEach(({ field }, at) => {
        if (Number(row[`count ${at}`]))
          totals[field] = [Number(row[`total ${at}`]), Number(row[`count ${at}`])];
      });
      const values = groups.map(({ type }, at) => NORMALISERS[type](row[`group ${at}`]));
      return { values, count: Number(row['all items']), totals };
    });
  }

  async distinct(name: string): Promise<CellValue[]> {
    const { field, read } = fieldNamed(this.#fields, name);
    const rows = await this.#run(
      (statement) =>
        `SELECT DISTINCT ${identifier(field)} FROM ${this.#table} WHERE ${statement.equal(this.#where)} ORDER BY ${ordering([{ field }])} LIMIT ${MOST_VALUES}`,
    );
    return [...new Set(rows.map(read))];
  }

  async find(key: unknown): Promise<SqlRow | undefined> {
    const [row] = await this.#run(
      (statement) =>
        `SELECT * FROM ${this.#table} WHERE ${statement.equal(this.#where)} AND ${statement.equal({ [this.#key]: key })}`,
    );
    return row;
  }

  /** Writes that one column, and only while it holds what the user saw. */
  async update({ key, field: name, value, old }: Change): Promise<boolean> {
    const { field, read } = fieldNamed(this.#fields, name);
    const row = await this.find(key);
    if (!row || read(row) !== old) return false;
    const changed = await this.#run(
      (statement) =>
        `UPDATE ${this.#writeTo} SET ${identifier(field)} = ${statement.bind(value)} WHERE ${statement.equal({ [field]: row[field], [this.#key]: key })} RETURNING 1`,
    );
    return changed.length > 0;
  }
}
