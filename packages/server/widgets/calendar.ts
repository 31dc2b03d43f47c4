import type { SetOptions } from '../../catalog/index.js';
import { wrongType, type WidgetNode } from '../../protocol/index.js';
import { allowsDay, formatDate, parseConstraint, wallClock } from '../../values/index.js';
import type { Event } from '../engine/event.js';
import { orRegional, renderRegional } from '../regional.js';
import { CalendarBase } from './generated/calendar.generated.js';

export class Calendar extends CalendarBase {
  /** Takes only rules as text, since the browser must know which days to disable. */
  override setConstraint(constraint: string | null, options?: SetOptions): this {
    if (typeof (constraint ?? '') !== 'string')
      throw wrongType('<calendar> constraint', 'rules as text', constraint);
    parseConstraint(constraint ?? '');
    return this.assignProperty('constraint', constraint, options);
  }

  override setLocale(locale: string | null, options?: SetOptions): this {
    formatDate(new Date(), { locale: String(locale ?? '') });
    return this.assignProperty('locale', locale, options);
  }

  override setTimeZone(timeZone: string | null, options?: SetOptions): this {
    formatDate(new Date(), { timeZone: String(timeZone ?? '') });
    return this.assignProperty('timeZone', timeZone, options);
  }

  override toWire(name: string, value: unknown): unknown {
    return super.toWire(name, orRegional(this, name, value));
  }

  override renderProperties(node: WidgetNode): void {
    renderRegional(this, node);
  }

  override service(event: Event): Event | null {
    if (event.name === 'onChange') {
      const data = event.data as { value?: Date | null };
      const constraint = parseConstraint(this._constraint as string);
      const timeZone = orRegional(this, 'timeZone', this._timeZone);
      const isAllowed = data.value
        ? allowsDay(constraint, wallClock(data.value, timeZone), timeZone)
        : !constraint.required;
      if (!isAllowed) throw wrongType('value', 'a day that the constraint allows', data.value?.toJSON());
      Object.assign(data, { previousValue: this._value });
    }
    return super.service(event);
  }
}
