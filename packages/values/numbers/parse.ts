import { numeral } from '../../protocol/index.js';
import { LONGEST_TEXT, plainText, refusal, type Parsed } from '../typed.js';
import { round, toDecimal } from './decimal.js';
import { formatNumber, shownPlaces } from './format.js';
import { numberPattern, type NumberOptions } from './pattern.js';
import { readNumeral } from './read.js';

/** What each kind of number is held as. A long is text only where a double would lose digits. */
export interface NumberTypes {
  int: number;
  long: number | string;
  double: number;
  decimal: string;
}

/** The least and the greatest value of each kind that has them. */
export const NUMBER_RANGES = {
  int: [-2147483648, 2147483647],
  long: ['-9223372036854775808', '9223372036854775807'],
} as const;

/** Reads what a user typed as a number of a kind. It is rounded to what `scale` and the format show of it. */
export function parseNumber<Type extends keyof NumberTypes>(
  text: string,
  type: Type,
  options?: NumberOptions,
): Parsed<NumberTypes[Type]>;
export function parseNumber(
  text: string,
  type: keyof NumberTypes,
  options: NumberOptions = {},
): Parsed<number | string> {
  const given = numberPattern(options);
  if (text.length > LONGEST_TEXT) return refusal(options, 'tooLong', LONGEST_TEXT);
  const plain = plainText(text);
  if (!plain) return { value: null };
  const range = type === 'int' || type === 'long' ? NUMBER_RANGES[type] : undefined;
  // A percent sign divides by 100 whether or not the format has one.
  const isShare = /\d ?%$/.test(plain) && !given.shift && !`${given.positive}`.includes('%');
  const pattern = isShare ? { ...given, shift: 2 } : given;
  // Two cells of a spreadsheet are not one number with a space between its groups.
  const typed =
    !/\S\s*[\t\n\r]\s*\S/.test(text) &&
    readNumeral(isShare ? plain.slice(0, -1).trim() : plain, pattern, !!range);
  if (!typed) {
    const example = numeral([range ? 1234n : 123456n, range ? 0 : 2 + given.shift]);
    return refusal(options, 'notNumber', formatNumber(example, options));
  }
  const [units, scale] = toDecimal(typed);
  const exact = [units, scale + pattern.shift] as const;
  if (range && !round(exact, 0, 'UNNECESSARY')) return refusal(options, 'notWhole');

  const isRounded = options.format && !options.keepsDigits;
  const formatPlaces = isRounded ? shownPlaces([units, scale], pattern) + given.shift : Infinity;
  const places = Math.min(exact[1], formatPlaces, options.scale ?? Infinity);
  const rounded = round(exact, places, options.rounding);
  if (!rounded) return refusal(options, 'tooPrecise', Math.max(0, places - pattern.shift));

  if (range) {
    const [whole] = round(rounded, 0)!;
    if (whole < BigInt(range[0]) || whole > BigInt(range[1]))
      return refusal(options, 'between', ...range.map((bound) => formatNumber(bound, options)));
    return { value: Number.isSafeInteger(Number(whole)) ? Number(whole) : String(whole) };
  }

  const value = numeral(round(rounded, options.scale ?? places)!);
  if (value.length > LONGEST_TEXT) return refusal(options, 'tooLong', LONGEST_TEXT);
  if (type === 'decimal') return { value };
  return Number.isFinite(+value) ? { value: +value } : refusal(options, 'invalid');
}
