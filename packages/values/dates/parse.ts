import { LONGEST_TEXT, plainText, refusal, type Parsed } from '../typed.js';
import { DAY, instantOf, wallClock } from '../zone.js';
import { dayAt } from './days.js';
import { formatDate } from './format.js';
import { intlFormat } from './names.js';
import { DATE_LETTERS, datePattern, dateTokens, TIME_LETTERS, type DateOptions } from './pattern.js';
import { resolveDay, resolveTime } from './resolve.js';
import { scanDate } from './scan.js';

export interface DateParseOptions extends DateOptions {
  /** Unless `false`, 30 February carries into March, and a year left out at the end is this year. */
  readonly lenient?: boolean;
  /** The input's present value, which gives what the format does not show. */
  readonly base?: Date | null;
  /** What "this year" and "today" are measured from. */
  readonly now?: Date;
}

const YEAR_FIRST = /^\d{4}([-/.])\d\d?\1\d\d?(?!\d)/;

/** Reads what a user typed as a date or time: by the format, or as ISO 8601. */
export function parseDate(text: string, options: DateParseOptions = {}): Parsed<Date> {
  const { timeZone, locale, base, lenient = true, now = new Date() } = options;
  const own = dateTokens(datePattern(options));
  const letters = own.map((token) => token.letter.replace('L', 'M')).join('');
  const showsDate = DATE_LETTERS.test(letters);
  if (text.length > LONGEST_TEXT) return refusal(options, 'tooLong', LONGEST_TEXT);
  const plain = plainText(text);
  if (!plain) return { value: null };
  if (base && plain === plainText(formatDate(base, options))) return { value: base };

  const today = dayAt(now, timeZone);
  const thisYear = today.getUTCFullYear();
  const scanned = scanDate(plain, own, options);
  // A format that starts with the year has the first say: it may put the day next.
  const iso = YEAR_FIRST.test(plain) && !(scanned && /^G?y/i.test(letters));
  const fields = iso ? scanDate(plain, dateTokens("y-M-d'T'H:m:s.SSSX"), options) : scanned;
  const lacks = (letter: string) => letters.includes(letter) && fields?.[letter] === undefined;
  const needed = iso ? (showsDate ? '' : 'H') : `dMDw${lenient ? '' : 'y'}`;
  const typedTime = [...'aHms'].some((letter) => fields?.[letter] !== undefined);
  if (
    !fields ||
    [...needed].some(lacks) ||
    !(typedTime || showsDate) ||
    !Object.values(fields).some(Number.isFinite)
  ) {
    // A day above 12 and an hour after noon make the order of the fields plain.
    const example = instantOf(Date.UTC(thisYear, 11, 31, 14, 30), timeZone);
    return refusal(options, showsDate ? 'notDate' : 'notTime', formatDate(example, options));
  }

  const around = { base: base ? wallClock(base, timeZone) : today, thisYear, lenient, locale };
  const day = resolveDay(fields, lacks('y') ? { ...around, base: today } : around);
  const keptTime = base && !TIME_LETTERS.test(letters) ? ((+around.base % DAY) + DAY) % DAY : 0;
  const time = typedTime ? resolveTime(fields, around, iso ? '' : letters) : keptTime;
  if (!day || time === undefined || Number.isNaN(fields.offset)) return refusal(options, 'noSuchDate');

  const wall = +day + time;
  if (fields.offset !== undefined) return { value: new Date(wall - fields.offset) };
  const value = instantOf(wall, timeZone, fields.near ?? base);
  const shown = wallClock(value, timeZone);
  // A time that nobody typed may move past a gap, as long as the day stays.
  if (typedTime ? +shown === wall : +shown < +day + DAY) return { value };
  return refusal(
    options,
    'skippedTime',
    timeZone || intlFormat('', { timeZone: undefined }).resolvedOptions().timeZone,
  );
}
