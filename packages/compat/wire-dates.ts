/** Dates as a ZK server writes them. */
import { CalendarDay, quote, ZfuseError } from '../protocol/index.js';
import { instantOf } from '../values/index.js';

/** `jq.j2d`: reads `2024.3.5.9.30.0.0`, which is in UTC. */
export function readDate(text: string): Date {
  const [year = NaN, month = 1, day = 1, hours = 0, ...rest] = text.split('.').map(Number);
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  if (Number.isNaN(date.setUTCHours(hours, ...rest)))
    throw new ZfuseError('bad-date', `${quote(text)} is not a date like "2024.3.5.9.30.0.0".`);
  return date;
}

/** `jq.d2j`. The server knows only instants, so a day goes as its midnight in `zone`. */
export function writeDate(date: Date, zone?: string): string {
  const day = date instanceof CalendarDay && date.day;
  const at = day ? instantOf(new Date(day), zone) : date;
  const time = [at.getUTCHours(), at.getUTCMinutes(), at.getUTCSeconds(), at.getUTCMilliseconds()];
  return [at.getUTCFullYear(), at.getUTCMonth() + 1, at.getUTCDate(), ...time].join('.');
}
