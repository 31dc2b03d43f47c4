/** Longs and decimals travel as numerals, which are read and written here without a double. */

/** Exactly `units / 10 ** scale`. */
export type Decimal = readonly [units: bigint, scale: number];

export const magnitude = (units: bigint): bigint => (units < 0 ? -units : units);

/** Reads `-1.50` or `15e-1`. */
export function readDecimal(text: string): Decimal | undefined {
  const [, whole, fraction = '', exponent = 0] =
    /^([-+]?(?=\.?\d)\d*)(?:\.(\d*))?(?:e([-+]?\d{1,3}))?$/i.exec(text) ?? [];
  return whole === undefined ? whole : [BigInt(whole + fraction), fraction.length - +exponent];
}

/** A numeral without an exponent, which keeps trailing zeros. */
export function numeral([units, scale]: Decimal): string {
  if (scale <= 0) return String(units * 10n ** BigInt(-scale));
  const digits = String(magnitude(units)).padStart(scale + 1, '0');
  return `${units < 0 ? '-' : ''}${digits.slice(0, -scale)}.${digits.slice(-scale)}`;
}
