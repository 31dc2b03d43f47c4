import type { CellValue, Field } from '../../values/grid/fields.js';

export type SqlRow = Record<string, unknown>;

/** A database of `better-sqlite3`, or a `DatabaseSync` of `node:sqlite`. */
export interface SqliteDatabase {
  prepare(sql: string): { all(...parameters: never[]): unknown[] };
}

/** A `Pool` or a `Client` of `pg`. */
export interface PostgresDatabase {
  query(sql: string, parameters: unknown[]): Promise<{ rows: unknown[] }>;
}

/** What differs between the databases. */
export interface Dialect {
  run(sql: string, parameters: unknown[]): Promise<unknown[]>;
  /** The placeholder of a parameter. `number` counts from 1. */
  placeholder(number: number): string;
  /** A value as the driver takes it. */
  parameter(value: unknown): unknown;
  /** Makes a placeholder comparable with the field, whatever type its column has. */
  comparable(placeholder: string, field: Field, value: CellValue): string;
  /** The condition that a column has `text` in it, whatever the case. */
  contains(column: string, text: string, bind: (value: unknown) => string): string;
}

/** SQLite's LIKE knows the case of ASCII alone, so each letter is written in both cases. */
function globOf(text: string): string {
  const classOf = (letter: string) => {
    const cases = new Set(
      [letter, letter.toLowerCase(), letter.toUpperCase()].filter((each) => [...each].length === 1),
    );
    return cases.size > 1 || '*?['.includes(letter) ? `[${[...cases].join('')}]` : letter;
  };
  return `*${[...text].map(classOf).join('')}*`;
}

const likeOf = (text: string) => `%${text.replace(/[\\%_]/g, '\\$&')}%`;

export function dialectOf(database: SqliteDatabase | PostgresDatabase): Dialect {
  if ('prepare' in database)
    return {
      async run(sql, parameters) {
        // The drivers are synchronous, so other requests get their turn between two statements.
        await new Promise(setImmediate);
        const statement = database.prepare(sql);
        return Reflect.apply(statement.all, statement, parameters);
      },
      placeholder: () => '?',
      parameter: (value) => (typeof value === 'boolean' ? +value : value),
      comparable: (placeholder) => placeholder,
      contains: (column, text, bind) =>
        /^[ -~]*$/.test(text)
          ? `${column} LIKE ${bind(likeOf(text))} ESCAPE '\\'`
          : `${column} GLOB ${bind(globOf(text))}`,
    };
  return {
    run: async (sql, parameters) => (await database.query(sql, parameters)).rows,
    placeholder: (number) => `$${number}`,
    parameter: (value) => value,
    comparable: (placeholder, { type }, value) =>
      type === 'number'
        ? `${placeholder}::${Number.isSafeInteger(value) ? 'bigint' : 'numeric'}`
        : placeholder,
    contains: (column, text, bind) => `${column}::text ILIKE ${bind(likeOf(text))}`,
  };
}
