import fc from 'fast-check';
import { expect, test } from 'vitest';
import { comparison, RowWindow, sortedInRuns, sortedItems } from '../index.js';

test('a window has one row for each of its items, whatever happens to the model', () => {
  const small = fc.nat(12);
  const steps = fc.array(fc.tuple(small, fc.nat(3), fc.nat(3), small, small));
  fc.assert(
    fc.property(steps, (changes) => {
      const [model, rows] = [[], []];
      let lastItem = 0;
      const window = new RowWindow({
        make(item, _index, before) {
          const row = { item };
          rows.splice(before ? rows.indexOf(before) : rows.length, 0, row);
          return row;
        },
        remove: (row) => rows.splice(rows.indexOf(row), 1),
      });
      for (const [at, removing, adding, from, length] of changes) {
        const index = Math.min(at, model.length);
        const gone = model.splice(index, removing, ...Array.from({ length: adding }, () => ++lastItem));
        window.splice(index, gone.length, adding);
        const [start, end] = [from, from + length].map((each) => Math.min(each, model.length));
        const staying = rows.filter(({ item }) => model.slice(start, end).includes(item));
        const [offset, count] = window.missing(start, end);
        window.show(start, end, offset, model.slice(offset, offset + count));
        expect(rows.map(({ item }) => item)).toEqual(model.slice(start, end));
        expect(staying.every((row) => rows.includes(row))).toBe(true);
      }
    }),
    { seed: 6 },
  );
});

test('text is ordered by the language, and ties keep their order in both directions', () => {
  expect(sortedItems(['z', 'ä', 'B', null], [], 0, true, 'de')).toEqual([null, 'ä', 'B', 'z']);
  expect(sortedItems(['z', 'ä', 'B'], [], 0, true, 'sv')).toEqual(['B', 'z', 'ä']);
  const items = [10, 9, 10].map((size, id) => ({ id, box: { size } }));
  expect(sortedItems(items, ['box.size'], 0, false).map(({ id }) => id)).toEqual([0, 2, 1]);
  expect(sortedItems(items, ['box.size', 'id'], 0, false).map(({ id }) => id)).toEqual([2, 0, 1]);
});

test('fixed rows keep their places', () => {
  expect(
    sortedInRuns(
      [3, 1, 0, 5, 4],
      (row) => !row,
      (one, other) => one - other,
    ),
  ).toEqual([1, 3, 0, 4, 5]);
});

test('numerals are ordered by size, exactly, and before other text', () => {
  const order = [
    null,
    '-10',
    -2,
    '9.50',
    10,
    '10.25',
    '9007199254740992.1',
    '9007199254740992.11',
    '1a',
    'b',
  ];
  const shuffled = fc.shuffledSubarray(order, { minLength: order.length });
  for (const items of fc.sample(shuffled, { seed: 6, numRuns: 20 })) {
    expect(sortedItems(items, [], 0, true)).toEqual(order);
    expect(items.sort(comparison())).toEqual(order);
  }
});
