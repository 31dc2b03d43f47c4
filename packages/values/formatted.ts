import { CalendarDay, quote, readDecimal } from '../protocol/index.js';
import { formatDate } from './dates/format.js';
import type { DateOptions } from './dates/pattern.js';
import { formatNumber } from './numbers/format.js';

/** Takes a `Date`, milliseconds, or ISO text, which may have a space for the `T` as databases write it. */
function dateOf(value: unknown, warn: (message: string) => void): Date {
  if (value instanceof Date) return value;
  if (typeof value === 'number') return new Date(value);
  const [text = '', time] = /^\d{4}-\d\d-\d\d([T ].+)?$/.exec(String(value)) ?? [];
  const day = text.slice(0, 10);
  // `Date` would take February 30 for a day in March.
  if (day && !new Date(day).toJSON()?.startsWith(day)) {
    warn(`The date ${quote(text)} does not exist, and is shown as it was given.`);
    return new Date(NaN);
  }
  return time || !text ? new Date(text.replace(' ', 'T')) : new CalendarDay(`${text}T00:00`);
}

/** Writes data by a pattern. What is no number or date, such as `"n/a"`, shows as it is. */
export function formatted(
  value: unknown,
  kind: 'number' | 'date' | 'time',
  options: DateOptions,
  warn: (message: string) => void,
): string {
  const text = String(value ?? '');
  if (kind === 'number')
    return readDecimal(text)
      ? formatNumber(text, { ...options, format: options.format || '#,##0.###' })
      : text;
  const date = dateOf(value, warn);
  return isNaN(+date) ? text : formatDate(date, { ...options, type: kind });
}
