import { extentOf, placeRows } from './cell-placement.js';
import { widthOf } from './mesh-body.js';
import type { CellLike, MeshRow } from './mesh-row.js';

/** A column that takes a share of the room is no narrower than this. The rest then scrolls. */
const NARROWEST = '64px';
/** Of both sides together, in pixels. */
const CELL_PADDING = 24;
/** Measuring a row makes the browser lay it out, so a long list is judged by its start. */
const MOST_MEASURED = 200;

export interface ColumnSettings {
  headers: readonly CellLike[];
  frozenCount: number;
  /** The mesh's properties of these names. */
  span: string;
  sizedByContent: boolean;
  /** No fitted column gets narrower, so that none jitters while a model's rows come and go. */
  keepsWidest: boolean;
}

/** The head, the foot or the body's rows, with the element around them. */
export type Section = readonly [rows: readonly MeshRow[], node: Element | null];

export interface FrozenColumns {
  getColumns(): number;
  getStart(): number;
}

const sizeOf = ({ offsetWidth, offsetHeight }: HTMLElement) => `${offsetWidth} ${offsetHeight}`;

/** Setting even the same value again would restyle every cell. */
function setVariable({ style }: HTMLElement, name: string, value: string): void {
  if (style.getPropertyValue(name) !== value) style.setProperty(name, value);
}

/** Whether a column's width comes from its content. */
function isFitted(header: CellLike | undefined, sizedByContent: boolean): boolean {
  return header?._hflex === 'min' || (sizedByContent && !header?._hflex && !header?._width);
}

/** The least width of a column, and its track. `grows` gives it a share of the room beyond its own width. */
function trackOf(header: CellLike | undefined, fitted: number | undefined, grows: boolean) {
  const share = header?._hflex === 'true' ? 1 : Number(header?._hflex);
  const own = fitted === undefined ? !share && header?._width !== 'auto' && header?._width : `${fitted}px`;
  const least = own || NARROWEST;
  const track = own && !grows ? own : `minmax(${least},${share || parseFloat(own || '1') || 1}fr)`;
  return { least: least.endsWith('%') ? '0px' : least, track };
}

/** The width of the widest cell of each column, among the cells that take one column. */
export function contentWidths({ classList }: HTMLElement, rows: readonly MeshRow[]): number[] {
  const widths: number[] = [];
  classList.add('z-mesh-measuring');
  for (const row of rows.slice(0, MOST_MEASURED)) {
    let at = 0;
    row.cells_().forEach((cell, position) => {
      const span = row.spanOf_(cell, position);
      const node = row.cellNodes_()[position];
      const width = widthOf(node?.matches('.z-mesh-detail') ? node.firstElementChild : node);
      if (span === 1 && !row.groupPart_()) widths[at] = Math.max(widths[at] ?? 0, Math.ceil(width));
      at += span;
    });
  }
  classList.remove('z-mesh-measuring');
  return widths;
}

/** Puts the cells of all rows on the same columns, in one pass after any number of changes. */
export class ColumnLayout {
  #widest: number[] = [];
  /** The `start` that was last scrolled to. The user may have scrolled on. */
  readonly #scrolledTo = new WeakMap<FrozenColumns, number>();

  /** The size of the body when the columns were fitted, until a size watch has fired. `null` from then on. */
  #fittedAt: string | null | undefined;

  /** Call it when the mesh is bound. */
  forgetWidths(): void {
    this.#widest = [];
    this.#fittedAt = undefined;
  }

  noteSize(body: HTMLElement): void {
    if (this.#fittedAt !== null) this.#fittedAt = sizeOf(body);
  }

  /** A size watch always fires once after binding. To fit the columns again for that would double the cost of a mount. */
  isFirstReportOfSameSize(body: HTMLElement | null): boolean {
    const isSame = !!body?.offsetWidth && !!this.#fittedAt && this.#fittedAt === sizeOf(body);
    this.#fittedAt = null;
    return isSame;
  }

  /** Sets the tracks on `body` and places the cells. Returns whether it had to measure. */
  arrange(body: HTMLElement, sections: readonly Section[], settings: ColumnSettings): boolean {
    const { headers, frozenCount, span, sizedByContent, keepsWidest } = settings;
    let length = headers.length;
    for (const [rows] of sections) for (const row of rows) length = Math.max(length, extentOf(row).columns);
    const columns = Array.from({ length }, (_, index) => ({
      hidden: headers[index]?._visible === false,
      frozen: index < frozenCount,
      align: headers[index]?._align,
      valign: headers[index]?._valign,
    }));
    for (const [rows, node] of sections) placeRows(rows, columns, node);

    const fitted = columns.map((_, index) => isFitted(headers[index], sizedByContent));
    const measures = fitted.includes(true);
    let widths = measures
      ? contentWidths(
          body,
          sections.flatMap(([rows]) => rows),
        )
      : [];
    if (measures && keepsWidest)
      widths = this.#widest = columns.map((_, at) => Math.max(widths[at] ?? 0, this.#widest[at] ?? 0));
    const tracks = columns.flatMap(({ hidden }, index) => {
      const header = headers[index];
      const grows =
        span === 'true' || span === `${index}` || (!!fitted[index] && !span && header?._hflex !== 'min');
      return hidden ? [] : trackOf(header, fitted[index] ? (widths[index] ?? 0) : undefined, grows);
    });
    setVariable(body, '--z-columns', tracks.map(({ track }) => track).join(' ') || '1fr');
    setVariable(body, '--z-least-width', `calc(${tracks.map(({ least }) => least).join(' + ') || '0px'})`);
    body.classList.toggle(
      'z-mesh-narrow',
      tracks.some(({ track }) => track.endsWith('px') && parseFloat(track) < CELL_PADDING),
    );
    return measures;
  }

  /** Says where each frozen column sticks, and scrolls the others to `start` when that has changed. */
  freeze(body: HTMLElement, headers: readonly CellLike[], frozen: FrozenColumns): void {
    const widths = headers.map((header) => widthOf(header.$n()));
    const sum = (start: number, end: number) =>
      widths.slice(start, end).reduce((one, other) => one + other, 0);
    const [count, start] = [frozen.getColumns(), frozen.getStart()];
    for (let at = 0; at < count; at++) body.style.setProperty(`--z-frozen-${at}`, `${sum(0, at)}px`);
    for (let at = count; body.style.removeProperty(`--z-frozen-${at}`);) at++;
    body.style.scrollPaddingInlineStart = `${sum(0, count)}px`;
    if (start === (this.#scrolledTo.get(frozen) ?? 0) || !body.clientWidth) return;
    this.#scrolledTo.set(frozen, start);
    body.scrollLeft = sum(count, count + start) * (getComputedStyle(body).direction === 'rtl' ? -1 : 1);
  }
}
