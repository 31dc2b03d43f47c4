import { dateBound, formatDate, message, parseDate, type ConstraintContext } from '../../values/index.js';
import { FormatWidget, valueOrRefusal, type FormatOptions } from '../numbers/format-widget.js';

export const asDate = (value: unknown): Date | null => (value instanceof Date ? value : null);

/** The base of fields whose text is a date by a pattern. A subclass declares `timeZone`. */
export class DateField extends FormatWidget {
  override formatOptions_(): FormatOptions {
    const [timeZone, base] = [String(this.get('timeZone') ?? ''), asDate(this._value)];
    return { ...super.formatOptions_(), timeZone, base };
  }

  override checkOptions_(options: FormatOptions): void {
    formatDate(new Date(), options);
  }

  override coerceToString_(value: unknown): string {
    return formatDate(asDate(value), this.formatOptions_());
  }

  override coerceFromString_(text: string): unknown {
    return valueOrRefusal(parseDate(text, this.formatOptions_()));
  }

  override constraintContext_(): ConstraintContext {
    const options = this.formatOptions_();
    return { timeZone: options.timeZone, writeBound: (bound) => dateBound(bound, options) };
  }

  override warningAtCommit_(): string {
    const text = this.getText();
    const { value, isAdjusted } = parseDate(text, this.formatOptions_());
    return isAdjusted ? message('readAs', text.trim(), this.coerceToString_(value)) : '';
  }
}

/** What stands between the numbers of a text, without its spaces. */
export const separatorsIn = (text: string): string[] =>
  (text.match(/(?<=\p{N})[^\p{L}\p{N}]+(?=\p{N})/gu) ?? []).map((mark) => mark.trim());
