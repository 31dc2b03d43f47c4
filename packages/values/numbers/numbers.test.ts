import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fuzzing } from '../../protocol/testing/fuzz.js';
import { ZfuseError } from '../../protocol/index.js';
import { addNumbers, compareNumbers, formatNumber, parseNumber, ROUNDING_MODES } from '../index.js';

const english = (format, more = {}) => ({ format, locale: 'en-US', ...more });
const refused = (code) => expect.objectContaining({ code });

describe('formatNumber', () => {
  test.each([
    ['', '1234.50', '1234.50'],
    ['', 1e21, '1000000000000000000000'],
    ['', 1e-7, '0.0000001'],
    ['#,##0', 2n ** 63n - 1n, '9,223,372,036,854,775,807'],
    ['#,##0.00', '12345678901234567890.1', '12,345,678,901,234,567,890.10'],
    ['#,####', 123456789, '1,2345,6789'],
    ['0,000', 12, '0,012'],
    ['#.##', 0.5, '0.5'],
    ['#.00', 0.5, '.50'],
    ['#', 0, '0'],
    ['0.', 5, '5.'],
    ['0.00', -0.001, '0.00'],
    ['0.0%', -0.0525, '-5.2%'],
    ['0‰', 0.012, '12‰'],
    ["0'%'", 5, '5%'],
    ["'#'0 'o''clock'", 5, "#5 o'clock"],
    ['0 kr.', 5, '5 kr.'],
    ['¤#,##0.00;(¤#)', -1234.5, '($1,234.50)'],
    ['¤¤ 0', -5, '-USD 5'],
    ['0.###E0', 1234, '1.234E3'],
    ['0.0E00', 0.00999, '1.0E-02'],
    ['00.###E0', 0.00123, '12.3E-4'],
    ['##0.#####E0', 123456, '123.456E3'],
    ['##0.#####E0', 0.012, '12E-3'],
    ['##00.0#E0', 1, '1.00E0'],
    ["0;'minus '", -1, 'minus 1'],
    ['0;', -1, '-1'],
    ['0.00E0', 0, '0.00E0'],
    ['locale:de-DE', 1234.5678, '1.234,568'],
    ['0', null, ''],
  ])('%j shows %s as %j', (format, value, text) => {
    expect(formatNumber(value, english(format))).toBe(text);
  });

  test.each([
    ['de_DE', '-1.234,50 €'],
    ['fr', '-1\u202f234,50 €'],
    ['sv-SE', '−1\u00a0234,50 kr'],
    ['en-US-u-cu-gbp', '-1,234.50 £'],
    ['ar-EG', expect.stringContaining('-١٬٢٣٤٫٥٠')],
  ])('uses the signs of %s', (locale, text) => {
    expect(formatNumber(-1234.5, { format: '#,##0.00 ¤', locale })).toEqual(text);
  });

  test.each([
    ['UP', '6 3 2 -2 -3'],
    ['DOWN', '5 2 1 -1 -2'],
    ['CEILING', '6 3 2 -1 -2'],
    ['FLOOR', '5 2 1 -2 -3'],
    ['HALF_UP', '6 3 1 -2 -3'],
    ['HALF_DOWN', '5 2 1 -2 -2'],
    ['HALF_EVEN', '6 2 1 -2 -2'],
    ['UNNECESSARY', '5.5 2.5 1.1 -1.6 -2.5'],
  ])('rounds %s, by name or number', (name, texts) => {
    for (const rounding of [name, `round_${name}`, ROUNDING_MODES.indexOf(name)]) {
      const shown = [5.5, 2.5, 1.1, -1.6, -2.5].map((value) =>
        formatNumber(value, english('0', { rounding })),
      );
      expect(shown.join(' ')).toBe(texts);
    }
  });

  test.each(['0#', '#.#0', '0.0.0', "0'x", 'text', '#,', '0;0;0'])('refuses the pattern %s', (format) => {
    expect(() => formatNumber(1, { format })).toThrow(refused('bad-format'));
  });

  test('refuses other bad settings', () => {
    expect(() => formatNumber(1, { locale: 'not a tag' })).toThrow(refused('bad-locale'));
    expect(() => formatNumber(1, english('0', { rounding: 'HALF_EVN' }))).toThrow(
      'Did you mean "HALF_EVEN"?',
    );
    expect(() => formatNumber(NaN)).toThrow(refused('wrong-type'));
  });
});

describe('parseNumber', () => {
  test.each([
    [
      'de',
      '#,##0.00',
      '-1234.56',
      ['-1.234,56', '−1234,56', '1.234,56-', '(1 234,56)', '-1,234.56', '-1234.56'],
    ],
    ['fr', '#,##0.#', '1234.5', [...' \u00a0\u202f\u2009\u3000'].map((space) => `1${space}234,5`)],
    [
      'en',
      '',
      '1234.5',
      ['１，２３４．５', '١٬٢٣٤٫٥', '۱۲۳۴.۵', "1'234.5", '\u200e+1234,5 ', '$1,234.5', '1.2345E3'],
    ],
    ['en', '', '1234567', ['1,234,567', '12,34,567', '1.234.567']],
    ['en', '', '0.125', ['.125', '0,125']],
    ['en', '', '1.234', ['1.234']],
    ['de', '', '1234', ['1.234']],
    ['en', '0%', '-0.05', ['-5%', '-5 ％', '-5', '(5%)', '-%5', '-٥٪']],
    ['en', '¤0;(¤0)', '-5', ['($5)', '-$5', '$-5', '(5)', '-5 $']],
    ['en', "0' CR';0' DR'", '-5', ['5 DR', '5dr', '-5']],
    ['en', '0.00', '2.66', ['2.665']],
    ['en', '0', null, ['', ' \u200b']],
  ])('%s %j reads %s', (locale, format, value, texts) => {
    for (const text of texts)
      expect(parseNumber(text, 'decimal', { locale, format }), text).toEqual({ value });
  });

  test.each([
    ...[
      '12x3',
      '1,2,3',
      '1.2.3',
      '1 2',
      '--5',
      '(-5)',
      '(5',
      '5-3',
      '10²',
      '½',
      '5%%',
      '€5',
      '.',
      '-',
      '1e',
      '1e9999',
    ]
      .concat('0x10', 'Infinity', '1,2345', '1234,567', '1,234 567', '1,23', '05.03.2024')
      .map((text) => ['en', text, '1,234.56']),
    ['fr', '1.234', '1\u202f234,56'],
  ])('%s refuses %j and shows an example', (locale, text, example) => {
    expect(parseNumber(text, 'decimal', { locale, format: '#,##0.##' })).toEqual({
      error: `Enter a number like ${example}.`,
    });
  });

  test.each([
    ['int', '-2147483648', { value: -2147483648 }],
    ['int', '12.0', { value: 12 }],
    ['int', '1.5', { error: 'Enter a whole number.' }],
    ['int', '1,00', { error: 'Enter a number like 1234.' }],
    ['int', '2147483648', { error: 'Must be between -2147483648 and 2147483647.' }],
    ['long', '9007199254740991', { value: 9007199254740991 }],
    ['long', '-9223372036854775808', { value: '-9223372036854775808' }],
    ['long', '9223372036854775808', { error: expect.stringContaining('9223372036854775807') }],
    ['double', '-0', { value: 0 }],
    ['double', '1e400', { error: 'This value is not valid.' }],
    ['decimal', '1'.repeat(1001), { error: 'Enter 1000 characters or less.' }],
  ])('as %s, case %#', (type, text, result) => {
    expect(parseNumber(text, type, english(''))).toEqual(result);
  });

  test('scale rounds the value, unless rounding is forbidden', () => {
    const read = (text, more) => parseNumber(text, 'decimal', english('', { scale: 2, ...more }));
    expect(['2.665', '2.675', '3'].map((text) => read(text).value)).toEqual(['2.66', '2.68', '3.00']);
    expect(read('2.665', { rounding: 'UNNECESSARY', messages: { tooPrecise: 'Nur {0}' } }).error).toBe(
      'Nur 2',
    );
  });
});

test('sums and comparisons are exact', () => {
  expect([addNumbers(0.1, 0.2), addNumbers('9007199254740993', -2n), addNumbers('-.50', 1e-7)]).toEqual([
    '0.3',
    '9007199254740991',
    '-0.4999999',
  ]);
  expect([compareNumbers('1.0', 1), compareNumbers('1e-400', 0), compareNumbers(-2, -1n)]).toEqual([
    0, 1, -1,
  ]);
});

describe('for any input', () => {
  const locale = fc.constantFrom(...'en de de-CH fr sv es pt-BR ar-EG fa he hi-IN bn ja zh tr'.split(' '));
  const settings = fuzzing(3000);

  test('what is shown reads back as the same number', () => {
    const format = fc.constantFrom(
      ...['', '#,##0.00', '#,####.##', '00,000.00', '#%', '0.0‰', '¤ #,##0.00;(¤ #)', '#.00 ¤¤;#-'],
      `0.${'#'.repeat(30)}E0`,
    );
    const property = fc.property(
      fc.bigInt(-(10n ** 25n), 10n ** 25n),
      locale,
      format,
      (cents, locale, format) => {
        const value = `${cents}e-2`;
        const read = parseNumber(formatNumber(value, { locale, format }), 'decimal', { locale, format });
        return compareNumbers(read.value, value) === 0;
      },
    );
    fc.assert(property, settings);
  });

  test('a double survives', () => {
    const property = fc.property(
      fc.double({ noNaN: true, noDefaultInfinity: true }),
      locale,
      (value, locale) => {
        return parseNumber(formatNumber(value, { locale }), 'double', { locale }).value === value;
      },
    );
    fc.assert(property, settings);
  });

  test('text gives a value or a message, and a pattern works or is refused', () => {
    const text = fc.oneof(
      fc.string({ unit: fc.constantFrom(..."0019.,' -()e%$٫٣") }),
      fc.string({ unit: 'binary' }),
    );
    const format = fc.string({ unit: fc.constantFrom(..."##00,.;E%¤'-x"), maxLength: 6 });
    const type = fc.constantFrom('int', 'long', 'double', 'decimal');
    const property = fc.property(text, type, locale, format, (text, type, locale, format) => {
      try {
        const { value, error } = parseNumber(text, type, { locale, format });
        return !!error || !/NaN|undefined/.test(formatNumber(value, { locale, format }));
      } catch (error) {
        return error instanceof ZfuseError && error.code === 'bad-format';
      }
    });
    fc.assert(property, fuzzing(20_000));
  });
});
