import type { SetOptions } from '../../catalog/base.js';
import { timebox } from '../../catalog/widgets/dates.js';
import { builtIn, described } from '../../core/toolkit.js';
import { stepDate } from '../../values/index.js';
import type { FormatOptions } from '../numbers/format-widget.js';
import { stepping } from '../numbers/stepping.js';
import { DateField } from './date-field.js';

export class Timebox extends described(stepping(DateField), timebox) {
  static {
    builtIn(this);
  }

  override formatOptions_(): FormatOptions {
    return { ...super.formatOptions_(), type: 'time' };
  }

  override setTimeZone(timeZone: string | null, options?: SetOptions): this {
    this.checkOptions_({ timeZone: String(timeZone ?? '') });
    return super.setTimeZone(timeZone, options);
  }

  /** Steps the field under the caret, and selects it. An empty box gets the present time. */
  override stepText_(steps: number): void {
    const value = this.typedValue_() as Date | null | undefined;
    if (value === undefined) return;
    const node = this.getInputNode()!;
    if (!value) return void (node.value = this.coerceToString_(new Date()));
    const stepped = stepDate(value, node.selectionStart!, steps, this.formatOptions_());
    this.propose_(stepped.value);
    node.setSelectionRange(stepped.start, stepped.end);
  }
}
