import {
  afterPass,
  attempt,
  builtIn,
  childrenOf,
  html,
  slot,
  zWatch,
  type Attributes,
  type Markup,
  type Omitted,
  type Widget,
  type WidgetKeyEvent,
  type WidgetPointerEvent,
} from '../../core/toolkit.js';
import { message } from '../../values/index.js';
import { arrangeColumns, markRows, numberRows, outsideClosedGroups } from './arrange.js';
import type { Frozen } from './frozen.js';
import type { HeadWidget } from './head-widget.js';
import { nameChild, type Line } from './line.js';
import { fitFrozen, fitPageSize, fitRows, scrollToRow } from './measuring.js';
import { ModelMesh } from './model-mesh.js';
import { arrangeBars } from './pages.js';
import { Paging } from './paging.js';

export type Roles = Record<'body' | 'row' | 'cell', string | undefined>;

const TABLE: Roles = { body: 'table', row: 'row', cell: 'cell' };

/** `zul.mesh.MeshWidget`: the base of grid, listbox and tree. One element scrolls, and head and foot stick in it. */
export abstract class MeshWidget extends ModelMesh {
  /** Its `columns`, `listhead` or `treecols`. */
  declare head: HeadWidget | null | undefined;
  declare frozen: Frozen | null | undefined;
  /** @internal As of the last refresh: the rows that are in sight, and those of them that are on the page. */
  declare rows_: Line[];
  /** @internal */
  declare pageRows_: Line[];
  /** @internal */
  declare isDue_: boolean | undefined;
  /** @internal */
  declare oddClasses_: string[] | undefined;
  /** @internal The widest content that each column has had. */
  declare widest_: number[] | undefined;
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

  roles_(): Roles {
    return TABLE;
  }

  /** How many rows high it is to be, or 0. */
  heightInRows_(): number {
    return 0;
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

  override getCaveNode(): HTMLElement | null {
    return this.$n('rows');
  }

  override getScrollNode_(): HTMLElement | null {
    return this.$n('body');
  }

  override slotOf_(child: Widget): string {
    if (child instanceof Paging) return (child.side_ ?? this._pagingPosition) === 'top' ? 'top' : 'bottom';
    const { tag = '', properties } = child.spec_;
    if (properties.has('sizable')) return 'head';
    if (/^(list|tree)?foot$/.test(tag)) return 'foot';
    return tag === 'frozen' || child.isFloating_() ? 'bottom' : '';
  }

  override domClass_(no?: Omitted): string {
    return `${super.domClass_(no)} z-mesh${this.inPagingMold() ? ' z-mesh-paged' : ''}`;
  }

  bodyAttrs_(): Attributes {
    const scrolls =
      this._height || this._vflex || this.heightInRows_() || this._totalSize >= 0 || this.frozen;
    return { tabindex: scrolls ? 0 : null };
  }

  override draw_(): Markup {
    const { body, row, cell } = this.roles_();
    const part = (name: string, kind = name, role?: string | false) =>
      html` id="${this.uuid}-${name}" class="${this.$s(kind)} z-mesh-${kind}"${role && html` role="${role}"`}`;
    const group = row === 'row' && 'rowgroup';
    const failure = html`<div${part('failure')} role="alert">${message('loadFailed')}
      <button type="button" id="${this.uuid}-retry" class="z-button">${message('retry')}</button></div>`;
    const empty = html`<div${part('empty', 'emptybody', row)} aria-disabled="true">
      <div${part('empty-content', 'emptybody-content', cell)}>${this.getEmptyMessage()}</div></div>`;
    return html`<div${this.rootAttrs_(undefined, { control: true })}>
      <div${part('top', 'paging-top')}>${slot('top')}</div>
      <div${part('body')}${this.controlAttrs_({ role: body, ...this.bodyAttrs_() })}>
        <div${part('head', 'header', group)}>${slot('head')}</div>
        <div${part('cave')}><div${part('rows', 'strip', group)}>${slot()}</div></div>
        ${this.getEmptyMessage() && empty}
        <div${part('foot', 'footer', group)}>${slot('foot')}</div>
      </div>
      ${this._loadFailed && failure}
      <div${part('bottom', 'paging-bottom')}>${slot('bottom')}</div>
    </div>`;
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
    markRows(this, all, start, end);
    this.$n('empty')?.toggleAttribute(
      'hidden',
      this.rowCount_() > 0 || this._loadFailed || this.isLoading_(),
    );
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

  override doClick_(event: WidgetPointerEvent): void {
    if (event.domTarget !== this.$n('retry')) return super.doClick_(event);
    this.$n('body')!.focus();
    this.viewport_().retry();
  }

  /** Typing in a row that has been scrolled away brings it back. */
  override doKeyDown_(event: WidgetKeyEvent): void {
    if (this.rowAt_(this._keptIndex)?.$n()?.contains(event.domTarget)) this.reveal_(this._keptIndex);
    super.doKeyDown_(event);
  }
}
