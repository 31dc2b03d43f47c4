import { LONGEST_TEXT, plainText, refusal, type Parsed } from '../typed.js';
import { DAY, instantOf, wallClock } from '../zone.js';
import { dayAt } from './days.js';
import { formatDate } from './format.js';
import { intlFormat } from './names.js';
import {
  DATE_LETTERS,
  datePattern,
  dateTokens,
  TIME_LETTERS,
  type DateOptions,
  type Token,
} from './pattern.js';
import { resolveDay, resolveTime } from './resolve.js';
import { scanDate, type TypedFields } from './scan.js';

export interface DateParseOptions extends DateOptions {
  /** Unless `false`, 30 February carries into March, and a year left out at the end is this year. */
  readonly lenient?: boolean;
  /** The input's present value, which gives what the format does not show. */
  readonly base?: Date | null;
  /** What "this year" and "today" are measured from. */
  readonly now?: Date;
}

const YEAR_FIRST = /^\d{4}([-/.])\d\d?\1\d\d?(?!\d)/;

const YEAR_AND_MONTH = /^[1-9]\d{3}[-/.]\d\d?$/;
/** The orders in which people write a date with its month's name. The quoted words may be left out. */
const SPOKEN_ORDERS = ["d 'st nd rd th er of de' MMMM 'de' y", "MMMM d 'st nd rd th' y", 'y MMMM d'];

/** A month's name says which number is the day, so the format's order need not hold. */
function scanSpoken(text: string, showsDay: boolean, options: DateOptions): TypedFields | undefined {
  if (!/\p{L}/u.test(text) || !/\d/.test(text)) return undefined;
  const orders = [...(showsDay ? [] : ['MMMM y', 'y MMMM']), ...SPOKEN_ORDERS];
  return [...orders, ...SPOKEN_ORDERS.map((order) => `EEEE ${order}`)]
    .map((order) => scanDate(text, dateTokens(`${order} 'at' H:m:s z`), options))
    .find((fields) => fields?.namedMonth && (fields.d ?? 0) <= 31);
}

/** In a format such as `MMdd-yy`, four digits in a row need not be a year. */
const hasAdjacentFields = (tokens: readonly Token[]) =>
  tokens.some(({ letter }, index) => letter && tokens[index + 1]?.letter);

/** Reads what a user typed as a date or time: by the format, as ISO 8601, or with the name of its month. */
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
  const isIsoMonth = showsDate && YEAR_AND_MONTH.test(plain) && !hasAdjacentFields(own);
  const iso = (isIsoMonth || YEAR_FIRST.test(plain)) && !(scanned && /^G?y/i.test(letters));
  // In `5 March 2027`, a format may have taken the day for its year, or the year for its day.
  const isMisread = !scanned || (scanned.d ?? 0) > 31 || (letters.includes('d') && !scanned.d);
  const fields = iso
    ? scanDate(plain, dateTokens("y-M-d'T'H:m:s.SSSX"), options)
    : (showsDate && isMisread && scanSpoken(plain, letters.includes('d'), options)) || scanned;
  const lacks = (letter: string) => letters.includes(letter) && fields?.[letter] === undefined;
  const needed = iso ? (isIsoMonth ? 'dDw' : showsDate ? '' : 'H') : `dMDw${lenient ? '' : 'y'}`;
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
  const aroundDay = lacks('y') ? { ...around, base: today } : around;
  const day = resolveDay(fields, aroundDay);
  const keptTime = base && !TIME_LETTERS.test(letters) ? ((+around.base % DAY) + DAY) % DAY : 0;
  const time = typedTime ? resolveTime(fields, around, fields === scanned ? letters : '') : keptTime;
  if (!day || time === undefined || Number.isNaN(fields.offset)) return refusal(options, 'noSuchDate');

  const wall = +day + time;
  const isAdjusted = time >= DAY || !resolveDay(fields, { ...aroundDay, lenient: false });
  const found = (value: Date): Parsed<Date> => (isAdjusted ? { value, isAdjusted } : { value });
  if (fields.offset !== undefined) return found(new Date(wall - fields.offset));
  const value = instantOf(wall, timeZone, fields.near ?? base);
  const shown = wallClock(value, timeZone);
  // A time that nobody typed may move past a gap, as long as the day stays.
  if (typedTime ? +shown === wall : +shown < +day + DAY) return found(value);
  return refusal(
    options,
    'skippedTime',
    timeZone || intlFormat('', { timeZone: undefined }).resolvedOptions().timeZone,
  );
}
