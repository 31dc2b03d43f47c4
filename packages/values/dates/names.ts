import { cached } from '../cache.js';
import { localeOf } from '../locale.js';
import { offsetAt, readOffset } from '../zone.js';
import { zoneAbbreviation } from './zone-abbreviations.js';

export type NameWidth = 'long' | 'short' | 'narrow';

const formatFor = /* @__PURE__ */ cached((key) => {
  const [locale, options] = JSON.parse(key) as [string, Intl.DateTimeFormatOptions];
  return new Intl.DateTimeFormat(`${localeOf(locale)}`, { calendar: 'gregory', ...options });
});

/** A Gregorian format, in UTC unless it says otherwise. Making one is slow, so each is kept. */
export const intlFormat = (locale = '', options: Intl.DateTimeFormatOptions) =>
  formatFor(JSON.stringify([locale, { timeZone: 'UTC', ...options }]));

const part = (format: Intl.DateTimeFormat, instant: number, type: string) =>
  format.formatToParts(instant).find((found) => found.type === type)?.value ?? '';

/** January to December. Some languages inflect the name beside a day's number: `inDate` gives that form. */
export function monthNames(locale?: string, width: NameWidth = 'long', inDate = false): string[] {
  const alone = intlFormat(locale, { month: width });
  const withDay = intlFormat(locale, { month: width, day: 'numeric' });
  return Array.from({ length: 12 }, (_, month) => {
    const day = Date.UTC(2001, month);
    const inflected = inDate ? part(withDay, day, 'month') : '';
    return /\p{L}/u.test(inflected) ? inflected : alone.format(day);
  });
}

/** Sunday to Saturday. */
export function weekdayNames(locale?: string, width: NameWidth = 'long'): string[] {
  const format = intlFormat(locale, { weekday: width });
  return Array.from({ length: 7 }, (_, day) => format.format(Date.UTC(2023, 0, day + 1)));
}

/** AM and PM. */
export const periodNames = (locale?: string): string[] =>
  [9, 15].map((hour) =>
    part(intlFormat(locale, { hour: 'numeric', hour12: true }), Date.UTC(2001, 0, 1, hour), 'dayPeriod'),
  );

/** BC and AD. */
export const eraNames = (locale?: string): string[] =>
  [-1e14, 0].map((instant) => part(intlFormat(locale, { era: 'short' }), instant, 'era'));

/** `+05:30` */
export const offsetText = (offset: number): string =>
  (offset < 0 ? '-' : '+') + new Date(Math.abs(offset)).toJSON().slice(11, 16);

export function zoneName(instant: number, width: 'long' | 'short', locale?: string, zone = ''): string {
  const byOffset = () => `GMT${offsetText(offsetAt(instant, zone))}`;
  if (readOffset(zone) !== undefined) return byOffset();
  const timeZone = zone || undefined;
  const own = part(intlFormat(locale, { timeZone, timeZoneName: width }), instant, 'timeZoneName');
  if (width === 'long' || !/\p{Nd}/u.test(own)) return own;
  // The locale has no abbreviation, and wrote an offset.
  const english = intlFormat('en', { timeZone, timeZoneName: 'long' });
  const name = part(english, instant, 'timeZoneName');
  return zoneAbbreviation(english.resolvedOptions().timeZone, name) ?? byOffset();
}
