import fc from 'fast-check';
import pg from 'pg';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { ArraySource } from '../../values/grid/array-source.js';
import { readFields } from '../../values/grid/fields.js';
import { readQuery } from '../../values/grid/query.js';
import { lacksPostgres, startPostgres } from '../testing/services.js';
import { SqlSource } from './index.js';

const NAMES = ['ada', 'bob', 'öl', '50%', 'a_b', "o'x", 'a*[b', 'c\\d', null];
const specs = [
  { field: 'id', type: 'number' },
  { field: 'name' },
  { field: 'team', options: ['blue', 'red'] },
  { field: 'pay "net"', type: 'number', total: 'avg' },
  { field: 'due', type: 'date', groupable: true },
  { field: 'done', type: 'boolean' },
];
const fields = readFields(specs);
const itemOf = (id) => ({
  id,
  name: NAMES[id % 9],
  team: ['red', 'blue', null][id % 3],
  'pay "net"': id % 7 ? (id % 11) / 2 : null,
  due: id % 5 ? `2024-03-0${id % 5}` : null,
  done: id % 4 ? id % 4 > 1 : null,
});
const items = Array.from({ length: 200 }, (_, id) => itemOf(id));
const idsOf = (rows) => rows.map(({ id }) => id);

const some = (...values) => fc.constantFrom(...values);
const optional = (shape) => fc.record(shape, { requiredKeys: [] });
const queries = fc.record({
  search: some('', '', '', 'A', 'ÖL', '%', '_', "'", '*[', '\\', '2.5', '7 b', '"; DROP TABLE t; --'),
  filters: optional({
    name: optional({ contains: some('B', 'Ö', '%') }),
    team: fc.record({ values: fc.subarray(['red', 'blue', null]) }),
    id: optional({ min: some(0.5, 20), max: some(150, 1e12) }),
    due: optional({ min: some('2024-03-02'), max: some('2024-03-03') }),
    done: fc.record({ values: fc.subarray([true, false, null], { minLength: 1 }) }),
  }),
  groups: fc.shuffledSubarray(['team', 'due', 'done']),
  sort: fc
    .uniqueArray(fc.record({ field: some('team', 'pay "net"', 'due', 'done'), descending: fc.boolean() }), {
      selector: ({ field }) => field,
    })
    .map((keys) => [...keys, { field: 'id' }]),
});

async function sqlite() {
  const Database =
    process.getBuiltinModule('node:sqlite')?.DatabaseSync ?? (await import('better-sqlite3')).default;
  const database = new Database(':memory:');
  return { database, run: (sql) => database.exec(sql), stop: () => database.close() };
}

async function postgres() {
  const server = await startPostgres();
  const database = new pg.Pool({ connectionString: server.url });
  return { database, run: (sql) => database.query(sql), stop: () => database.end().finally(server.stop) };
}

for (const open of [sqlite, postgres])
  describe.skipIf(open === postgres && lacksPostgres())(open.name, () => {
    let opened;
    const sourceOf = (table, options) => new SqlSource(opened.database, { table, fields: specs, ...options });

    async function fill(table, rows) {
      const literal = (value) =>
        typeof value === 'string' ? `'${value.replaceAll("'", "''")}'` : `${value}`;
      await opened.run(
        `CREATE TABLE ${table} (id integer PRIMARY KEY, name text, team text, "pay ""net""" numeric, due date, done boolean)`,
      );
      await opened.run(
        `INSERT INTO ${table} VALUES ${rows.map((row) => `(${Object.values(row).map(literal)})`)}`,
      );
    }

    beforeAll(async () => {
      opened = await open();
      await fill('t', items);
      await fill('edited', items);
      await fill(
        'large',
        Array.from({ length: 10_500 }, (_, id) => itemOf(id)),
      );
    }, 60_000);
    afterAll(() => opened?.stop());

    test('any query has the answer that an array gives', async () => {
      const [source, array] = [sourceOf('t'), new ArraySource(items, fields, ({ id }) => id)];
      const check = async (given) => {
        const query = readQuery(given, fields);
        expect(await source.count(query)).toBe(array.count(query));
        expect(idsOf(await source.range(2, 50, query))).toEqual(idsOf(array.range(2, 50, query)));
        expect(await source.summarize(query)).toEqual(array.summarize(query));
      };
      await fc.assert(fc.asyncProperty(queries, check), { seed: 20, numRuns: 200 });
      expect(await source.distinct('due')).toEqual(array.distinct('due'));
    }, 30_000);

    test('a scan gives each row once and in order, across empty cells', async () => {
      const source = sourceOf('large');
      for (const descending of [false, true]) {
        const query = {
          sort: [
            { field: 'done', descending },
            { field: 'due', descending: !descending },
            { field: 'pay "net"', descending },
          ],
        };
        const scanned = [];
        for await (const rows of source.scan(query)) scanned.push(...idsOf(rows));
        expect(scanned).toEqual(idsOf(await source.range(0, 20_000, query)));
      }
    });

    test('of two changes to one cell the second is refused, and other cells of the row are kept', async () => {
      const source = sourceOf('edited');
      const change = (field, old, value) => source.update({ key: 1, field, old, value });
      const results = await Promise.all([
        change('name', 'bob', 'one'),
        change('name', 'bob', 'two'),
        change('due', '2024-03-01', null),
        change('done', false, true),
      ]);
      expect([results[0] !== results[1], results[2], results[3]]).toEqual([true, true, true]);
      const row = await source.find(1);
      expect(['name', 'due', 'done'].map((name) => fields.get(name).read(row))).toEqual([
        results[0] ? 'one' : 'two',
        null,
        true,
      ]);
    });

    test('`where` hides other rows from reading and from writing', async () => {
      const source = sourceOf('edited', { where: { team: 'red' } });
      expect([await source.count(), await source.distinct('team'), await source.find(4)]).toEqual([
        67,
        ['red'],
        undefined,
      ]);
      expect(await source.update({ key: 4, field: 'name', old: 'a_b', value: 'x' })).toBe(false);
    });

    test('a name that is no field is refused', async () => {
      await expect(sourceOf('t').range(0, 1, { sort: [{ field: 'id; --' }] })).rejects.toThrow(
        /query\.sort\[0\]\.field/,
      );
      await expect(sourceOf('t').count({ filters: { id: { min: '1 OR 1' } } })).rejects.toThrow(
        /query\.filters\.id\.min/,
      );
    });
  });
