import { onOpen } from '../shared.js';
import { flag, flagOn, text, type WidgetSpec } from '../spec.js';
import { formatWidget } from './numbers.js';
import { zulWidget } from './zul.js';

const date = { type: 'date' } as const;

export const datebox = {
  className: 'zul.db.Datebox',
  tag: 'datebox',
  extends: formatWidget,
  properties: {
    value: date,
    /** Such as `Asia/Tokyo` or `GMT+8`. */
    timeZone: text,
    /** Zones with commas between them, which the popup offers. The first serves unless `timeZone` is among them. */
    displayedTimeZones: text,
    timeZonesReadonly: flag,
    closePopupOnTimezoneChange: flagOn,
    /** Carries a typed 30 February into March. */
    lenient: flagOn,
    /** The same as `lenient="false"`. */
    strictDate: flag,
    /** Where the calendar starts, and the time that a picked day gets, while there is no value. */
    defaultDateTime: date,
    /** What the calendar picks: a day, or the first allowed day of a month or a year. */
    selectLevel: { type: 'enum', values: ['day', 'month', 'year'], default: 'day' },
    /** Shows the numbers of the weeks. */
    weekOfYear: flag,
    showTodayLink: flag,
    todayLinkLabel: text,
    buttonVisible: flagOn,
    open: flag,
  },
  events: {
    onOpen,
    onTimeZoneChange: { data: { timezone: 'string' }, state: { timezone: 'timeZone' } },
  },
} as const satisfies WidgetSpec;

export const timebox = {
  className: 'zul.db.Timebox',
  tag: 'timebox',
  extends: formatWidget,
  properties: {
    value: date,
    /** Such as `Asia/Tokyo` or `GMT+8`. */
    timeZone: text,
    buttonVisible: flagOn,
  },
} as const satisfies WidgetSpec;

export const calendar = {
  className: 'zul.db.Calendar',
  tag: 'calendar',
  extends: zulWidget,
  properties: {
    value: date,
    /** Rules as text, or in the browser a function. Days that break them cannot be picked. */
    constraint: { type: 'code' },
    /** A form submits the day under this name, as `2024-03-05`. */
    name: text,
    locale: text,
    timeZone: text,
    /** Shows the numbers of the weeks. */
    weekOfYear: flag,
    showTodayLink: flag,
    todayLinkLabel: text,
  },
  events: { onChange: { data: { value: 'date' }, state: { value: 'value' } } },
  formValue: 'value',
  children: [],
} as const satisfies WidgetSpec;
