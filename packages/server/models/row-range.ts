import { isSameList, LONGEST_RANGE, RENDERED_WHOLE, type PageOfItems } from '../../values/index.js';
import type { ListDataEvent } from './list-model.js';

/** Enough to fill a tall window before the browser has said how many rows it needs. */
const FIRST_ROWS = 50;

/** The part of a model that a browser has asked for. */
export class RowRange {
  private offset = 0;
  private limit = FIRST_ROWS;
  private page: PageOfItems | undefined;
  private wasReset = false;

  /** The numbers come from a browser. */
  ask(offset: number, limit: number): void {
    this.offset = Math.max(0, offset || 0);
    this.limit = Math.min(Math.max(1, limit || 0), LONGEST_RANGE);
  }

  /** Stays on the same items when others come or go before them. */
  follow(event: ListDataEvent): void {
    this.wasReset ||= event.type === 'reset' && event.item === undefined;
    if (event.type === 'splice' && this.offset && event.index + event.removed <= this.offset)
      this.offset += event.added - event.removed;
  }

  /** The app or the user has chosen a page, which therefore stays. */
  keepPage(): void {
    this.wasReset = false;
  }

  notePage(page: PageOfItems): void {
    this.page = page;
    this.wasReset = false;
  }

  /** Whether `page` is of another list than the page that was last noted, as after a search. */
  isOtherList(page: PageOfItems, pageSize: number): boolean {
    const before = this.wasReset && this.page;
    if (!before || (page.start !== before.start && page.total > before.start)) return false;
    return !isSameList(before, page, pageSize);
  }

  within(total: number): [start: number, end: number] {
    if (total <= RENDERED_WHOLE) return [0, total];
    const start = Math.max(0, Math.min(this.offset, total - this.limit));
    return [start, Math.min(total, start + this.limit)];
  }
}
