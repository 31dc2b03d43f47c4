import { badFormat, patternCharacters } from '../pattern-text.js';
import type { TextOptions } from '../typed.js';
import { numberSymbols } from './symbols.js';

export interface NumberOptions extends TextOptions {
  /** One of Java's modes, by name or number. `HALF_EVEN`, when absent. */
  readonly rounding?: string | number;
  /** How many decimals the value has. As many as were given, when absent. */
  readonly scale?: number | null;
  /** Parsing keeps the decimals that the format does not show. */
  readonly keepsDigits?: boolean;
}

export type Affixes = readonly [prefix: string, suffix: string];

export interface NumberPattern {
  readonly locale: string;
  readonly positive: Affixes;
  readonly negative: Affixes;
  /** The power of ten that a percent or per mille sign multiplies by. */
  readonly shift: number;
  /** The digits in a group, or 0. */
  readonly grouping: number;
  readonly minWhole: number;
  /** Counts only beside an exponent. */
  readonly maxWhole: number;
  readonly minFraction: number;
  readonly maxFraction: number;
  readonly alwaysPoint: boolean;
  /** The least digits of the exponent, or 0 for none. */
  readonly exponent: number;
}

/** Reads a `DecimalFormat` pattern, or `locale:de-DE` for that locale's usual form. Throws `bad-format`. */
export function numberPattern({ format = '', locale = '' }: TextOptions): NumberPattern {
  if (format.startsWith('locale:'))
    return numberPattern({ format: '#,##0.###', locale: format.slice(7).trim() });
  const { minus, percent, currency, code } = numberSymbols(locale);
  const characters = patternCharacters(format || '0');
  // Quoted characters are masked, so that each index of the mask is one of `characters`.
  const mask = characters.map(([character, quoted]) => (quoted ? "'" : character)).join('');
  const match =
    /^([^#0,.;]*)(?=[,.]*[#0])([#,]*[0,]*)(\.0*#*)?(?:E(0+))?([^#0,.;]*)(?:;|;([^#0,.;]*)[#0,.]*(?:E0+)?([^#0;]*))?$/d.exec(
      // A stop or a comma in a suffix, as in `0 kr.`, needs no quotes.
      mask.replace(/(?<=[#0][^#0,.;]+)[^#0;]+(?=;|$)/g, (suffix) => suffix.replace(/[,.]/g, "'")),
    );
  if (!match || match[2]?.endsWith(','))
    throw badFormat(format, `write one like "#,##0.00", with other text in quotes`);

  const signs: Record<string, string> = { '-': minus, '%': percent, '¤': currency, '¤¤': code };
  const affix = (group: number) =>
    match[group]!.replace(
      /¤¤|./gs,
      (piece, index: number) => signs[piece] ?? characters[match.indices![group]![0] + index]![0],
    );
  const [, prefix, whole = '', point = '', exponent = '', suffix, negativePrefix] = match;
  const positive = [affix(1), affix(5)] as const;
  const own = negativePrefix === undefined ? positive : ([affix(6), affix(7)] as const);
  const zeros = (text: string) => text.split('0').length - 1;
  const fraction = point.slice(1);
  // Java reads `#.##` as `0.##`, and `.##` as `.0#`.
  const implied = +(!!point && !zeros(whole + point));
  return {
    locale,
    positive,
    negative: `${own}` === `${positive}` ? [minus + own[0], own[1]] : own,
    shift: /%/.test(`${prefix}${suffix}`) ? 2 : /‰/.test(`${prefix}${suffix}`) ? 3 : 0,
    grouping: /,([#0]+)$/.exec(whole)?.[1]?.length ?? 0,
    minWhole: zeros(whole) || (whole ? implied : 0),
    maxWhole: whole.replace(/,/g, '').length,
    minFraction: zeros(fraction) || (whole ? 0 : implied),
    maxFraction: fraction.length,
    alwaysPoint: point === '.',
    exponent: exponent.length,
  };
}
