/** Values as the user reads and types them. */
import { warn } from '../../core/toolkit.js';
import { NORMALISERS, type CellValue, type Field } from '../../values/grid/fields.js';
import { formatted, parseDate, parseNumber } from '../../values/index.js';
import type { OptionalMessageKey } from '../../values/messages.js';
import { optionalMessage } from '../../values/optional-messages.js';
import { pageLocale } from '../language/page-locale.js';

type NameOf<Key> = Key extends `grid.${infer Name}` ? Name : never;

export const text = (name: NameOf<OptionalMessageKey>, ...args: unknown[]): string =>
  optionalMessage(`grid.${name}`, ...args);

export const countText = (count: number): string =>
  formatted(count, 'number', { locale: pageLocale() }, warn);

export function cellText({ type, format }: Field, value: CellValue): string {
  if (value === null) return '';
  if (type === 'boolean') return text(value ? 'yes' : 'no');
  return type === 'text' ? `${value}` : formatted(value, type, { format, locale: pageLocale() }, warn);
}

export const valueLabel = (field: Field, value: CellValue): string => cellText(field, value) || text('blank');

export const decimalSeparator = (): string => (countText(0.5).includes(',') ? ',' : '.');

/** Reads a pasted cell. Gives `undefined` where it is no value of the field's type. */
export function readCell({ type, format, options }: Field, given: string): CellValue | undefined {
  const [trimmed, locale] = [given.trim(), pageLocale()];
  const isSame = (other: string) => other.toLowerCase() === trimmed.toLowerCase();
  if (!trimmed) return null;
  if (type === 'text') return options?.find(isSame) ?? given;
  if (type === 'boolean') {
    if (['true', '1', text('yes')].some(isSame)) return true;
    return ['false', '0', text('no')].some(isSame) ? false : undefined;
  }
  const readings =
    type === 'number'
      ? [undefined, format].map((each) => parseNumber(trimmed, 'double', { format: each, locale }))
      : (/^\d{4}-/.test(trimmed) ? ['yyyy-MM-dd'] : [format, 'short']).map((each) =>
          parseDate(trimmed, { format: each, locale, lenient: false }),
        );
  const value = readings.find(({ error }) => !error)?.value;
  return value === undefined ? undefined : NORMALISERS[type](value);
}
