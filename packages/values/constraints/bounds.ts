/** A constraint's bounds in an input's own format, so that a user who types what a message says gets that value. */
import { formatDate } from '../dates/format.js';
import { dateTokens, patternPart, type DateOptions } from '../dates/pattern.js';
import { formatNumber } from '../numbers/format.js';
import type { NumberOptions } from '../numbers/pattern.js';
import type { BoundSide } from './constraint.js';

const isMoment = (bound: string) => /\d[-:]/.test(bound);

/** Where the format has too few decimals, it rounds towards the values that are allowed. */
export function numberBound(bound: string, side: BoundSide, options: NumberOptions): string {
  if (isMoment(bound)) return bound;
  return formatNumber(bound, { ...options, rounding: side === 'lower' ? 'CEILING' : 'FLOOR' });
}

/** Stays ISO text where the format would hide a part of it. */
export function dateBound(bound: string, options: DateOptions): string {
  if (!isMoment(bound)) return bound;
  const [, day, time = ''] = /^(\d+-\d+-\d+)?T?(.*)$/.exec(bound) ?? [];
  const format = [day && patternPart('date', options), time && patternPart('time', options)]
    .filter(Boolean)
    .join(' ');
  const letters = dateTokens(format).map(({ letter }) => letter);
  const needed = [...(day ? ['y', 'd'] : []), ...(time ? ['m'] : []), ...(time.length > 5 ? ['s'] : [])];
  const hidesHalfOfDay = /[hK]/.test(letters.join()) && !letters.includes('a');
  if (hidesHalfOfDay || !needed.every((letter) => letters.includes(letter))) return bound.replace('T', ' ');
  const wall = new Date(`${day ?? '2000-01-01'}T${time || '00:00'}Z`);
  return formatDate(wall, { format, locale: options.locale, timeZone: 'UTC' });
}
