import { addDays, dayOf, daysInMonth } from './calendar.js';
import { fieldNumber } from './format.js';
import type { TypedFields } from './scan.js';

export interface Surroundings {
  /** The wall-clock date that gives what the pattern does not show. */
  readonly base: Date;
  readonly thisYear: number;
  readonly lenient: boolean;
  readonly locale?: string;
}

/** Two digits name the value's present year, or else one from 80 years back to 19 ahead. */
function fullYear(short: number, { base, thisYear }: Surroundings): number {
  const latest = thisYear + 19;
  return base.getUTCFullYear() % 100 === short ? base.getUTCFullYear() : latest - ((latest - short) % 100);
}

/** Midnight of the day that the fields name, if there is such a day. */
export function resolveDay(fields: TypedFields, around: Surroundings): Date | undefined {
  const { base, lenient, locale } = around;
  const typedYear =
    fields.shortYear === undefined ? (fields.y ?? fields.Y) : fullYear(fields.shortYear, around);
  const year = fields.G === 0 ? 1 - (fields.y ?? 1) : (typedYear ?? base.getUTCFullYear());
  const month = fields.M ?? (typedYear ? 1 : base.getUTCMonth() + 1);
  const day = fields.d ?? (typedYear || fields.M ? 1 : base.getUTCDate());
  if (typedYear === 0 || !month || month > 12 || !day) return undefined;
  const date = dayOf(year, month - 1, day);

  const wanted: TypedFields = { ...fields, [fields.y === undefined ? 'Y' : 'y']: typedYear };
  const agrees = (wall: Date, letters: string) =>
    [...letters].every(
      (letter) => wanted[letter] === undefined || wanted[letter] === fieldNumber(letter, wall, locale),
    );
  if (fields.d)
    return lenient || (day <= daysInMonth(dayOf(year, month - 1, 1)) && agrees(date, 'Eu'))
      ? date
      : undefined;
  if (agrees(date, 'DwWFEu') && !fields.w) return date;
  // Week numbers, weekdays and days of the year: the first day that has them all.
  const start = fields.w || fields.D ? dayOf(year, 0, fields.Y === undefined ? 1 : -6) : date;
  return Array.from({ length: 380 }, (_, days) => addDays(start, days)).find((wall) =>
    agrees(wall, 'yYMDwWFEu'),
  );
}

/** Milliseconds since midnight, if the fields name a time. `letters` are those of the pattern that read them. */
export function resolveTime(
  fields: TypedFields,
  { base, lenient }: Surroundings,
  letters: string,
): number | undefined {
  const { H: typed, m: minute, s: second, S: millisecond = 0 } = fields;
  const endsAt24 = letters.includes('k');
  // `hh:mm` does not show AM or PM, so an edit leaves it as it is.
  const hidesHalf = /[hK]/.test(letters) && !letters.includes('a') && Number(typed) <= 12;
  const half = fields.a ?? (hidesHalf && base.getUTCHours() > 11 ? 1 : undefined);
  let hour = typed ?? (half === undefined ? base.getUTCHours() : half * 12);
  if (half === 0 && hour > 12 && !endsAt24) return undefined;
  if (half !== undefined && hour <= 12) hour = (hour % 12) + half * 12;
  if (endsAt24 && hour === 24) hour = 0;
  const minutes = minute ?? (typed === undefined && second !== undefined ? base.getUTCMinutes() : 0);
  const latest = lenient && !minutes && !second ? 24 : 23;
  if (hour > latest || minutes > 59 || Number(second) > 59 || millisecond > 999) return undefined;
  return ((hour * 60 + minutes) * 60 + (second ?? 0)) * 1000 + millisecond;
}
