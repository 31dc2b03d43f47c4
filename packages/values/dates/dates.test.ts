import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fuzzing } from '../../protocol/testing/fuzz.js';
import { checkValue } from '../../catalog/index.js';
import { ZfuseError } from '../../protocol/index.js';
import { formatDate, parseConstraint, parseDate, patternPart, stepDate } from '../index.js';

const now = new Date('2024-06-15T12:00Z');
const utc = (text) => new Date(`${text}${text.includes('T') ? 'Z' : ''}`);
const using = (format, more = {}) => ({ format, locale: 'en-US', timeZone: 'UTC', now, ...more });
const newYork = { timeZone: 'America/New_York' };
const moment = utc('2024-03-05T14:07:09.045');

describe('formatDate', () => {
  test.each([
    ['yyyy-MM-dd EEE', {}, '2024-03-05 Tue'],
    ["d/M/yy 'at' h 'o''clock' a", {}, "5/3/24 at 2 o'clock PM"],
    ['G Y w W D F u H k K h mm ss SSS', {}, 'AD 2024 10 2 65 1 2 14 14 2 2 07 09 045'],
    ['HH z zzzz Z X XX XXX', newYork, '09 EST Eastern Standard Time -0500 -05 -0500 -05:00'],
    ['HH:mm z X', { timeZone: 'GMT+5:30' }, '19:37 GMT+05:30 +0530'],
    ['X', {}, 'Z'],
    ['EEEE, d. MMMM yyyy', { locale: 'de_DE' }, 'Dienstag, 5. März 2024'],
    ['d MMMM, LLLL', { locale: 'ru' }, '5 марта, март'],
    ['MMMd日', { locale: 'ja' }, '3月5日'],
    ['d/M/y', { locale: 'ar-EG' }, '٥/٣/٢٠٢٤'],
    ['y', { locale: 'th-TH' }, '2024'],
    ['', {}, 'Mar 5, 2024'],
    ['short', { locale: 'de' }, '05.03.24'],
    ['full', { locale: 'es' }, 'martes, 5 de marzo de 2024'],
    ['long+medium', {}, 'March 5, 2024 at 2:07:09 PM'],
    ['short', { type: 'time' }, '2:07 PM'],
  ])('%j with %j is %s', (format, more, text) => {
    expect(formatDate(moment, using(format, more))).toBe(text);
  });

  test.each([
    [moment, { format: 'yyyy-MM-ddTHH' }, 'bad-format'],
    [moment, { timeZone: 'Mars/Base' }, 'bad-time-zone'],
    [new Date(NaN), {}, 'wrong-type'],
  ])('refuses bad settings, case %#', (date, options, code) => {
    expect(() => formatDate(date, options)).toThrow(expect.objectContaining({ code }));
  });

  test.each([
    ["d 'de' MMMM, h:mm a z", "d' de 'MMMM", 'h:mm a'],
    ['y年M月d日 H時mm分', 'y年M月d日', 'H時mm分'],
    ['dd.MM.y', 'dd.MM.y', ''],
  ])('%s has a date part and a time part', (format, date, time) => {
    expect([patternPart('date', { format }), patternPart('time', { format })]).toEqual([date, time]);
  });
});

describe('parseDate', () => {
  test.each([
    [
      'dd/MM/yyyy',
      'en',
      ['5/3/2024', '5.3.24', ' 5 - 3 ', '05032024', '050324', '5 march 2024', '５／３／２０２４', '٥/٣/٢٠٢٤'],
    ],
    ['MMM d, y', 'en', ['Mar 5, 2024', 'MARC. 5 24', '3/5/2024', '2024-03-05', '2024/3/5']],
    ['EEEE, d. MMMM y', 'de', ['Dienstag, 5. März 2024', '5 marz 2024', 'Mo. 5. March 2024', '2024-03-05']],
    ['long', 'es', ['5 de marzo de 2024', '5 mar 2024']],
    ['long', 'ja', ['2024年3月5日', '2024/3/5', '20240305']],
    ['yyyy-dd-MM', 'en', ['2024-05-03']],
    ['yyMMdd', 'en', ['240305', '2024-03-05']],
    ["YYYY-'W'ww-u", 'de', ['2024-W10-2']],
    ['y D', 'en', ['2024 65']],
    ['d/M/y HH:mm', 'en', ['5/3/2024', '2024-03-05T01:00:00.000+01:00', '4/3/2024 24:00']],
  ])('%s in %s reads 5 March', (format, locale, texts) => {
    for (const text of texts)
      expect(parseDate(text, using(format, { locale })), text).toMatchObject({ value: utc('2024-03-05') });
  });

  test.each([
    ['HH:mm', '21:30', ['21:30', '2130', '21.30', '9:30 pm', '930p', '9:30 P.M.']],
    ['h:mm a', '00:05', ['12:05 AM', '0:05']],
    ['h:mm a', '14:00', ['14:00', '2pm', '14']],
    ['kk:mm', '00:30', ['24:30']],
    ['HH:mm:ss.SSS', '01:02:03.500', ['1:2:3.5']],
  ])('%s reads %s', (format, time, texts) => {
    for (const text of texts)
      expect(parseDate(text, using(format)), text).toEqual({ value: utc(`2024-06-15T${time}`) });
  });

  test.each([
    'soon',
    '5',
    '-',
    '5/3/202',
    '5/3/20245',
    '5 2024',
    '5/ju/2024',
    '5/3/2024 x',
    '5/3 10:15',
    '1122024',
    '5/mars/24',
  ])('refuses %j and shows an example', (text) =>
    expect(parseDate(text, using('dd/MM/yyyy HH:mm')).error).toBe('Enter a date like 31/12/2024 14:30.'),
  );

  test.each(['5/13/2024', '0/3/2024', '5/3/0000', '5/3/2024 25:00', '5/3/2024 9:60', '5/3/2024 14:00 am'])(
    '%s does not exist',
    (text) => expect(parseDate(text, using('d/M/y H:mm')).error).toBe('This date or time does not exist.'),
  );

  test('blank text is no date, and a time is asked for as a time', () => {
    expect(parseDate('\u3000', using(''))).toEqual({ value: null });
    expect(parseDate('2024-03-05', using('HH:mm')).error).toBe('Enter a time like 14:30.');
  });

  test.each([
    ['29/2/2023', '2023-03-01'],
    ['5/3', '2024-03-05'],
    ['Mon 5/3/2024', '2024-03-05'],
  ])('only a lenient format takes %s', (text, day) => {
    expect(parseDate(text, using('E d/M/y')).value).toEqual(utc(day));
    expect(parseDate(text, using('E d/M/y', { lenient: false }))).toEqual({ error: expect.any(String) });
  });

  test("two digits name a near year, or the value's own", () => {
    const year = (text, base) => parseDate(text, using('d/M/yy', { base })).value.getUTCFullYear();
    expect([year('1/1/43'), year('1/1/44'), year('1/1/00'), year('1/1/0024')]).toEqual([
      2043, 1944, 2000, 24,
    ]);
    expect(year('2/1/30', utc('1930-01-01'))).toBe(1930);
  });

  test('what the format does not show is kept', () => {
    const read = (text, format) => parseDate(text, using(format, { base: moment })).value;
    expect(read('6/3/2024', 'd/M/y')).toEqual(utc('2024-03-06T14:07:09.045'));
    expect(read('8:15', 'HH:mm')).toEqual(utc('2024-03-05T08:15'));
    expect(read('02:15', 'hh:mm')).toEqual(utc('2024-03-05T14:15'));
    expect(read('14:07', 'HH:mm')).toEqual(moment);
  });
});

describe('time zones', () => {
  test('a time that the clocks skip is refused', () => {
    const { error } = parseDate('2024-03-10 02:30', using('y-MM-dd HH:mm', newYork));
    expect(error).toBe('The clocks skip this time in America/New_York.');
  });

  test('a day without a midnight starts at one, and a skipped day is refused', () => {
    expect(parseDate('2018-11-04', using('', { timeZone: 'America/Sao_Paulo' })).value).toEqual(
      utc('2018-11-04T03:00'),
    );
    expect(parseDate('2011-12-30', using('', { timeZone: 'Pacific/Apia' })).error).toContain('skip');
  });

  test('a repeated time is the earlier, unless the text or the value says otherwise', () => {
    const read = (text, base) =>
      parseDate(`3/11/2024 ${text}`, using('d/M/y H:mm z', { ...newYork, base })).value;
    const [earlier, later] = [utc('2024-11-03T05:30'), utc('2024-11-03T06:30')];
    expect([read('1:30'), read('1:30 EDT'), read('1:30 EST')]).toEqual([earlier, earlier, later]);
    expect(read('1:30', utc('2024-11-03T06:10'))).toEqual(later);
  });

  test.each(['Pacific/Kiritimati', 'Pacific/Pago_Pago'])(
    'a date without a time keeps its day in %s',
    (timeZone) => {
      const day = checkValue({ type: 'date' }, '2024-03-05', 'value');
      expect(formatDate(day, using('y-MM-dd HH:mm', { timeZone }))).toBe('2024-03-05 00:00');
      expect(parseConstraint('between 20240305 and 20240305').check(day, { timeZone })).toBeUndefined();
      expect(JSON.stringify(day)).toBe('"2024-03-05"');
    },
  );
});

test('a day that is given a time becomes an instant', () => {
  const day = checkValue({ type: 'date' }, '2024-03-05', 'value');
  day.setHours(9);
  expect(formatDate(day, { format: 'd H', locale: 'en' })).toBe('5 9');
  expect(day.toJSON()).toBe(day.toISOString());
});

test.each([
  ['HH:mm', '2024-03-05T09:30', 0, 1, '[10]:30'],
  ['HH:mm', '2024-03-05T09:30', 2, -10, '[23]:30'],
  ['HH:mm', '2024-03-05T09:59', 5, 1, '09:[00]'],
  ['h:mm a', '2024-03-05T09:30', 1, 3, '[12]:30 PM'],
  ['h:mm a z', '2024-03-05T09:30', 11, -1, '9:30 [PM] EST'],
  ['d MMMM y', '2024-01-31T00:00', 4, 1, '29 [February] 2024'],
  ['d MMMM y', '2024-02-29T00:00', 0, 1, '[1] February 2024'],
  ['d MMMM y', '2024-02-29T00:00', 16, 1, '28 February [2025]'],
  ['HH:mm', '2024-03-10T01:30', 0, 1, '[03]:30'],
  ['HH:mm', '2024-03-10T03:30', 0, -1, '[01]:30'],
])('%s at %s, caret %i, steps by %i to %s', (format, from, caret, steps, expected) => {
  const options = using(format, newYork);
  const { value, text, start, end } = stepDate(parseDate(from, options).value, caret, steps, options);
  expect(`${text.slice(0, start)}[${text.slice(start, end)}]${text.slice(end)}`).toBe(expected);
  expect(formatDate(value, options)).toBe(text);
});

describe('for any input', () => {
  const locale = fc.constantFrom(
    ...'en en-GB de fr fr-CA es pt-BR ru cs fi eu mr tr ar-EG fa he hi th vi ja ko zh zh-TW'.split(' '),
  );
  const timeZone = fc.constantFrom(
    'UTC',
    'America/New_York',
    'Australia/Lord_Howe',
    'Asia/Kathmandu',
    'GMT-3',
  );

  test('what is shown reads back as the same text', () => {
    const styles = ['short', 'medium', 'long', 'full'];
    const format = fc.constantFrom(
      ...styles.flatMap((style) => [style, `${style}+${style}`]),
      ...['yyyyMMddHHmmssSSS', 'EEE MMM dd hh:mm a Z yyyy G', 'LLLL y', "YYYY-'W'ww-u"],
    );
    const date = fc.date({ min: utc('2008-01-01'), max: utc('2040-01-01'), noInvalidDate: true });
    const property = fc.property(
      date,
      format,
      locale,
      timeZone,
      fc.boolean(),
      (date, format, locale, timeZone, lenient) => {
        const options = { format, locale, timeZone, lenient, now };
        const text = formatDate(date, options);
        const { value, error } = parseDate(text, options);
        expect(error ?? formatDate(value, options)).toBe(text);
      },
    );
    fc.assert(property, fuzzing(1500));
  });

  test('text gives a date or a message, and a pattern works or is refused', () => {
    const piece = fc.constantFrom(...'0|1|12|31|99|2024|2024-03-10|/|:| |-|+|T|Z|pm|mar|Tue|BC|٣'.split('|'));
    const text = fc.oneof(fc.string({ unit: piece }), fc.string({ unit: 'binary' }));
    const format = fc.string({ unit: fc.constantFrom(..."GyYMLwWDdFEuaHkKhmsSzZX/ :'"), maxLength: 6 });
    const property = fc.property(text, format, timeZone, fc.nat(9), (text, format, timeZone, caret) => {
      const options = using(format, { timeZone });
      try {
        const { value, error } = parseDate(text, options);
        return !!error || !value || !/NaN|undefined/.test(stepDate(value, caret, 1, options).text);
      } catch (error) {
        return error instanceof ZfuseError && error.code === 'bad-format';
      }
    });
    fc.assert(property, fuzzing(5000));
  });
});
