import { CalendarDay, readDecimal } from '../protocol/index.js';
import { formatDate } from './dates/format.js';
import type { DateOptions } from './dates/pattern.js';
import { formatNumber } from './numbers/format.js';

/** Takes a `Date`, milliseconds, or ISO text, which may have a space for the `T` as databases write it. */
function dateOf(value: unknown): Date {
  if (value instanceof Date) return value;
  if (typeof value === 'number') return new Date(value);
  const [text = '', time] = /^\d{4}-\d\d-\d\d([T ].+)?$/.exec(String(value)) ?? [];
  return time || !text ? new Date(text.replace(' ', 'T')) : new CalendarDay(`${text}T00:00`);
}

/** Writes data by a pattern. What is no number or date, such as `"n/a"`, shows as it is. */
export function formatted(value: unknown, kind: 'number' | 'date' | 'time', options: DateOptions): string {
  const text = String(value ?? '');
  if (kind === 'number')
    return readDecimal(text)
      ? formatNumber(text, { ...options, format: options.format || '#,##0.###' })
      : text;
  const date = dateOf(value);
  return isNaN(+date) ? text : formatDate(date, { ...options, type: kind });
}
