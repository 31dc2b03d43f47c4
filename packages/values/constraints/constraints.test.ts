import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fuzzing } from '../../protocol/testing/fuzz.js';
import { ZfuseError } from '../../protocol/index.js';
import { parseConstraint } from '../index.js';

const context = { timeZone: 'Asia/Tokyo', now: new Date('2024-03-05T12:00+09:00') };
const tokyo = (text) => new Date(`${text}+09:00`);

test.each([
  ['no empty', ['x', 0, new Date()], ['', ' \u3000', null, undefined], 'Enter a value.'],
  [
    'NO  Negative',
    [0, -0, null, '-0.0', 'text'],
    [-1, -1n, `-0.${'0'.repeat(400)}1`],
    'Must not be negative.',
  ],
  ['no zero', [1, null, ''], [0, -0, 0n, '0.00'], 'Must not be zero.'],
  ['no positive', [0, -1], [1e-300, '0.1'], 'Must not be positive.'],
  ['min 1 max 10', [1, 10, null], [0, 10.5, '10.000000000000000000001'], 'Must be between 1 and 10.'],
  ['max 10 min 1', [1], [11], 'Must be between 1 and 10.'],
  ['min -0.5', [-0.5, '-0.50'], [-0.6], 'Must be -0.5 or more.'],
  ['max 9007199254740992', ['9007199254740992'], [9007199254740993n], 'Must be 9007199254740992 or less.'],
  ['no past', [tokyo('2024-03-05T00:00'), null], [tokyo('2024-03-04T23:59')], 'Must not be in the past.'],
  ['no today', [tokyo('2024-03-06T00:00')], [tokyo('2024-03-05T00:00')], 'Must not be today.'],
  ['no future', [tokyo('2024-03-05T23:59')], [tokyo('2024-03-06T00:00')], 'Must not be in the future.'],
  [
    'before 20241231',
    [tokyo('2024-12-31T23:59')],
    [tokyo('2025-01-01T00:00')],
    'Must be 2024-12-31 or earlier.',
  ],
  ['after 093015', [tokyo('1970-01-01T09:30:15')], [tokyo('2030-01-01T09:30')], 'Must be 09:30:15 or later.'],
  [
    'between 2200 and 0600',
    [tokyo('2024-01-01T23:00'), tokyo('2024-01-01T06:00')],
    [tokyo('2024-01-01T12:00')],
    'Must be between 22:00 and 06:00.',
  ],
  ['/a|b/gi', ['a', 'A', 'b', null], ['ab', 'xa', ''], 'This value is not valid.'],
  ['/a/m', ['a'], ['a\nb'], 'This value is not valid.'],
  ['/\\p{L}{1,2}[/:,]\\//: Letters, then: signs', ['é:/'], ['1:/'], 'Letters, then: signs'],
  ['no negative, no zero: Above zero, please', [1], [0, -1], 'Above zero, please'],
  ['no empty: {Sorry, no zero}, end_before', [0], [''], 'Sorry, no zero'],
])('%s', (text, good, bad, message) => {
  const { check } = parseConstraint(text);
  for (const value of good) expect(check(value, context)).toBeUndefined();
  for (const value of bad) expect(check(value, context)).toBe(message);
});

test('each rule may have its own message', () => {
  const { check } = parseConstraint('no empty: Say something, /.+@.+/: An address, please, end_before');
  expect([check(''), check('x'), check('a@b')]).toEqual(['Say something', 'An address, please', undefined]);
});

test('strict refuses text that is not listed, in the language of the context', () => {
  const { check } = parseConstraint('strict');
  expect(check('x', { listed: false, messages: { notInList: 'Nein' } })).toBe('Nein');
  expect([check('x', { listed: true }), check('', { listed: false })]).toEqual([undefined, undefined]);
});

test('widgets can read the bounds', () => {
  const text = 'no empty,strict,server,min 1,max 2.5,between 20230101 and 202412311830,after_start';
  expect(parseConstraint(text)).toEqual({
    check: expect.any(Function),
    required: true,
    strict: true,
    server: true,
    min: 1,
    max: 2.5,
    after: '2023-01-01',
    before: '2024-12-31T18:30',
    position: 'after_start',
  });
});

test('a slip names the nearest rule', () => {
  expect(() => parseConstraint('no zero, no emtpy')).toThrow(
    '"no emtpy" is not a rule. Did you mean "no empty"?',
  );
});

test.each([
  '/(/',
  '/a',
  '/a/q',
  'min x',
  'min 2 max 1',
  'before 20230229',
  'after 2460',
  'between 20240101',
  'and 20240101',
  'constructor',
  ': x',
])('%s is refused', (text) => {
  expect(() => parseConstraint(text)).toThrow(expect.objectContaining({ code: 'bad-constraint' }));
});

test('any text is a constraint or is refused, and any value is judged', () => {
  const piece = fc.constantFrom(
    ...'no empty|no past|min|max|after|between|and|20240101|0930|-1.5|/|[|\\|,|:|{|}| '.split('|'),
  );
  const value = fc.oneof(
    fc.string(),
    fc.double(),
    fc.bigInt(),
    fc.date({ noInvalidDate: true, min: new Date(-1e14), max: new Date(1e15) }),
  );
  const property = fc.property(fc.string({ unit: piece }), value, (text, given) => {
    let constraint;
    try {
      constraint = parseConstraint(text);
    } catch (error) {
      return error instanceof ZfuseError;
    }
    return constraint.check(given) !== '';
  });
  fc.assert(property, fuzzing(3000));
});
