import type { Field, Fields } from '../../values/grid/fields.js';
import { shownNames, type ViewState } from '../../values/grid/view.js';

/** Below this width, rows become cards or drop their lesser columns. */
const NARROW = 520;
/** The least width of a column that shares the free room. */
const LEAST_SHARE = 120;
/** How far beyond each edge columns are drawn, in pixels. */
const MARGIN = 200;

export interface Column {
  readonly field: Field;
  readonly index: number;
  /** Its distance from the first column's start. */
  readonly start: number;
  readonly width: number;
  readonly frozen: 'start' | 'end' | undefined;
}

/** The visible columns with their places, and those of them that are near enough to the viewport to be drawn. */
export class ColumnWindow {
  all: readonly Column[] = [];
  /** Another array whenever cells must be made anew. */
  drawn: readonly Column[] = [];
  width = 0;
  areCards = false;
  #room = 0;
  #covered: [from: number, to: number] = [0, -1];

  /** `room` is 0 while the grid is hidden. */
  arrange(fields: Fields, view: ViewState, room: number): void {
    const shown = shownNames(view).flatMap((name) => fields.get(name) ?? []);
    const isNarrow = room > 0 && room < NARROW;
    const major = shown.filter(({ lesser }) => !lesser);
    this.areCards = isNarrow && ![...fields.values()].some(({ lesser }) => lesser);
    const kept = isNarrow && major.length ? major : shown;
    const own = kept.map(({ field, width }) =>
      Object.hasOwn(view.widths, field) ? view.widths[field] : width,
    );
    const free = own.reduce<number>((rest, width) => rest - (width ?? 0), room);
    const share = Math.max(LEAST_SHARE, Math.floor(free / own.filter((width) => !width).length));
    const sideOf = ({ field }: Field) =>
      view.frozenStart.includes(field) ? 'start' : view.frozenEnd.includes(field) ? 'end' : undefined;
    const frozenWidth = kept.reduce((sum, field, at) => sum + (sideOf(field) ? own[at] || share : 0), 0);
    // Frozen columns that fill the viewport would hide the others for good.
    const mayFreeze = !this.areCards && (!room || frozenWidth < room - LEAST_SHARE);
    let end = 0;
    const all = kept.map((field, index): Column => {
      const width = own[index] || share;
      return {
        field,
        index,
        width,
        start: (end += width) - width,
        frozen: mayFreeze ? sideOf(field) : undefined,
      };
    });
    this.all = all;
    this.width = end;
    this.#room = room || innerWidth;
    this.#covered = [0, -1];
  }

  /** True from `arrange` until the next `follow`. */
  get isArranged(): boolean {
    return this.#covered[1] < 0;
  }

  /** Returns whether other columns are to be drawn. The first is always drawn, since it has the labels of groups. */
  follow(scrolled: number): boolean {
    const [from, to] = this.#covered;
    if (from <= scrolled && scrolled + this.#room <= to) return false;
    const [low, high] = (this.#covered =
      this.areCards || this.width <= 1.5 * this.#room
        ? [-Infinity, Infinity]
        : [scrolled - MARGIN, scrolled + this.#room + MARGIN]);
    this.drawn = this.all.filter(
      ({ index, frozen, start, width }) => !index || frozen || (start + width > low && start < high),
    );
    return true;
  }

  /** The nearest scroll position at which a column is clear of the frozen ones. */
  scrollFor(index: number, scrolled: number): number {
    const column = this.all[index];
    if (!column || column.frozen || this.areCards) return scrolled;
    const frozenAt = (side: string) =>
      this.all.reduce((sum, { frozen, width }) => sum + (frozen === side ? width : 0), 0);
    return Math.min(
      column.start - frozenAt('start'),
      Math.max(scrolled, column.start + column.width + frozenAt('end') - this.#room),
    );
  }
}
