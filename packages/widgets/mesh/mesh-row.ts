/** What the parts of a mesh know of a row, and what they remember about it. */
import type { Widget } from '../../core/toolkit.js';

export const ROW_STATE = /* @__PURE__ */ Symbol();
export const ROW_NODE = /* @__PURE__ */ Symbol();
export const BRANCH = /* @__PURE__ */ Symbol();

/** What the layout reads of a cell or a header. */
export interface CellLike extends Widget {
  _colspan?: number;
  _span?: number;
  _rowspan?: number;
  _align?: string;
  _valign?: string;
  _maxlength?: number;
}

export interface MeshRow extends Widget {
  _align?: string;
  _valign?: string;
  /** @internal */
  [ROW_STATE]?: RowState;
  /** @internal The element that is hidden, striped and numbered. */
  [ROW_NODE](): HTMLElement | null;
  /** @internal In a tree: the parent of the rows below this one. */
  [BRANCH]?(): Widget | null | undefined;
  isStripeable_(): boolean;
  groupPart_(): 'head' | 'foot' | undefined;
  cells_(): (CellLike | undefined)[];
  cellNodes_(): ArrayLike<Element>;
  cellAt_(position: number): Widget | null;
  spanOf_(cell: CellLike | undefined, position: number): number;
}

/** How many columns and rows the cells of a row take. */
export interface Extent {
  columns: number;
  rows: number;
  /** The row has no spans and no alignment, as most have, and so needs no placing. */
  isOrdinary: boolean;
}

export class RowState {
  /** The row's place among the shown rows of all pages, or -1. */
  index = -1;
  /** Absent after the row's cells have changed. */
  extent: Extent | undefined;
  /** The columns that the cells were last placed for, as JSON. Absent after the cells have changed. */
  placedFor: string | undefined;
  /** The cells may have styles to take back. */
  wasPlaced = false;
  /** What the row's element has been given beyond its markup: `hidden`, and the classes of an odd row. */
  isOffPage = false;
  stripe = '';

  /** Call it when the row has a new element. */
  forgetMarks(): void {
    this.isOffPage = false;
    this.stripe = '';
  }

  forgetCells(): void {
    this.extent = this.placedFor = undefined;
  }
}

export const isMeshRow = (widget: Widget): widget is MeshRow => ROW_NODE in widget;
export const stateOf = (row: MeshRow): RowState => (row[ROW_STATE] ??= new RowState());
export const indexOfRow = (row: MeshRow): number => row[ROW_STATE]?.index ?? -1;
