import { expect, test } from 'vitest';
import { checkValue, coerceValue } from './index.js';

test.each([
  ['long', [42, '42', 42n, '+042.0'], 42],
  ['long', ['9007199254740993', 9007199254740993n], '9007199254740993'],
  ['long', ['-9223372036854775808'], '-9223372036854775808'],
  ['decimal', ['1.50', '+01.50', '150e-2'], '1.50'],
  ['decimal', [-1e-7, '-.0000001'], '-0.0000001'],
  ['decimal', ['1.2E+3', 1200, 1200n, '1200.'], '1200'],
  ['decimal', ['-0.0'], '0.0'],
  ['decimal', [null], null],
])('a %s has one form, case %#', (type, given, held) => {
  for (const value of given) expect(checkValue({ type }, value, 'value')).toBe(held);
});

test.each([
  ['long', ['9223372036854775808', 2 ** 53, 1.5, '1.5', '0x10', '', true, [1]]],
  ['decimal', [NaN, Infinity, 1e21, '1,5', '.', '1e9999', '1'.repeat(1001), {}]],
])('a %s refuses what is not one, or may have lost digits', (type, given) => {
  for (const value of given) expect(() => checkValue({ type }, value, 'value')).toThrow('value: expected a');
});

test('markup may leave one blank, and bounds apply', () => {
  expect(coerceValue({ type: 'long' }, ' ', 'value')).toBeNull();
  expect(() => coerceValue({ type: 'decimal', min: 0 }, ' -0.5 ', 'value')).toThrow('0 or more');
});
