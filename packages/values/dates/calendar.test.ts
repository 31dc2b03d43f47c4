import { expect, test } from 'vitest';
import { addMonths, firstDayOfWeek, monthNames, monthWeeks, weekdayNames, weekOfYear } from '../index.js';

test('a week starts as the locale says', () => {
  expect(['en-US', 'de_DE', 'ar-EG'].map((locale) => firstDayOfWeek(locale))).toEqual([0, 1, 6]);
});

test.each([
  ['2021-01-03', 53, 2],
  ['2024-12-30', 1, 1],
  ['2022-12-31', 52, 53],
])('%s is in week %i in Germany and %i in the USA', (day, german, american) => {
  expect([weekOfYear(new Date(day), 'de'), weekOfYear(new Date(day), 'en-US')]).toEqual([german, american]);
});

test('adding months keeps the time, and the day where it exists', () => {
  const from = new Date('2024-01-31T09:30Z');
  expect([1, -2, 14].map((months) => addMonths(from, months).toJSON().slice(0, 16))).toEqual([
    '2024-02-29T09:30',
    '2023-11-30T09:30',
    '2025-03-31T09:30',
  ]);
});

test.each([
  ['2021-02-10', 'de', [1, 8, 15, 22]],
  ['2024-03-31', 'en-US', [25, 3, 10, 17, 24, 31]],
])('the month of %s in %s is whole weeks', (day, locale, starts) => {
  const weeks = monthWeeks(new Date(day), locale);
  expect(weeks.map((week) => week[0].getUTCDate())).toEqual(starts);
  expect(weeks.flat()).toHaveLength(starts.length * 7);
});

test('names are Gregorian, and start at January and Sunday', () => {
  expect([monthNames('fr')[0], monthNames('fa')[0]]).toEqual(['janvier', 'ژانویه']);
  expect(weekdayNames('ja', 'narrow').join('')).toBe('日月火水木金土');
});
