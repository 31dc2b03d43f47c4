import { wrongType } from '../../protocol/index.js';
import { localDigits } from '../locale.js';
import { DAY, offsetAt, wallClock } from '../zone.js';
import { dayOfYear, decidingDay, weekOfYear } from './calendar.js';
import { eraNames, monthNames, offsetText, periodNames, weekdayNames, zoneName } from './names.js';
import { datePattern, dateTokens, type DateOptions, type Token } from './pattern.js';

/** The number that a pattern letter stands for at a wall-clock date. */
export function fieldNumber(letter: string, wall: Date, locale?: string): number {
  const [year, day, hour] = [wall.getUTCFullYear(), wall.getUTCDate(), wall.getUTCHours()];
  if (letter === 'w') return weekOfYear(wall, locale);
  if (letter === 'Y') return decidingDay(wall, locale).getUTCFullYear();
  if (letter === 'W') return Math.ceil((day + (+decidingDay(wall, locale) - +wall) / DAY) / 7);
  const numbers: Record<string, number> = {
    G: +(year > 0),
    y: year > 0 ? year : 1 - year,
    M: wall.getUTCMonth() + 1,
    L: wall.getUTCMonth() + 1,
    D: dayOfYear(wall),
    d: day,
    F: Math.ceil(day / 7),
    E: wall.getUTCDay(),
    u: wall.getUTCDay() || 7,
    a: +(hour > 11),
    H: hour,
    k: hour || 24,
    K: hour % 12,
    h: hour % 12 || 12,
    m: wall.getUTCMinutes(),
    s: wall.getUTCSeconds(),
    S: wall.getUTCMilliseconds(),
  };
  return numbers[letter]!;
}

/** Each token of the format, with the text that it shows for a date. */
export function dateParts(date: Date, options: DateOptions): Token[] {
  if (Number.isNaN(+date)) throw wrongType('value', 'a valid date', String(date));
  const { locale, timeZone } = options;
  const wall = wallClock(date, timeZone);
  const tokens = dateTokens(datePattern(options));

  const show = ({ letter, text: { length } }: Token): string => {
    const width = length > 3 ? 'long' : 'short';
    if (letter === 'z') return zoneName(+date, width, locale, timeZone);
    if (letter === 'Z' || letter === 'X') {
      const offset = offsetText(offsetAt(date, timeZone));
      if (letter === 'Z') return offset.replace(':', '');
      if (offset === '+00:00') return 'Z';
      return length > 2 ? offset : offset.replace(length > 1 ? ':' : /:(00)?/, '');
    }
    const number = fieldNumber(letter, wall, locale);
    if (letter === 'G') return eraNames(locale)[number]!;
    if (letter === 'a') return periodNames(locale)[number]!;
    if (letter === 'E') return weekdayNames(locale, width)[number]!;
    if (/[ML]/.test(letter) && length > 2)
      return monthNames(locale, width, letter === 'M' && tokens.length > 1)[number - 1]!;
    const shown = /y/i.test(letter) && length === 2 ? number % 100 : number;
    return localDigits(String(shown).padStart(length, '0'), locale);
  };
  return tokens.map((token) => (token.letter ? { letter: token.letter, text: show(token) } : token));
}

/** Writes a date by a `SimpleDateFormat` pattern or a style name, `medium` by default. `null` gives `''`. */
export function formatDate(date: Date | null | undefined, options: DateOptions = {}): string {
  return (date ? dateParts(date, options) : []).map((part) => part.text).join('');
}
