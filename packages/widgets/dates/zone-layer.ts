import type { SetOptions } from '../../catalog/base.js';
import { datebox } from '../../catalog/widgets/dates.js';
import { declareLayer } from '../../core/classes/object.js';
import { attributes, described, html, type Markup } from '../../core/toolkit.js';
import { dayOrInstant, message, patternPart, zoneAmong, zonesIn } from '../../values/index.js';
import type { FormatOptions } from '../numbers/format-widget.js';
import { DateField } from './date-field.js';

/** @layer The part of `Datebox` that holds its value: a day, or an instant in one of its time zones. */
export class ZoneLayer extends described(DateField, datebox) {
  static {
    declareLayer(this);
  }

  override formatOptions_(): FormatOptions {
    return {
      ...super.formatOptions_(),
      timeZone: zoneAmong(this.getTimeZone(), this.getDisplayedTimeZones()),
      lenient: this.isLenient() && !this.isStrictDate(),
    };
  }

  getDateFormat(): string {
    return patternPart('date', this.formatOptions_());
  }

  getTimeFormat(): string {
    return patternPart('time', this.formatOptions_());
  }

  override setTimeZone(timeZone: string | null, options?: SetOptions): this {
    this.checkOptions_({ timeZone: String(timeZone ?? '') });
    return super.setTimeZone(timeZone, options);
  }

  override setDisplayedTimeZones(zones: string | null, options?: SetOptions): this {
    for (const timeZone of zonesIn(String(zones ?? ''))) this.checkOptions_({ timeZone });
    return super.setDisplayedTimeZones(zones, options);
  }

  /** A date as the value holds it. */
  held_(date: Date): Date {
    return this.getTimeFormat() ? date : dayOrInstant(date, this._value, this.formatOptions_().timeZone);
  }

  override coerceFromString_(text: string): unknown {
    const value = super.coerceFromString_(text);
    return value instanceof Date ? this.held_(value) : value;
  }

  /** Commits a date as if its text had been typed, so that the constraint has its say. */
  commitDate_(date: Date): void {
    this.propose_(this.held_(date));
    this.updateChange_();
    this.repaint_();
  }

  drawZones_(): Markup | false {
    const zones = zonesIn(this.getDisplayedTimeZones());
    const { timeZone } = this.formatOptions_();
    const own = attributes({ 'aria-label': message('timeZone'), disabled: this.isTimeZonesReadonly() });
    const options = zones.map(
      (zone) => html`<option${attributes({ selected: zone === timeZone })}>${zone}</option>`,
    );
    return (
      zones.length > 0 &&
      html`<select id="${this.uuid}-dtzones" class="z-field ${this.$s('timezone')}" ${own}>${options}</select>`
    );
  }
}
