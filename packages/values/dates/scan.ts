import { plainText } from '../typed.js';
import { readOffset } from '../zone.js';
import { cutsWord, findName, WIDTHS } from './find-name.js';
import { zoneName } from './names.js';
import { DATE_LETTERS, type DateOptions, type Token } from './pattern.js';

/** The numbers that were typed, by pattern letter. `M` also stands for `L`, and `H` for every kind of hour. */
export interface TypedFields {
  [letter: string]: number | undefined;
  /** Present when the year had one or two digits. */
  shortYear?: number;
  /** Present when the month was typed as a name. */
  namedMonth?: number;
  offset?: number;
  /** An instant at which the zone has the name that was typed. */
  near?: number;
}

const SEPARATORS = /^[^\p{L}\p{N}]+/u;
const BEFORE_ZONE = /^[^\p{L}\d+-]+/u;
const OFFSET = /^(?:(?:gmt|utc)?([-+]\d\d?(?:[:.]?\d\d)?)|(?:z|gmt|utc)\b)/;
/** The digits of a field that has other than two. */
const FULL_WIDTHS: Record<string, number> = { y: 4, Y: 4, D: 3, S: 3, u: 1, F: 1, W: 1 };

/** Walks plain text along a pattern. Separators are free, and fields may be left out at the end. */
export function scanDate(
  text: string,
  tokens: readonly Token[],
  options: DateOptions,
): TypedFields | undefined {
  const { locale, timeZone } = options;
  const fields: TypedFields = {};
  let rest = text;
  /** The last field ended inside a run of digits. */
  let inRun = false;
  let lastWasDate: boolean | undefined;
  const next = () => rest.replace(SEPARATORS, '');

  function readLiteral(literal: string) {
    for (const word of plainText(literal).match(/\p{L}[\p{L}\p{M}]*|\d+/gu) ?? [])
      if (next().startsWith(word) && !cutsWord(next(), word.length)) rest = next().slice(word.length);
  }

  function readName(key: string): boolean {
    const found = findName(next(), key, locale) ?? findName(next(), key, 'en');
    if (!found) return false;
    fields[key] = found[0] + +(key === 'M');
    if (key === 'M') fields.namedMonth = fields.M;
    rest = next().slice(found[1]);
    return true;
  }

  /** An offset, or a name of the input's own zone in winter or in summer. */
  function readZone() {
    rest = rest.replace(BEFORE_ZONE, '');
    const year = +(/\d{4}/.exec(text)?.[0] ?? new Date().getFullYear());
    for (const width of WIDTHS)
      for (const near of [Date.UTC(year, 0, 15), Date.UTC(year, 6, 15)]) {
        const name = plainText(zoneName(near, width, locale, timeZone)).replace(BEFORE_ZONE, '');
        if (!rest.startsWith(name) || /^(gmt|utc)([-+]\d|$)/.test(name)) continue;
        [fields.near, rest] = [near, rest.slice(name.length)];
        return;
      }
    const [found, offset] = OFFSET.exec(rest) ?? [];
    if (found)
      [fields.offset, rest] = [
        offset ? (readOffset(offset.replace('.', ':')) ?? NaN) : 0,
        rest.slice(found.length),
      ];
  }

  function readNumber(key: string, count: number, following?: Token): boolean {
    const run = /^\d*/.exec(next())?.[0] ?? '';
    const [isDate, isYear] = [DATE_LETTERS.test(key), /y/i.test(key)];
    const abuts = !!following?.letter;
    let width = count === 2 && isYear && abuts ? 2 : Math.max(count, FULL_WIDTHS[key] ?? 2);
    if (key === 'H' && run.length === 3) width = 1;
    if (key === 'S' && !abuts) width = 9;
    // A whole date or time may come as one run of digits, in which each field has its full width.
    const digits = abuts || inRun || isDate !== lastWasDate ? run.slice(0, width) : run;
    const cutShort = inRun && (digits.length < Math.min(width, 2) || (isYear && /^0../.test(digits)));
    rest = next().slice(digits.length);
    [inRun, lastWasDate] = [digits !== run, isDate];

    fields[key] = key === 'S' && count > 2 ? +digits.padEnd(3, '0').slice(0, 3) : +digits;
    if (isYear && digits.length < 3) fields.shortYear = +digits;
    const isHour = isDate && rest[0] === ':' && following?.text[0] !== ':';
    return !!digits && digits.length <= width && !cutShort && !isHour && !(isYear && digits.length === 3);
  }

  for (const [index, token] of tokens.entries()) {
    const key = token.letter.replace('L', 'M').replace(/[hkK]/, 'H');
    if (key === 'H' && fields.a === undefined) readName('a');
    const atWord = /^\D/.test(next());
    if (!key) readLiteral(token.text);
    else if (!next()) break;
    else if (/[zZX]/.test(key)) readZone();
    else if (/[aEG]/.test(key)) readName(key);
    else if (key === 'M' && (atWord || token.text.length > 2) && readName(key))
      [inRun, lastWasDate] = [false, true];
    // `2pm` has no minutes.
    else if (atWord && /[msS]/.test(key)) continue;
    else if (!readNumber(key, token.text.length, tokens[index + 1])) return undefined;
  }
  if (fields.H !== undefined && fields.a === undefined) readName('a');
  return next() ? undefined : fields;
}
