import { declareLayer } from '../../core/classes/object.js';
import { dateBound, formatDate, message, parseDate, type ConstraintContext } from '../../values/index.js';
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
    const options = this.formatOptions_();
    return { timeZone: options.timeZone, writeBound: (bound) => dateBound(bound, options) };
  }

  override warningAtCommit_(): string {
    const text = this.getText();
    const { value, isAdjusted } = parseDate(text, this.formatOptions_());
    return isAdjusted ? message('readAs', text.trim(), this.coerceToString_(value)) : '';
  }
}
