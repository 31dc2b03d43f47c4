/** The values of the timepicker, the date range box, the colorbox and the range sliders, as both sides check them. */
import { CalendarDay, isRecord, wrongType } from '../protocol/index.js';
import {
  dayAt,
  formatDate,
  isoDay,
  parseConstraint,
  parseDate,
  wallClock,
  type ConstraintContext,
  type DateParseOptions,
  type Parsed,
} from './index.js';
import { optionalMessageIn } from './optional-messages.js';

/** `HH:mm` for such a text or for a date, and `''` for nothing. */
export function timeOfDay(given: unknown, place: string, timeZone?: string): string {
  if (given instanceof Date) return wallClock(given, timeZone).toJSON().slice(11, 16);
  const text = String(given ?? '');
  if (!/^(([01]?\d|2[0-3]):[0-5]\d)?$/.test(text)) throw wrongType(place, 'a time such as "09:00"', given);
  return text && text.padStart(5, '0');
}

/** The message for a time outside `min` and `max`. */
export function timeProblem(value: unknown, min: string, max: string, context: ConstraintContext) {
  const rule = [min && `after ${min}`, max && `before ${max}`].join(' ').replaceAll(':', '').trim();
  return parseConstraint(rule).check(value, context);
}

const isDay = (text: string) => /^\d{4}-\d\d-\d\d$/.test(text) && new Date(text).toJSON()?.startsWith(text);

/** The text of a range, which may be given as a list of two days. */
export function dayRange(given: unknown): string {
  const parts = Array.isArray(given) ? given : given ? String(given).split('/') : [];
  const days = parts.map((day) => (day instanceof Date ? isoDay(dayAt(day)) : String(day)));
  const [first = '', last = ''] = days;
  if (days.length && (days.length !== 2 || !days.every(isDay) || first > last))
    throw wrongType('daterangebox.value', 'two days in order, as in "2024-03-05/2024-03-09"', given);
  return days.join('/');
}

export const daysOf = (range: unknown): Date[] =>
  range
    ? String(range)
        .split('/')
        .map((day) => new CalendarDay(`${day}T00:00`))
    : [];

export const formatDayRange = (range: unknown, options: DateParseOptions): string =>
  daysOf(range)
    .map((day) => formatDate(day, options))
    .join(' – ');

/** One day alone is a range of that day, and days in the wrong order are put right. */
export function parseDayRange(text: string, options: DateParseOptions): Parsed<string> {
  if (!text.trim()) return { value: '' };
  const parts = text
    .split(/[–—~]|\s-\s/)
    .map((part) => parseDate(part, { ...options, lenient: false }).value);
  const days = parts.flatMap((day) => (day ? isoDay(dayAt(day)) : [])).sort();
  if (days.length === parts.length && days.length < 3) return { value: `${days[0]}/${days.at(-1)}` };
  const example = formatDayRange('2024-03-15/2024-03-19', options);
  return { error: optionalMessageIn(options.messages, 'range.notDates', example) };
}

/** `#rrggbb` for three or six hexadecimal digits, `''` for no text, and else `undefined`. */
export function parseColor(text: string): string | undefined {
  const digits = /^#?([\da-f]{3}|[\da-f]{6})$/.exec(text.trim().toLowerCase())?.[1];
  if (!digits) return text.trim() ? undefined : '';
  return `#${digits.length === 3 ? digits.replace(/./g, '$&$&') : digits}`;
}

export function colorOf(given: unknown): string {
  const color = parseColor(String(given ?? ''));
  if (color === undefined) throw wrongType('colorbox.value', 'a colour such as "#3b5bdb"', given);
  return color;
}

export interface Scale {
  getMin(): number;
  getMax(): number;
  getStep(): number;
}

/** The nearest value that a handle can have. */
export function snapped(scale: Scale, value: number): number {
  const [min, max, step] = [scale.getMin(), scale.getMax(), scale.getStep()];
  if (value >= max) return max;
  // Rounding to twelve digits drops the error of binary fractions.
  return Math.max(min, Math.min(max, +(min + Math.round((value - min) / step) * step).toPrecision(12)));
}

export function marksOf(given: unknown): Record<string, string> | null {
  if (given == null) return null;
  const entries = given instanceof Map ? [...given] : isRecord(given) && Object.entries(given);
  if (!entries || entries.some(([value]) => Number.isNaN(Number(value))))
    throw wrongType('marks', 'a map from numbers to labels', given);
  return Object.fromEntries(entries.map(([value, label]) => [value, String(label)]));
}
