import { activeElement, report } from '../../core/toolkit.js';
import { RENDERED_WHOLE } from '../../values/index.js';
import { setAttribute } from '../behaviour/live-attributes.js';
import type { MeshBody } from './mesh-body.js';
import { indexOfRow, type MeshRow } from './mesh-row.js';
import type { Scroller } from './scroller.js';
import type { RowSource } from './sources/row-source.js';

/** How many rows to ask for beyond each edge, where they come at once and where they must be fetched. */
const [NEAR, FAR] = [4, 30];

type Range = [start: number, end: number];

export interface ViewportHost<Row> {
  isBound(): boolean;
  body(): MeshBody | undefined;
  source(): RowSource;
  isLoading(): boolean;
  /** The existing rows, and those of them that are in their place: on the page, and not merely kept. */
  rows(): readonly Row[];
  pageRows(): readonly Row[];
  /** In the paging mold: the indexes of the page's rows. */
  pageRange(): Range | undefined;
  hasFailed(): boolean;
  setFailed(hasFailed: boolean): void;
  load(offset: number, limit: number, kept: Row | undefined): Promise<void>;
  refresh(): void;
}

/** Asks a partial source for the rows that the viewport or the page needs, one request at a time. */
export class Viewport<Row extends MeshRow> {
  readonly #host: ViewportHost<Row>;
  readonly #scroller: Scroller;
  #isLoading = false;
  /** The last request's range, and the state that it was to change. If all are the same again, it has failed. */
  #lastRequest: readonly number[] = [];
  /** The failure was noticed here, and was not announced by a server. */
  #failedHere = false;
  #awaited: { index: number; show(row: Row): void } | undefined;

  constructor(host: ViewportHost<Row>, scroller: Scroller) {
    this.#host = host;
    this.#scroller = scroller;
  }

  takeOver(other: Viewport<Row>): void {
    this.#scroller.takeOver(other.#scroller);
  }

  /** Call it when another model has come. */
  restart(): void {
    this.#lastRequest = [];
    this.#awaited = undefined;
    this.#host.setFailed(false);
    this.#scroller.goTo(0);
  }

  retry(): void {
    this.#lastRequest = [];
    this.#host.setFailed(false);
    void this.#load(this.#host.source().isPartial ? this.#place().wanted : [0, FAR]);
  }

  /** Calls `show` once the row exists in its place. A later call replaces an earlier one that still waits. */
  reveal(index: number, show: (row: Row) => void): void {
    this.#awaited = { index, show };
    this.update();
  }

  /** Call it after each refresh and each scroll. */
  update(): void {
    const host = this.#host;
    if (!host.isBound()) return;
    this.#showAwaited();
    const { needed, wanted } = this.#place();
    const [source, rows, body] = [host.source(), host.pageRows(), host.body()];
    const [top, bottom] = [rows[0], rows.at(-1)];
    const [start, end] = top && bottom ? [indexOfRow(top), indexOfRow(bottom) + 1] : [0, 0];
    const isCovered =
      !host.isLoading() && (needed[0] >= needed[1] || (start <= needed[0] && end >= needed[1]));
    const isBusy = !isCovered && !host.hasFailed() && !source.isImmediate;
    if (body) setAttribute(body.node, 'aria-busy', isBusy && 'true');
    if (isCovered) this.#lastRequest = [];
    if (isCovered && this.#failedHere) this.#fail(false);
    if (isCovered || this.#isLoading) return;
    const request = [...wanted, start, end, source.count(), source.version];
    if (request.every((value, at) => value === this.#lastRequest[at])) return this.#fail(true);
    this.#lastRequest = request;
    void this.#load(wanted);
  }

  #showAwaited(): void {
    const host = this.#host;
    const awaited = this.#awaited;
    if (!awaited || host.isLoading()) return;
    const index = host.source().isPartial ? Math.min(awaited.index, host.source().count() - 1) : -1;
    const row = host.pageRows().find((each) => indexOfRow(each) === index);
    if (row || index < 0) this.#awaited = undefined;
    this.#place();
    if (!row || !this.#scroller.coversViewport) this.#scroller.goTo(index);
    if (!row) return;
    this.#place();
    awaited.show(row);
    this.#scroller.noteOwnScroll();
  }

  /** Places the rows. Returns the range that must exist, and the wider one to ask for when it does not. */
  #place(): { needed: Range; wanted: Range } {
    const host = this.#host;
    const [source, page, body] = [host.source(), host.pageRange(), host.body()];
    const total = host.isLoading() ? Infinity : source.isPartial ? source.count() : 0;
    if (page || !body || total <= RENDERED_WHOLE) {
      const [start, end] = page ?? [0, Infinity];
      const whole: Range = [start, Math.min(end, total)];
      this.#scroller.release();
      return { needed: whole, wanted: whole };
    }
    // A hidden mesh has no viewport, and is content with any rows.
    if (!body.node.offsetWidth) {
      const start = Math.max(
        0,
        Math.min(this.#awaited?.index ?? source.span(host.rows().length).offset, total - 1),
      );
      return { needed: [start, Math.min(total, start + 1)], wanted: [start, Math.min(total, start + FAR)] };
    }
    const [first, end] = this.#scroller.place(body);
    const margin = source.isImmediate ? NEAR : FAR;
    const around = (rows: number): Range => [Math.max(0, first - rows), Math.min(total, end + rows)];
    return { needed: around(margin / 2), wanted: around(margin) };
  }

  #fail(failed: boolean): void {
    this.#failedHere = failed;
    if (failed) this.#awaited = undefined;
    this.#host.setFailed(failed);
  }

  async #load([start, end]: Range): Promise<void> {
    const host = this.#host;
    const held = host.body()?.node.querySelector('.z-dragged') ?? activeElement();
    const kept = host.rows().find((row) => row.$n()?.contains(held));
    this.#isLoading = true;
    await host.load(start, end - start, kept).catch(report);
    this.#isLoading = false;
    host.refresh();
  }
}
