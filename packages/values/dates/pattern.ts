import { cached } from '../cache.js';
import { badFormat, patternCharacters } from '../pattern-text.js';
import type { TextOptions } from '../typed.js';
import { intlFormat, monthNames } from './names.js';

export interface DateOptions extends TextOptions {
  /** `Asia/Tokyo` or `GMT+8`. The machine's, when absent. */
  readonly timeZone?: string;
  /** Whether a lone style name, such as `short`, or no format means a date (the default) or a time. */
  readonly type?: 'date' | 'time';
}

/** A run of one pattern letter, such as `MMM`, or literal text, whose letter is `''`. */
export interface Token {
  readonly letter: string;
  readonly text: string;
}

export const DATE_LETTERS = /[GyYMLwWDdFEu]/;
export const TIME_LETTERS = /[aHkKhmsS]/;
const STYLES = /^(short|medium|long|full)(?:\s*\+\s*(short|medium|long|full))?$/;

/** Literal text as a pattern spells it. */
const quoted = (text: string) => text.replace(/'/g, "''").replace(/.*[a-z].*/is, "'$&'");

/** Finds a locale's pattern by how it writes a moment whose numbers all have one digit. */
const stylePattern = /* @__PURE__ */ cached((key) => {
  const [locale, styles] = JSON.parse(key) as [string, Intl.DateTimeFormatOptions];
  const format = intlFormat(locale, { ...styles, numberingSystem: 'latn' });
  const hour = { h11: 'K', h12: 'h', h23: 'H', h24: 'k' }[format.resolvedOptions().hourCycle ?? 'h23'];
  const numbers: Record<string, string> = { month: 'M', day: 'd', hour, minute: 'm', second: 's' };
  const february = styles.dateStyle !== 'medium' && monthNames(locale, 'long', true)[1];
  const letters = ({ type, value }: Intl.DateTimeFormatPart) => {
    if (numbers[type] && +value) return numbers[type].repeat(value.length);
    const named: Record<string, string> = {
      era: 'G',
      year: value.length === 2 ? 'yy' : 'y',
      month: value === february ? 'MMMM' : 'MMM',
      weekday: 'EEEE',
      dayPeriod: 'a',
      timeZoneName: styles.timeStyle === 'full' ? 'zzzz' : 'z',
    };
    // Engines differ in the kind of space before AM, and browser and server must write the same.
    return named[type] ?? quoted(value.replace(/\s/g, ' '));
  };
  const parts = format.formatToParts(Date.UTC(2001, 1, 3, 4, 5, 6));
  return parts.map(letters).join('');
});

/** The `SimpleDateFormat` pattern that the options stand for, with style names such as `long+short` looked up. */
export function datePattern({ format, locale = '', type }: DateOptions = {}): string {
  const [, first, second] = STYLES.exec((format || 'medium').trim().toLowerCase()) ?? [];
  if (!first) return format!;
  const [dateStyle, timeStyle] = type === 'time' ? [undefined, second ?? first] : [first, second];
  return stylePattern(JSON.stringify([locale, { dateStyle, timeStyle }]));
}

/** Throws `bad-format`. */
export const dateTokens = /* @__PURE__ */ cached((pattern): readonly Token[] => {
  const tokens: { letter: string; text: string }[] = [];
  for (const [character, inQuotes] of patternCharacters(pattern)) {
    const letter = !inQuotes && /[a-z]/i.test(character) ? character : '';
    if (/[^GyYMLwWDdFEuaHkKhmsSzZX]/.test(letter))
      throw badFormat(
        pattern,
        `${letter} is not a pattern letter. Put text in quotes, as in yyyy-MM-dd'T'HH:mm`,
      );
    const last = tokens.at(-1);
    if (last?.letter === letter) last.text += character;
    else tokens.push({ letter, text: character });
  }
  return tokens;
});

/** The stretch of the pattern that shows the date, or the time; `''` if it has none. */
export function patternPart(part: 'date' | 'time', options?: DateOptions): string {
  const tokens = dateTokens(datePattern(options));
  const belongs = ({ letter }: Token) => (part === 'date' ? DATE_LETTERS : TIME_LETTERS).test(letter);
  const end = tokens.findLastIndex(belongs) + 1;
  // A unit, as in `d日`, stays with its number.
  const unit = end && /^[^a-zA-Z\P{L}]+/u.exec(tokens[end]?.text ?? '')?.[0];
  const source = ({ letter, text }: Token) => (letter ? text : quoted(text));
  return tokens.slice(tokens.findIndex(belongs), end).map(source).join('') + (unit || '');
}
