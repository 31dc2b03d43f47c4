import fc from 'fast-check';
import { readXlsx } from 'hucre/xlsx';
import { expect, test, vi } from 'vitest';
import { ArraySource } from './array-source.js';
import { delimitedLine, readPasted } from './delimited.js';
import { exportParts } from './export.js';
import { readFields } from './fields.js';
import { GroupedLines, totalOf } from './lines.js';
import { readQuery } from './query.js';
import { readView } from './view.js';

const fields = readFields([
  { field: 'team', groupable: true },
  { field: 'done', type: 'boolean' },
  { field: 'pay', type: 'number', total: 'avg' },
  { field: 'due', type: 'date' },
]);

test('a mistake in the fields is named with its place', () => {
  expect(() => readFields([{ field: 'a', type: 'numbr' }])).toThrow(/fields\[0\]\.type.*number/);
  expect(() => readFields([{ field: 'a' }, { field: 'b', lable: 'B' }])).toThrow(/fields\[1\].*lable/);
  expect(() => readFields([{ field: 'a', total: 'sum' }])).toThrow(/total/);
  expect(() => readFields([{ field: '__proto__.a' }])).toThrow(/fields\[0\]\.field/);
});

test('a saved view outlives a change of the fields', () => {
  const saved = {
    order: ['pay', 'old'],
    sort: [{ field: 'old' }],
    filters: { old: { min: 1 } },
    groups: ['old'],
    widths: { pay: 1 },
  };
  const view = readView(saved, fields);
  expect(view).toMatchObject({
    order: ['pay', 'team', 'done', 'due'],
    sort: [],
    groups: [],
    widths: { pay: 48 },
  });
  expect(readView(JSON.parse(JSON.stringify(view)), fields)).toEqual(view);
});

test('nested groups have counts and totals, and only the items of open ones are fetched', async () => {
  const items = [
    ['b', true, 1],
    ['a', true, 2],
    ['a', false, 4],
    ['a', true, 9],
    ['a', true, null],
  ].map(([team, done, pay], id) => ({ id, team, done, pay }));
  const source = new ArraySource(items, fields, ({ id }) => id);
  const query = readQuery({ groups: ['team', 'done'], sort: [{ field: 'pay', descending: true }] }, fields);
  const range = vi.spyOn(source, 'range');
  const lines = new GroupedLines(
    source,
    query,
    fields,
    source.summarize(query),
    new Set(['["a"]', '["a",true]', '["b",true]']),
  );
  const average = (totals) => totalOf(fields.get('pay'), totals);
  const shown = (await lines.slice(0, 99)).map(({ group, item }) =>
    group ? `${group.value} ${group.count} ${average(group.totals)}` : item.id,
  );
  expect(shown).toEqual(['a 4 5', 'false 1 4', 'true 3 5.5', 3, 1, 4, 'b 1 1']);
  expect([average(lines.totals), range.mock.calls]).toEqual([4, [[1, 3, query]]]);
});

test('a replaced item moves only where the query depends on what has changed', () => {
  const source = new ArraySource(
    [
      { id: 1, pay: 2 },
      { id: 2, pay: 1 },
    ],
    fields,
    ({ id }) => id,
  );
  const query = readQuery({ sort: [{ field: 'pay' }] }, fields);
  source.count(query);
  source.replace({ id: 1, pay: 2, team: 'a' });
  expect(source.range(0, 2, query)).toEqual([
    { id: 2, pay: 1 },
    { id: 1, pay: 2, team: 'a' },
  ]);
  source.replace({ id: 1, pay: 0 });
  expect(source.range(0, 1, query)).toEqual([{ id: 1, pay: 0 }]);
});

test('copied cells are pasted as they were', () => {
  const cell = fc.string({ unit: fc.constantFrom(...'a"\'=-\t\r\n ,') });
  const table = fc.array(fc.array(cell, { minLength: 1 }), { minLength: 1 });
  const check = (rows) =>
    expect(readPasted(rows.map((row) => delimitedLine(row, '\t')).join(''))).toEqual(rows);
  fc.assert(
    fc.property(table, (rows) => void check(rows)),
    { seed: 20, numRuns: 500 },
  );
  expect(readPasted('"5" disk\tb')).toEqual([['"5" disk', 'b']]);
});

async function fileOf(format, items) {
  const parts = [];
  for await (const part of exportParts(
    format,
    [...fields.values()],
    (async function* () {
      yield items;
    })(),
  ))
    parts.push(Buffer.from(part));
  return Buffer.concat(parts);
}

test('an export keeps types, and text that looks like a formula stays text', async () => {
  const items = [
    { team: '=SUM(A1)', done: true, pay: '-1.5', due: new Date(2024, 2, 5) },
    { team: '007\u0001,"' },
  ];
  expect(`${await fileOf('csv', items)}`).toBe(
    '\uFEFFteam,done,pay,due\r\n\'=SUM(A1),true,-1.5,2024-03-05\r\n"007\u0001,""",,,\r\n',
  );
  const [sheet] = (await readXlsx(await fileOf('xlsx', items))).sheets;
  expect([sheet.rows[1], sheet.rows[2][0]]).toEqual([
    ['=SUM(A1)', true, -1.5, new Date('2024-03-05')],
    '007\u0001,"',
  ]);
  expect([...(sheet.cells?.values() ?? [])].filter(({ formula }) => formula)).toEqual([]);
});
