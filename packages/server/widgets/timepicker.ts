import type { SetOptions } from '../../catalog/index.js';
import { timeOfDay, timeProblem } from '../../values/picked-values.js';
import { orRegional } from '../regional.js';
import type { FormatOptions } from './format-widget.js';
import { TimepickerBase } from './generated/timepicker.generated.js';

export class Timepicker extends TimepickerBase {
  override setTimeZone(timeZone: string | null, options?: SetOptions): this {
    this.checkOptions({ timeZone: String(timeZone ?? '') });
    return this.assignProperty('timeZone', timeZone, options);
  }

  override setMin(min: string | Date | null, options?: SetOptions): this {
    return this.assignProperty('min', timeOfDay(min, `${this} min`, this.formatOptions().timeZone), options);
  }

  override setMax(max: string | Date | null, options?: SetOptions): this {
    return this.assignProperty('max', timeOfDay(max, `${this} max`, this.formatOptions().timeZone), options);
  }

  /** `readonly` bars only the typing, as long as the button shows. */
  override restrictionOn(name: string): string | undefined {
    return this._buttonVisible && name !== 'onChanging' ? undefined : super.restrictionOn(name);
  }

  protected override formatOptions(): FormatOptions {
    const timeZone = orRegional(this, 'timeZone', this._timeZone);
    return { ...super.formatOptions(), format: this._format || 'short', type: 'time', timeZone };
  }

  protected override problemWith(value: unknown): string | undefined {
    return super.problemWith(value) ?? timeProblem(value, this._min, this._max, this.constraintContext());
  }
}
