import type { SetOptions } from '../../catalog/index.js';
import type { ConstraintContext, Parsed } from '../../values/index.js';
import { dayRange, daysOf, formatDayRange, parseDayRange } from '../../values/picked-values.js';
import { orRegional } from '../regional.js';
import type { FormatOptions } from './format-widget.js';
import { DaterangeboxBase } from './generated/daterangebox.generated.js';

export class Daterangebox extends DaterangeboxBase {
  getBegin(): Date | null {
    return daysOf(this.getValue())[0] ?? null;
  }

  getEnd(): Date | null {
    return daysOf(this.getValue())[1] ?? null;
  }

  override setRawValue(value: unknown, options?: SetOptions): this {
    return super.setRawValue(dayRange(value), options);
  }

  /** `readonly` bars only the typing. */
  override restrictionOn(name: string): string | undefined {
    return name === 'onChanging' ? super.restrictionOn(name) : undefined;
  }

  /** "Today" is the user's. */
  protected override constraintContext(): ConstraintContext {
    return { ...super.constraintContext(), timeZone: orRegional(this, 'timeZone', '') };
  }

  protected override problemWith(value: unknown): string | undefined {
    const [first = null, last = null] = daysOf(dayRange(value));
    return super.problemWith(first) ?? super.problemWith(last);
  }

  protected override write(value: unknown, options: FormatOptions): string {
    return formatDayRange(value, options);
  }

  protected override read(text: string, options: FormatOptions): Parsed<unknown> {
    return parseDayRange(text, options);
  }
}
