import { expect, onTestFinished, test, vi } from 'vitest';
import { firstDayOfWeek, formatDate, localeOf, parseDate } from '../index.js';

const SUMMER = new Date('2027-07-15T12:00Z');

// The expected texts are those of Java 17's SimpleDateFormat.
test.each([
  ['zh-CN', '1 2027'],
  ['en-AU', '1 2027'],
  ['en-US', '1 2027'],
  ['tr-TR', '1 2027'],
  ['pt-PT', '52 2026'],
  ['de-DE', '53 2026'],
])('in %s, 1 January 2027 is in the week %s', (locale, week) => {
  expect(formatDate(new Date('2027-01-01'), { format: 'w Y', locale, timeZone: 'UTC' })).toBe(week);
});

test('an engine without week data gets the first day of each country', () => {
  for (const name of ['getWeekInfo', 'weekInfo'].filter((each) => each in Intl.Locale.prototype))
    vi.spyOn(Intl.Locale.prototype, name, ...(name === 'weekInfo' ? ['get'] : [])).mockReturnValue(undefined);
  onTestFinished(() => vi.restoreAllMocks());
  const days = ['es-CO', 'th', 'id', 'ur-PK', 'ar-EG', 'fa', 'dv', 'fr', 'es-419'].map((tag) =>
    firstDayOfWeek(tag),
  );
  expect(days).toEqual([0, 0, 0, 0, 6, 6, 5, 1, 1]);
});

test.each([
  ['Europe/Berlin', 'en', 'CEST'],
  ['Europe/Berlin', 'de', 'MESZ'],
  ['Europe/London', 'en', 'BST'],
  ['Asia/Tokyo', 'fr', 'JST'],
  ['Asia/Kolkata', 'en', 'IST'],
  ['Asia/Novosibirsk', 'en', 'NOVT'],
  ['America/Sao_Paulo', 'en', 'BRT'],
  ['Australia/Sydney', 'en', 'AEST'],
  ['Etc/GMT-7', 'en', 'GMT+07:00'],
])('%s is abbreviated in %s as %s, and read back', (timeZone, locale, name) => {
  const options = { format: 'y-MM-dd HH:mm z', locale, timeZone };
  const text = formatDate(SUMMER, options);
  expect([text.slice(17), parseDate(text, options).value]).toEqual([name, SUMMER]);
});

test.each([
  ['zh_CN_#Hans', 'zh-Hans-CN'],
  ['zh__#Hant', 'zh-Hant'],
  ['zh_CN_#Hans_u-nu-hanidec', 'zh-Hans-CN-u-nu-hanidec'],
  ['th_TH_TH_#u-nu-thai', 'th-TH-u-nu-thai'],
  ['ja_JP_JP_#u-ca-japanese', 'ja-JP-u-ca-japanese'],
  ['de_DE_1996', 'de-DE-1996'],
  ['iw_IL', 'he-IL'],
])("Java's locale %s is %s", (written, tag) => expect(`${localeOf(written)}`).toBe(tag));

test.each([
  ['medium', 'en', '5 March 2027', '2027-03-05'],
  ['short', 'en', 'Friday, 5th of March 2027', '2027-03-05'],
  ['dd.MM.yyyy', 'de', 'März 5, 2027', '2027-03-05'],
  ['d MMM y', 'en', '2027 Mar 5', '2027-03-05'],
  ['yyyy-MM-dd', 'es', '5 de marzo de 2027', '2027-03-05'],
  ['yyyy-MM-dd', 'fr', '1er mars 2027', '2027-03-01'],
  ['MMMM yyyy', 'en', '2026-04', '2026-04-01'],
  ['MM/yy', 'en', '2026 April', '2026-04-01'],
  ['yyyy-MM', 'en', 'April 2026', '2026-04-01'],
  ['dd/MM/yy', 'en', '2012-04', undefined],
  ['medium', 'en', 'March 2027', undefined],
  ['dd/MM/yyyy', 'en', 'March 2027', undefined],
])('the format %s in %s reads %j as %s', (format, locale, text, day) => {
  expect(parseDate(text, { format, locale, timeZone: 'UTC' }).value?.toJSON().slice(0, 10)).toBe(day);
});
