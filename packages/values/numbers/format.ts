import { magnitude, numeral, type Decimal } from '../../protocol/index.js';
import { localDigits } from '../locale.js';
import { round, toDecimal, type Numeric } from './decimal.js';
import { numberPattern, type NumberOptions, type NumberPattern } from './pattern.js';
import { numberSymbols } from './symbols.js';

/** How many digits stand before the point: 3 for 123, and -1 for 0.012. */
const order = ([units, scale]: Decimal) => (units ? String(magnitude(units)).length - scale : 0);

/** How many decimals the pattern shows of a number, as it stands before a percent sign. */
export const shownPlaces = (value: Decimal, { maxFraction, maxWhole, exponent }: NumberPattern): number =>
  maxFraction + (exponent && maxWhole - order(value));

/** Rounds as the pattern asks, and splits off the power of ten. Also gives the least decimals to show. */
function fit(value: Decimal, pattern: NumberPattern, rounding: NumberOptions['rounding']) {
  const { minWhole, maxWhole, minFraction, exponent } = pattern;
  const rounded = round(value, shownPlaces(value, pattern), rounding) ?? value;
  const [units, scale] = rounded;
  if (!exponent || !units) return { shown: rounded, power: 0, decimals: minFraction };
  // `##0.#E0` is engineering notation: the power is a multiple of three.
  const engineering = maxWhole > minWhole && maxWhole > 1;
  const wholeDigits = engineering
    ? ((((order(rounded) - 1) % maxWhole) + maxWhole) % maxWhole) + 1
    : minWhole;
  const power = order(rounded) - wholeDigits;
  return { shown: [units, scale + power] as const, power, decimals: minWhole + minFraction - wholeDigits };
}

/** Writes a number by a `DecimalFormat` pattern. Without one, all its digits show, ungrouped. `null` gives `''`. */
export function formatNumber(value: Numeric | null | undefined, options: NumberOptions = {}): string {
  if (value == null) return '';
  const pattern = numberPattern(options);
  const { locale, grouping, exponent } = pattern;
  const { group, point, minus } = numberSymbols(locale);
  const given = toDecimal(value);
  const [units, scale] = (options.scale != null && round(given, options.scale, options.rounding)) || given;
  const { shown, power, decimals } = options.format
    ? fit([units, scale - pattern.shift], pattern, options.rounding)
    : { shown: [units, scale] as const, power: 0, decimals: scale };

  const [before = '', after = ''] = numeral([magnitude(shown[0]), shown[1]]).split('.');
  const fraction = after.replace(/0+$/, '').padEnd(decimals, '0');
  // A power of ten has already put as many digits before the point as there should be.
  const minWhole = exponent && shown[0] ? 0 : pattern.minWhole;
  let text = before.replace(/^0/, '').padStart(minWhole || +!fraction, '0');
  if (grouping && !exponent) text = text.replace(new RegExp(`\\B(?=(.{${grouping}})+$)`, 'g'), group);
  if (fraction || pattern.alwaysPoint) text += point + fraction;
  if (exponent) text += `E${power < 0 ? minus : ''}${String(Math.abs(power)).padStart(exponent, '0')}`;
  const [prefix, suffix] = shown[0] < 0 ? pattern.negative : pattern.positive;
  return prefix + localDigits(text, locale) + suffix;
}
