import { attributes, html, raw, type Attributes, type Content, type Markup } from '../../core/toolkit.js';
import { dayOf, intlFormat, message, monthWeeks, weekOfYear } from '../../values/index.js';
import type { CalendarView } from './calendar-view.js';
import { Renderer } from './renderer.js';

const PAGE_TURNS = {
  day: ['previousMonth', 'nextMonth'],
  month: ['previousYear', 'nextYear'],
  year: ['previousPage', 'nextPage'],
} as const;

/** A month in weeks, a year in months, or a decade with a year on either side. */
function rowsOf(view: CalendarView, locale?: string): Date[][] {
  if (view.level === 'day') return monthWeeks(view.cursor, locale);
  const year = view.cursor.getUTCFullYear();
  const first = dayOf(view.level === 'year' ? year - (year % 10) - 1 : year, 0, 1);
  return [0, 3, 6, 9].map((row) => [0, 1, 2].map((column) => view.moved(first, row + column)));
}

/**
 * The inside of a calendar whose class is `zclass`. The grid holds the focus and points at a cell, so that
 * the focus outlives the cells.
 */
export function calendarMarkup(
  view: CalendarView,
  value: Date | null | undefined,
  zclass: string,
  gridAttrs: (own: Attributes) => Markup = attributes,
): Markup {
  view.zclass = zclass;
  Renderer.beforeRedraw(view.host);
  const { host, cursor, level } = view;
  const { locale } = host.formatOptions_();
  const write = (day: Date, options: Intl.DateTimeFormatOptions) => intlFormat(locale, options).format(day);
  const classes = (...names: unknown[]) =>
    names.flatMap((name) => (name ? `${zclass}-${name}` : [])).join(' ');
  const idOf = (name: string | number) => `${host.uuid}-${name}`;
  const button = (name: string, className: string, content: Content, label?: string) =>
    html`<button${attributes({ id: idOf(name), class: className, type: 'button', 'aria-label': label })}>${content}</button>`;

  const rows = rowsOf(view, locale);
  const [firstRow = []] = rows;
  const [active, today, selected] = [cursor, view.dayAt(new Date()), value && view.dayAt(value)].map(
    (day) => day && +view.cellOf(day),
  );
  const pageOf = (day: Date) => (level === 'day' ? day.getUTCMonth() : Math.floor(day.getUTCFullYear() / 10));
  const monthText = (day: Date) => write(day, { month: 'short' });
  const yearText = (day: Date) => write(day, { year: 'numeric' });

  function cell(day: Date): Markup {
    const isDisabled = !view.firstAllowed(day);
    const isDay = level === 'day';
    const monthOffset = pageOf(day) === pageOf(cursor) ? 0 : Math.sign(+day - +cursor);
    const date = [host, day.getUTCFullYear(), day.getUTCMonth(), day.getUTCDate(), monthOffset] as const;
    const own = attributes({
      id: idOf(+day),
      class: classes(
        'cell',
        isDay && (day.getUTCDay() % 6 ? 'weekday' : 'weekend'),
        // Without a value, ZK gives the class to the day that the keys are on.
        +day === (selected ?? active) && 'selected',
        +day === active && 'active',
        monthOffset && 'outside',
        isDisabled && 'disabled',
      ),
      'data-day': +day,
      'aria-label': isDay && Renderer.cellAriaLabel(...date, day.getUTCDay()),
      'aria-selected': +day === selected && 'true',
      'aria-current': +day === today && 'date',
      'aria-disabled': isDisabled && 'true',
    });
    const text = isDay
      ? raw(`${Renderer.cellHTML(...date)}`)
      : level === 'year'
        ? yearText(day)
        : monthText(day);
    return html`<td${own}>${text}</td>`;
  }

  const hasWeeks = level === 'day' && host.isWeekOfYear();
  const weekCell = (scope: string, text: string, label?: string) =>
    hasWeeks &&
    html`<th${attributes({ class: classes('weekofyear'), scope, 'aria-label': label })}>${raw(`${text}`)}</th>`;
  // Some languages have no names of weekdays that are both short and whole.
  const weekday = firstRow.some((day) => write(day, { weekday: 'short' }).length > 4) ? 'narrow' : 'short';
  const heads = firstRow.map(
    (day) => html`<th scope="col" abbr="${write(day, { weekday: 'long' })}">${write(day, { weekday })}</th>`,
  );
  const body = rows.map(
    (row) =>
      html`<tr>${weekCell('row', Renderer.labelOfWeekOfYear(host, weekOfYear(row[0] ?? cursor, locale)))}${row.map(cell)}</tr>`,
  );

  const title: string[] = [];
  Renderer.titleHTML(host, title);
  const [back, on] = PAGE_TURNS[level];
  const grid = {
    role: 'grid',
    tabindex: 0,
    [host.domExtraAttrs?.['aria-label'] ? 'aria-describedby' : 'aria-labelledby']: idOf('title'),
    'aria-activedescendant': idOf(+view.cellOf(cursor)),
  };

  return html`<div class="${classes('header')}">
      ${button('left', classes('icon', 'left'), '', message(back))}
      <span id="${idOf('title')}" class="${classes('title')}" aria-live="polite">${raw(title.join(''))}</span>
      ${button('right', classes('icon', 'right'), '', message(on))}
    </div>
    <table id="${idOf('a')}" class="${classes('grid')}" ${gridAttrs(grid)}>
      ${level === 'day' && html`<thead><tr>${weekCell('col', Renderer.titleOfWeekOfYear(host), message('week'))}${heads}</tr></thead>`}
      <tbody id="${idOf('mid')}" class="${classes('body')}">${body}</tbody>
    </table>
    ${host.isShowTodayLink() && button('today', classes('today'), host.getTodayLinkLabel() || message('today'))}`;
}
