import { instantOf, wallClock } from '../zone.js';
import { addDays, addMonths, daysInMonth } from './calendar.js';
import { dateParts, fieldNumber, formatDate } from './format.js';
import type { DateOptions } from './pattern.js';

export interface Stepped {
  readonly value: Date;
  readonly text: string;
  /** Where the stepped field lies in `text`, to select it. */
  readonly start: number;
  readonly end: number;
}

/** For each field of a time: its length in milliseconds, and how many there are before it starts again. */
const UNITS: Record<string, [length: number, count: number]> = {
  a: [43_200_000, 2],
  H: [3_600_000, 24],
  m: [60_000, 60],
  s: [1000, 60],
  S: [1, 1000],
};

/** A field turns over without carrying into the next: 59 minutes and one more is 00 of the same hour. */
function turn(wall: Date, letter: string, steps: number): Date {
  const change = (count: number, first = 0) => {
    const index = fieldNumber(letter, wall) - first;
    return ((((index + steps) % count) + count) % count) - index;
  };
  const unit = UNITS[letter];
  if (unit) return new Date(+wall + change(unit[1]) * unit[0]);
  if (letter === 'd') return addDays(wall, change(daysInMonth(wall), 1));
  if (/[ML]/.test(letter)) return addMonths(wall, change(12, 1));
  if (/y/i.test(letter)) return addMonths(wall, steps * 12);
  return addDays(wall, /[wWF]/.test(letter) ? steps * 7 : steps);
}

/** Adds `steps` to the field that is at `caret`, or nearest before it, in the date's formatted text. */
export function stepDate(date: Date, caret: number, steps: number, options: DateOptions = {}): Stepped {
  const { timeZone } = options;
  const fieldsOf = (value: Date) => {
    let end = 0;
    return dateParts(value, options)
      .map(({ letter, text }) => ({ letter, start: end, end: (end += text.length) }))
      .filter(({ letter }) => /[^GzZX]/.test(letter));
  };
  const fields = fieldsOf(date);
  const index = Math.max(
    0,
    fields.findLastIndex(({ start }) => start <= caret),
  );
  const letter = fields[index]?.letter.replace(/[hkK]/, 'H');

  let value = date;
  // Goes on in the same direction over a time that the clocks skip. Failing that, nothing changes.
  for (let extra = 0; letter && value === date && extra < 60; extra++) {
    const wall = turn(wallClock(date, timeZone), letter, steps + extra * Math.sign(steps));
    const instant = instantOf(wall, timeZone, date);
    if (+wallClock(instant, timeZone) === +wall) value = instant;
  }
  const { start = 0, end = 0 } = fieldsOf(value)[index] ?? {};
  return { value, text: formatDate(value, options), start, end };
}
