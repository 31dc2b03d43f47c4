import { LONGEST_RANGE, RENDERED_WHOLE } from '../../values/index.js';
import type { ListDataEvent } from './list-model.js';

/** Enough to fill a tall window before the browser has said how many rows it needs. */
const FIRST_ROWS = 50;

/** The part of a model that a browser has asked for. */
export class RowRange {
  private offset = 0;
  private limit = FIRST_ROWS;

  /** The numbers come from a browser. */
  ask(offset: number, limit: number): void {
    this.offset = Math.max(0, offset || 0);
    this.limit = Math.min(Math.max(1, limit || 0), LONGEST_RANGE);
  }

  /** Stays on the same items when others come or go before them. */
  follow(event: ListDataEvent): void {
    if (event.type === 'splice' && this.offset && event.index + event.removed <= this.offset)
      this.offset += event.added - event.removed;
  }

  within(total: number): [start: number, end: number] {
    if (total <= RENDERED_WHOLE) return [0, total];
    const start = Math.max(0, Math.min(this.offset, total - this.limit));
    return [start, Math.min(total, start + this.limit)];
  }
}
