import { attributes, html, type Content } from '../../core/toolkit.js';
import {
  allowsDay,
  datePattern,
  dayOf,
  intlFormat,
  localDigits,
  type Constraint,
  type DateOptions,
} from '../../values/index.js';

/** What the renderer needs of a calendar, or of the datebox whose popup it draws. */
export interface RenderedCalendar {
  uuid: string;
  constraint_: Constraint | undefined;
  view_: { cursor: Date; level: string; zclass: string } | undefined;
  formatOptions_(): DateOptions;
}

const localeOf = (calendar: RenderedCalendar) => calendar.formatOptions_().locale;

/** `zul.db.Renderer`: what a calendar draws. Replace a member to change all calendars. Months count from 0. */
export const Renderer = {
  beforeRedraw(_calendar: RenderedCalendar): void {},

  /** `monthOffset` is -1 or 1 for a day of the month before or after the one that shows. */
  cellHTML: (
    calendar: RenderedCalendar,
    _year: number,
    _month: number,
    day: number,
    _monthOffset: number,
  ): string | number => localDigits(`${day}`, localeOf(calendar)),

  cellAriaLabel: (
    calendar: RenderedCalendar,
    year: number,
    month: number,
    day: number,
    _monthOffset: number,
    _weekday: number,
  ): string => intlFormat(localeOf(calendar), { dateStyle: 'full' }).format(dayOf(year, month, day)),

  /** Whether a day cannot be picked. */
  disabled(calendar: RenderedCalendar, year: number, month: number, day: number, _today: Date): boolean {
    const constraint = calendar.constraint_;
    return (
      !!constraint && !allowsDay(constraint, dayOf(year, month, day), calendar.formatOptions_().timeZone)
    );
  },

  labelOfWeekOfYear: (calendar: RenderedCalendar, week: number): string =>
    localDigits(`${week}`, localeOf(calendar)),

  titleOfWeekOfYear: (_calendar: RenderedCalendar): string => '#',

  /** Pushes the title, with the sub-nodes `tm` and `ty` that lead to the months and the years. */
  titleHTML(calendar: RenderedCalendar, out: string[]): void {
    if (!calendar.view_) return;
    const { cursor, level, zclass } = calendar.view_;
    const locale = localeOf(calendar);
    const button = (name: string, text: string) =>
      html`<button${attributes({ id: `${calendar.uuid}-${name}`, class: `${zclass}-text`, type: 'button' })}>${text}</button>`;
    const year = cursor.getUTCFullYear();
    const years = (level === 'year' ? [0, 9].map((last) => year - (year % 10) + last) : [year]).map((each) =>
      intlFormat(locale, { year: 'numeric' }).format(level === 'year' ? dayOf(each, 0, 1) : cursor),
    );
    const title: Content[] = [button('ty', years.join('–'))];
    if (level === 'day')
      title.unshift(button('tm', intlFormat(locale, { month: 'short' }).format(cursor)), ' ');
    if (/^[^M]*y/.test(datePattern({ format: 'long', locale }))) title.reverse();
    out.push(html`${title}`.text);
  },
};
