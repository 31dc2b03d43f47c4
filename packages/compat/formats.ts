/** `zk.fmt`, `zk.BigDecimal` and `zk.Long`, over the formats that the inputs use. */
import { ZkObject } from '../core/classes/object.js';
import { $package } from '../core/packages/loading.js';
import { zk } from '../core/toolkit.js';
import { numeral } from '../protocol/index.js';
import { formatDate, formatNumber, parseDate, sizeText, weekOfYear, dayOf } from '../values/index.js';
import { round, toDecimal } from '../values/numbers/decimal.js';
import { numberSymbols } from '../values/numbers/symbols.js';
import { pageLocale } from '../widgets/language/page-locale.js';
import { Decimalbox, Longbox } from '../widgets/classes.js';
import { addComputed, addMembers, replaceMethod } from './members.js';

const DEFAULT_DATE_FORMAT = 'yyyy/MM/dd';
const symbols = () => numberSymbols(pageLocale() ?? '');

/** A number of any length. */
class ExactNumber extends ZkObject {
  declare digits_: bigint;
  declare places_: number;

  override $init(value?: unknown): void {
    [this.digits_, this.places_] = toDecimal(`${value || 0}`);
  }

  getPrecision(): number {
    return this.places_;
  }

  /** Moves the decimal point, so that there are this many digits after it. */
  setPrecision(places: number): void {
    this.places_ = places;
  }

  $toString(): string {
    return numeral([this.digits_, this.places_]);
  }

  $toLocaleString(): string {
    const { point, minus } = symbols();
    return this.$toString().replace('.', point).replace('-', minus);
  }

  $toNumber(): number {
    return +this.$toString();
  }

  override toString(): string {
    return this.$toString();
  }

  toJSON(): string {
    return this.$toString();
  }
}

class BigDecimal extends ExactNumber {}

class Long extends ExactNumber {
  override $init(value?: unknown): void {
    super.$init(value);
    this.scale(0);
  }

  /** Multiplies it by a power of ten, and cuts the fraction off. */
  scale(digits: number): void {
    this.digits_ = round([this.digits_, this.places_ - digits], 0, 'DOWN')?.[0] ?? 0n;
    this.places_ = 0;
  }
}

const Text = {
  /** Fills `{0}`, `{1}` and so on. */
  format: (pattern: string, ...values: unknown[]): string =>
    pattern.replace(/\{(\d+)\}/g, (hole, index) => (index in values ? String(values[index]) : hole)),
  formatFileSize: sizeText,
};

const NumberFormat = {
  format: (format: string, value: unknown, rounding?: number): string =>
    value == null || value === '' ? '' : formatNumber(`${value}`, { format, rounding, locale: pageLocale() }),

  /** Keeps the first `count` of a string of digits, rounded by one of Java's modes. */
  rounding(digits: string, count: number, mode?: number, isNegative?: boolean): string {
    const units = BigInt(digits) * (isNegative ? -1n : 1n);
    const kept = round([units, Math.max(0, digits.length - count)], 0, mode);
    return kept ? `${kept[0]}`.replace('-', '').padStart(Math.min(count, digits.length), '0') : digits;
  },

  setScale(value: unknown, scale: number, mode?: number): BigDecimal {
    const decimal = toDecimal(`${value}`);
    return new BigDecimal(numeral((scale >= 0 && round(decimal, scale, mode)) || decimal));
  },
};

const DateFormat = {
  formatDate: (date: Date | null, format?: string): string =>
    formatDate(date, { format: format || DEFAULT_DATE_FORMAT, locale: pageLocale() }),

  /** `undefined` for text that is no date. */
  parseDate: (text: string, format?: string, isStrict?: boolean, base?: Date): Date | undefined =>
    parseDate(text, { format: format || DEFAULT_DATE_FORMAT, locale: pageLocale(), lenient: !isStrict, base })
      .value ?? undefined,
};

/** Weeks start on `firstDay`, where 0 is Sunday. The first week of a year has at least `leastDays` of it. */
export function getWeekOfYear(
  year: number,
  month: number,
  day: number,
  firstDay?: number,
  leastDays = 1,
): number {
  if (firstDay === undefined) return weekOfYear(dayOf(year, month, day), pageLocale());
  const sinceStart = (dayOf(year, month, day).getUTCDay() - firstDay + 7) % 7;
  const deciding = dayOf(year, month, day - sinceStart + 7 - leastDays);
  return Math.floor((+deciding - +dayOf(deciding.getUTCFullYear(), 0, 1)) / (7 * 864e5)) + 1;
}

export function addFormats(): void {
  addMembers($package('zk.fmt'), { Text, Number: NumberFormat, Date: DateFormat });
  Object.assign(zk, { BigDecimal, Long });
  addComputed(zk, {
    DECIMAL: () => symbols().point,
    GROUPING: () => symbols().group,
    MINUS: () => symbols().minus,
    PERCENT: () => symbols().percent,
    PER_MILL: () => '‰',
  });
  const boxes: { setValue(value: unknown, options?: object): unknown }[] = [
    Decimalbox.prototype,
    Longbox.prototype,
  ];
  for (const box of boxes) {
    const setValue: (self: typeof box, value: unknown, options?: object) => unknown = replaceMethod(
      box,
      'setValue',
      (self, value, options) => setValue(self, value instanceof ExactNumber ? `${value}` : value, options),
    );
  }
}
