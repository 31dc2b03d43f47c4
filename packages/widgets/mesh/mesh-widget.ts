import {
  afterPass,
  attempt,
  builtIn,
  childrenOf,
  zWatch,
  type Markup,
  type Widget,
} from '../../core/toolkit.js';
import { arrangeColumns } from './arrange.js';
import { DrawnMesh } from './drawn-mesh.js';
import type { HeadWidget } from './head-widget.js';
import { nameChild, type Line } from './line.js';
import { fitFrozen, fitPageSize, fitRows, scrollToRow } from './measuring.js';
import { arrangeBars } from './pages.js';
import { Paging } from './paging.js';
import { markRows, numberRows, outsideClosedGroups } from './row-marks.js';
import { keepSorted, type AppliedSort } from './row-sorting.js';

/** `zul.mesh.MeshWidget`: the base of grid, listbox and tree. It keeps rows, columns and pages in step. */
export abstract class MeshWidget extends DrawnMesh {
  /** Its `columns`, `listhead` or `treecols`. */
  declare head: HeadWidget | null | undefined;
  /** @internal As of the last refresh: the rows that are in sight, and those of them that are on the page. */
  declare rows_: Line[];
  /** @internal */
  declare pageRows_: Line[];
  /** @internal */
  declare isDue_: boolean | undefined;
  /** @internal Its rows have been told their indexes, for screen readers. */
  declare hasCounted_: boolean | undefined;
  /** @internal The widest content that each column has had. */
  declare widest_: number[] | undefined;
  /** @internal */
  declare sort_: AppliedSort | undefined;
  /** @internal */
  declare shownStart_: number | undefined;
  /** @internal */
  declare pagedRowHeight_: number | undefined;

  static {
    builtIn(this);
    this.prototype.rows_ = this.prototype.pageRows_ = [];
  }

  getHeadWidget(): HeadWidget | null {
    return this.head ?? null;
  }

  override getOddRowSclass(): string {
    return this._oddRowSclass || this.$s('odd');
  }

  /** ZK's way through the rows or items. */
  getBodyWidgetIterator(options?: { skipHidden?: boolean }): {
    hasNext(): boolean;
    next(): Line | undefined;
  } {
    const rows = options?.skipHidden ? this.rowsInSight_(this.allRows_()) : this.allRows_();
    rows.reverse();
    return { hasNext: () => rows.length > 0, next: () => rows.pop() };
  }

  /** Brings a row to the top, on whichever page it is. */
  scrollToIndex(index: number): void {
    this.reveal_(index, true);
  }

  /** Measures again, after a change that it cannot know of, such as a longer label in a fitted column. */
  syncSize(): void {
    this.refresh_();
  }

  /** The element around the rows. */
  rowsNode_(): HTMLElement | null {
    return this.getCaveNode();
  }

  /** What the first header shows before its content. */
  headLead_(_header: Widget): Markup | false {
    return false;
  }

  rowsInSight_(rows: readonly Line[]): Line[] {
    return outsideClosedGroups(rows);
  }

  rowAt_(index: number): Line | undefined {
    return this._totalSize < 0 ? this.rows_[index] : this.rows_.find((row) => row.index_ === index);
  }

  override bind_(...args: Parameters<Widget['bind_']>): void {
    super.bind_(...args);
    this.widest_ = undefined;
    afterPass(() => this.refresh_());
  }

  override afterPaint_(): void {}

  override propertyChanged_(name: string): void {
    super.propertyChanged_(name);
    if (name === 'pagingPosition' && this.givenBar_) this.rerender();
    this.changed_();
  }

  /** The rows of a model come in several commands, and are arranged once all have run. */
  changed_(): void {
    if (this._totalSize >= 0) this.schedule_();
    else if (this.desktop) afterPass(() => this.refresh_());
  }

  /** Asks for one `refresh_` after all the changes of this task. */
  schedule_(): void {
    if (this.isDue_ || !this.desktop) return;
    this.isDue_ = true;
    queueMicrotask(() => this.isDue_ && attempt(() => this.refresh_()));
  }

  /** Arranges rows, columns and pages. Its cost grows with the rows, so changes are gathered by `schedule_`. */
  refresh_(): void {
    if (this.sort_) keepSorted(this);
    this.isDue_ = false;
    const body = this.desktop && this.$n('body');
    const all = this.allRows_();
    this.rows_ = numberRows(this, all);
    const [start, end] = this.pageRange_();
    const onPage = ({ index_ }: Line) => index_ >= start && index_ < end && index_ !== this._keptIndex;
    this.pageRows_ = this.rows_.filter(onPage);
    if (!body) return;
    if (start !== (this.shownStart_ ?? start)) body.scrollTop = 0;
    this.shownStart_ = start;
    arrangeBars(this);
    const total = this._totalSize < 0 ? this.rows_.length : this._totalSize;
    markRows(this, all, [start, end], total);
    this.$n('empty')?.toggleAttribute('hidden', total > 0 || this._loadFailed || this.isLoading_());
    this.measure_(arrangeColumns(this));
  }

  measure_(hasMeasured: boolean): void {
    const rows = this._height || this._vflex ? 0 : this.heightInRows_();
    const fitsPages = this._autopaging && this.inPagingMold() && (this._height || this._vflex);
    if (rows || this.$n('body')!.style.height) fitRows(this, rows);
    if (this.frozen) fitFrozen(this);
    if (fitsPages) fitPageSize(this);
    if (hasMeasured || rows || fitsPages || this.frozen || this._totalSize >= 0)
      zWatch.listen({ onSize: [this, this.syncSize] });
    this.followViewport_();
  }

  /** Shows a row, and calls `then` with it: at once, or when it has been loaded. */
  reveal_(index: number, toTop?: boolean, then?: (row: Line) => void): void {
    if (!this.desktop) return;
    if (this.isDue_) this.refresh_();
    if (this.inPagingMold())
      this.turnTo_(Math.min(Math.floor(index / this.getPageSize()), this.getPageCount() - 1));
    const show = (row: Line) => {
      if (this.$n('body')) scrollToRow(this, row, toTop);
      then?.(row);
    };
    const row = this.rowAt_(index);
    if (this._totalSize >= 0 || this._model) this.viewport_().reveal(index, show);
    else if (row) show(row);
  }

  /** Draws anew all that depends on the mesh's own state. */
  repaintLines_(): void {
    if (!this.desktop) return;
    for (const line of new Set([...childrenOf(this), ...this.allRows_()] as Line[])) {
      line.repaint_();
      line.repaintCells_?.();
    }
  }

  override onChildAdded_(child: Widget): void {
    this.noteChild_(child, true);
  }

  override onChildRemoved_(child: Widget): void {
    this.noteChild_(child, false);
  }

  noteChild_(child: Widget, isPresent: boolean): void {
    nameChild(this, child, isPresent);
    if (child instanceof Paging && !child.side_) this.givenBar_ = isPresent ? child : undefined;
    if (child.spec_.single && this.slotOf_(child) === 'head') {
      this.head = Reflect.get(this, child.spec_.tag!) as HeadWidget | null;
      this.repaintLines_();
    }
    if (child.spec_.single) this.repaint_();
    this.schedule_();
  }
}
