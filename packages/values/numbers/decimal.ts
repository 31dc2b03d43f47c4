import {
  didYouMean,
  magnitude,
  numeral,
  quote,
  readDecimal,
  textOf,
  wrongType,
  ZfuseError,
  type Decimal,
} from '../../protocol/index.js';

/** A number in any form that a property may hold. Text is a plain numeral such as `-1234.50`. */
export type Numeric = number | bigint | string;

/** Java's rounding modes, in the order of their numbers. */
export const ROUNDING_MODES = [
  'UP',
  'DOWN',
  'CEILING',
  'FLOOR',
  'HALF_UP',
  'HALF_DOWN',
  'HALF_EVEN',
  'UNNECESSARY',
] as const;

export function toDecimal(value: Numeric): Decimal {
  const decimal = readDecimal(String(value));
  if (!decimal) throw wrongType('value', 'a number', value);
  return decimal;
}

/** The number of a mode that is given by number or by name, in any case and perhaps with `ROUND_`. */
function modeNumber(rounding: string | number): number {
  const written = textOf(rounding);
  const name = ROUNDING_MODES[+written] ?? written.toUpperCase().replace('ROUND_', '');
  const mode = ROUNDING_MODES.findIndex((known) => known === name);
  if (mode >= 0) return mode;
  const advice = didYouMean(name, ROUNDING_MODES) || ' Write one like "HALF_UP".';
  throw new ZfuseError('bad-rounding', `${quote(rounding)} is not a rounding mode.${advice}`);
}

/** The value with `places` decimals, or `undefined` where the mode is `UNNECESSARY` and digits would be lost. */
export function round(
  [units, scale]: Decimal,
  places: number,
  rounding?: string | number,
): Decimal | undefined {
  const mode = modeNumber(rounding === '' ? 6 : (rounding ?? 6));
  if (scale <= places) return [units * 10n ** BigInt(places - scale), places];
  const divisor = 10n ** BigInt(scale - places);
  const kept = units / divisor;
  const twiceLost = magnitude(units % divisor) * 2n;
  if (!twiceLost) return [kept, places];
  const [pastHalf, atHalf] = [twiceLost > divisor, twiceLost === divisor];
  const away = [
    true,
    false,
    units > 0,
    units < 0,
    pastHalf || atHalf,
    pastHalf,
    pastHalf || (atHalf && kept % 2n !== 0n),
  ][mode];
  return away === undefined ? away : [away ? kept + (units < 0 ? -1n : 1n) : kept, places];
}

/** The exact sum, as a numeral: 0.1 and 0.2 give `"0.3"`. */
export function addNumbers(first: Numeric, second: Numeric): string {
  const [left, right] = [toDecimal(first), toDecimal(second)];
  const scale = Math.max(left[1], right[1]);
  return numeral([round(left, scale)![0] + round(right, scale)![0], scale]);
}

/** -1, 0 or 1, as `first` is less than, equal to or greater than `second`, exactly. */
export function compareNumbers(first: Numeric, second: Numeric): number {
  const [units, scale] = toDecimal(second);
  return Math.sign(Number(toDecimal(addNumbers(first, numeral([-units, scale])))[0]));
}
