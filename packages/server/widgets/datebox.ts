import type { SetOptions } from '../../catalog/index.js';
import { wrongType } from '../../protocol/index.js';
import { zoneAmong, zonesIn } from '../../values/index.js';
import { dataEntry, type Event } from '../engine/event.js';
import { orRegional } from '../regional.js';
import type { FormatOptions } from './format-widget.js';
import { DateboxBase } from './generated/datebox.generated.js';

export class Datebox extends DateboxBase {
  // Outside the class's type, where `open` is the property. Read that with `isOpen()`.
  static {
    Object.defineProperty(this.prototype, 'open', {
      configurable: true,
      get(this: Datebox) {
        return () => void this.setOpen(true);
      },
      set(this: Datebox, open: boolean) {
        this.setOpen(open);
      },
    });
  }

  close(): void {
    this.setOpen(false);
  }

  override setTimeZone(timeZone: string | null, options?: SetOptions): this {
    this.checkOptions({ timeZone: String(timeZone ?? '') });
    return this.assignProperty('timeZone', timeZone, options);
  }

  override setDisplayedTimeZones(zones: string | readonly string[] | null, options?: SetOptions): this {
    const list = String(zones ?? '');
    for (const timeZone of zonesIn(list)) this.checkOptions({ timeZone });
    return this.assignProperty('displayedTimeZones', list, options);
  }

  /** `readonly` bars only the typing, as long as the button shows. */
  override restrictionOn(name: string): string | undefined {
    if (name === 'onTimeZoneChange' && this._timeZonesReadonly) return 'fixed in its time zone';
    return this._buttonVisible && name !== 'onChanging' ? undefined : super.restrictionOn(name);
  }

  override service(event: Event): Event | null {
    if (event.name === 'onTimeZoneChange') {
      const timezone = dataEntry(event, 'timezone');
      if (typeof timezone !== 'string' || !zonesIn(this._displayedTimeZones).includes(timezone))
        throw wrongType('timezone', 'one of displayedTimeZones', timezone);
    }
    return super.service(event);
  }

  protected override formatOptions(): FormatOptions {
    return {
      ...super.formatOptions(),
      timeZone: zoneAmong(orRegional(this, 'timeZone', this._timeZone), this._displayedTimeZones),
      lenient: this._lenient && !this._strictDate,
    };
  }
}
