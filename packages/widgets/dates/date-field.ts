import { declareLayer } from '../../core/classes/object.js';
import { formatDate, parseDate, type ConstraintContext } from '../../values/index.js';
import { FormatWidget, valueOrRefusal, type FormatOptions } from '../numbers/format-widget.js';

/** What `Datebox` and `Timebox` share: text by a date pattern, in a time zone. */
export class DateField extends FormatWidget {
  static {
    declareLayer(this);
  }

  override formatOptions_(): FormatOptions {
    const [timeZone, base] = [this.get('timeZone') as string, this._value as Date | null];
    return { ...super.formatOptions_(), timeZone, base };
  }

  override checkOptions_(options: FormatOptions): void {
    formatDate(new Date(), options);
  }

  override coerceToString_(value: unknown): string {
    return formatDate(value as Date | null, this.formatOptions_());
  }

  override coerceFromString_(text: string): unknown {
    return valueOrRefusal(parseDate(text, this.formatOptions_()));
  }

  override constraintContext_(): ConstraintContext {
    return { timeZone: this.formatOptions_().timeZone };
  }
}
