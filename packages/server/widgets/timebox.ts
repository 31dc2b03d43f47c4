import type { SetOptions } from '../../catalog/index.js';
import { orRegional } from '../regional.js';
import type { FormatOptions } from './format-widget.js';
import { TimeboxBase } from './generated/timebox.generated.js';

export class Timebox extends TimeboxBase {
  override setTimeZone(timeZone: string | null, options?: SetOptions): this {
    this.checkOptions({ timeZone: String(timeZone ?? '') });
    return this.assignProperty('timeZone', timeZone, options);
  }

  protected override formatOptions(): FormatOptions {
    return { ...super.formatOptions(), type: 'time', timeZone: orRegional(this, 'timeZone', this._timeZone) };
  }
}
