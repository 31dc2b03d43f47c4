/** The state and the behaviour of a calendar, which a `Calendar` and the popup of a `Datebox` share. */
import type { Widget, WidgetKeyEvent, WidgetPointerEvent } from '../../core/toolkit.js';
import { getOwn } from '../../protocol/index.js';
import {
  addDays,
  addMonths,
  dayAt,
  dayOf,
  startOfWeek,
  type Constraint,
  type DateOptions,
} from '../../values/index.js';
import { Renderer } from './renderer.js';

export type Level = 'day' | 'month' | 'year';

export interface CalendarHost extends Widget {
  constraint_: Constraint | undefined;
  view_: CalendarView | undefined;
  formatOptions_(): DateOptions;
  isWeekOfYear(): boolean;
  isShowTodayLink(): boolean;
  getTodayLinkLabel(): string;
  /** The user has chosen a day that the constraint allows. */
  pickDay_(day: Date): void;
}

/** For each level: the months that a cell and a page span, and the level that a cell opens. */
const LEVELS = {
  day: { cell: 0, page: 1, columns: 7, finer: 'day' },
  month: { cell: 1, page: 12, columns: 3, finer: 'day' },
  year: { cell: 12, page: 120, columns: 3, finer: 'month' },
} as const;

export class CalendarView {
  /** The day that the keys are on. Its page is the one that shows. */
  cursor: Date;
  /** What a cell stands for. */
  level: Level;
  /** The class from which those of its parts are made. */
  zclass = '';

  /** `finest` is the level at which a cell is picked. */
  constructor(
    readonly host: CalendarHost,
    start: Date | null | undefined,
    readonly finest: Level = 'day',
  ) {
    this.cursor = this.dayAt(start ?? new Date());
    this.level = finest;
  }

  dayAt(value: Date): Date {
    return dayAt(value, this.host.formatOptions_().timeZone);
  }

  /** The first day of the cell that holds `day`. */
  cellOf(day: Date, level = this.level): Date {
    return level === 'day' ? day : dayOf(day.getUTCFullYear(), level === 'year' ? 0 : day.getUTCMonth(), 1);
  }

  /** So many cells on from `day`. */
  moved(day: Date, cells: number): Date {
    return this.level === 'day' ? addDays(day, cells) : addMonths(day, cells * LEVELS[this.level].cell);
  }

  /** The first day from `start` to before `end` that can be picked. */
  firstAllowed(start: Date, end = this.moved(start, 1)): Date | undefined {
    const today = new Date();
    today.setHours(0, 0, 0, 0);
    for (let day = start; day < end; day = addDays(day, 1))
      if (!Renderer.disabled(this.host, day.getUTCFullYear(), day.getUTCMonth(), day.getUTCDate(), today))
        return day;
    return undefined;
  }

  show(cursor: Date, level = this.level): void {
    const year = cursor.getUTCFullYear();
    // Other years have no ISO date that all servers read.
    if (year > 0 && year < 1e4) Object.assign(this, { cursor, level });
    this.host.repaint_();
  }

  focus(): boolean {
    const grid = this.host.$n('a');
    grid?.focus({ preventScroll: true });
    return !!grid;
  }

  private choose(cell: Date): void {
    const day = cell.getUTCFullYear() > 0 && cell.getUTCFullYear() < 1e4 && this.firstAllowed(cell);
    if (!day) return;
    if (this.level === this.finest) {
      this.cursor = day;
      return this.host.pickDay_(day);
    }
    // The day of the month stays, and so does the month when a year is chosen.
    const from = this.cellOf(this.cursor);
    const months =
      (cell.getUTCFullYear() - from.getUTCFullYear()) * 12 + cell.getUTCMonth() - from.getUTCMonth();
    this.show(addMonths(this.cursor, months), LEVELS[this.level].finer);
  }

  private turned(pages: number): Date {
    return addMonths(this.cursor, pages * LEVELS[this.level].page);
  }

  click({ domTarget }: WidgetPointerEvent): void {
    const isOn = (name: string) => +!!this.host.$n(name)?.contains(domTarget);
    const cell = domTarget.closest<HTMLElement>('[data-day]')?.dataset.day;
    const pages = isOn('right') - isOn('left');
    if (pages) this.show(this.turned(pages));
    else if (cell) this.choose(new Date(+cell));
    else if (isOn('title') || isOn('today')) {
      // The button may be about to go.
      this.focus();
      if (isOn('title')) return this.show(this.cursor, isOn('ty') ? 'year' : 'month');
      this.show(this.dayAt(new Date()), this.finest);
      this.choose(this.cellOf(this.cursor));
    }
  }

  /** Handles a key of the grid, and says whether it was one. */
  press(event: WidgetKeyEvent): boolean {
    const { key, domTarget } = event;
    if (domTarget !== this.host.$n('a') || event.altKey || event.ctrlKey || event.metaKey) return false;
    const { cursor, level } = this;
    const { columns } = LEVELS[level];
    const forward = getComputedStyle(domTarget).direction === 'rtl' ? -1 : 1;
    const pages = event.shiftKey && level === 'day' ? 12 : 1;
    const weekStart = startOfWeek(cursor, this.host.formatOptions_().locale);
    // Home and End go to the ends of a week, of a year's months and of a decade.
    const [index, last] = (
      {
        day: [(+cursor - +weekStart) / 864e5, 6],
        month: [cursor.getUTCMonth(), 11],
        year: [cursor.getUTCFullYear() % 10, 9],
      } as const
    )[level];
    const cells = getOwn(
      {
        ArrowLeft: -forward,
        ArrowRight: forward,
        ArrowUp: -columns,
        ArrowDown: columns,
        Home: -index,
        End: last - index,
      },
      key,
    );
    if (cells !== undefined) this.show(this.moved(cursor, cells));
    else if (key === 'PageUp' || key === 'PageDown')
      this.show(this.turned(key === 'PageUp' ? -pages : pages));
    else if (key === 'Enter' || key === ' ') this.choose(this.cellOf(cursor));
    else return false;
    event.stop();
    return true;
  }
}
