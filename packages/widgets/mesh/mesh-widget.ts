import type { SetOptions } from '../../catalog/base.js';
import { meshWidget } from '../../catalog/widgets/mesh.js';
import {
  afterPass,
  CHILDREN_AS_GIVEN,
  childrenOf,
  defineWidget,
  html,
  slot,
  storeProperty,
  TAKE_SCROLL,
  Widget,
  withSpec,
  zWatch,
  type Attributes,
  type Desktop,
  type Markup,
  type Omitted,
  type Skipper,
  type WidgetKeyEvent,
  type WidgetPointerEvent,
} from '../../core/toolkit.js';
import { message, pageOfIndex, pageRange, Pages } from '../../values/index.js';
import { ZulWidget } from '../base/zul-widget.js';
import type { Frozen } from './frozen.js';
import { outsideClosedGroups } from './groups.js';
import { HeadWidget } from './head-widget.js';
import { MeshParts } from './mesh-parts.js';
import { indexOfRow } from './mesh-row.js';
import type { Paging } from './paging.js';
import { nameChild, PARTS } from './relatives.js';
import { drawInBlocks, insertInBlock, removeFromBlock } from './row-blocks.js';
import { announceNumbers, stripeRows } from './row-marks.js';
import { RowWidget } from './row-widget.js';
import type { MeshModel } from './sources/browser-model.js';
import type { RowTemplate } from './sources/row-template.js';
import type { Viewport } from './viewport.js';

/** The ARIA roles of a mesh's elements. */
export type Roles = Record<'body' | 'row' | 'cell', string | undefined>;

/** The options of a mesh that give `rowTemplate` the type of the model's items. */
export interface ModelOptions<Item> {
  model?: MeshModel<Item> | null;
  rowTemplate?: RowTemplate<Item>;
}

export const ROOT_CLASSES = /* @__PURE__ */ Symbol();
export const STATUS = /* @__PURE__ */ Symbol();

const TABLE: Roles = { body: 'table', row: 'row', cell: 'cell' };

function pagesOf(mesh: MeshWidget): Pages {
  const chosen = (mesh[PARTS].pager.givenBar() ?? mesh)._activePage;
  return new Pages(mesh.getPageSize(), chosen, () => mesh.rowCount_());
}

function followSize(this: MeshWidget): void {
  if (!this[PARTS].columns.isFirstReportOfSameSize(this.$n('body'))) this.syncSize();
}

/**
 * `zul.mesh.MeshWidget`: the base of grid, listbox and tree. Its state is in its parts, and `refresh_` keeps them in
 * step. The sections are: what a subclass supplies, the model, pages, drawing, refreshing, and input.
 */
export abstract class MeshWidget extends withSpec(ZulWidget, meshWidget) {
  /** Its `columns`, `listhead` or `treecols`. */
  declare head: HeadWidget | null | undefined;
  declare frozen: Frozen | null | undefined;
  /** The bar that turns its pages, once it is in the page. */
  declare paging: Paging | null | undefined;
  /** @internal */
  declare [PARTS]: MeshParts;

  static {
    defineWidget(meshWidget, this);
    this.prototype.sharedParts_ = {
      headrows: 'head',
      footrows: 'foot',
      frozen: (mesh) => (mesh instanceof MeshWidget && mesh.frozen ? mesh.$n('body') : null),
    };
  }

  /** @internal */
  override $init(...args: Parameters<Widget['$init']>): void {
    this[PARTS] = new MeshParts(this);
    super.$init(...args);
  }

  // ---- What a subclass supplies

  /** Every existing row or item, in order. */
  abstract allRows_(): RowWidget[];
  /** A row with a cell for each label. */
  abstract plainRow_(labels: string[]): RowWidget;
  /** The parent of the rows. It is made where it is missing. */
  abstract rowHolder_(): Widget;

  /** Those of `rows` that the user can scroll or page to. */
  rowsInSight_(rows: readonly RowWidget[]): RowWidget[] {
    return outsideClosedGroups(rows);
  }

  /** Called for each row that the model has made. */
  rowMade_(_row: RowWidget, _item: unknown): void {}

  /** The element around the rows. */
  rowsNode_(): HTMLElement | null {
    return this.getCaveNode();
  }

  roles_(): Roles {
    return TABLE;
  }

  /** How many rows high it is to be, or 0. */
  heightInRows_(): number {
    return 0;
  }

  /** What the first header shows before its content. */
  headLead_(_header: Widget): Markup | false {
    return false;
  }

  /** @internal What it shows below the rows. */
  [STATUS](): Markup | false {
    return false;
  }

  // ---- Rows and the model

  getHeadWidget(): HeadWidget | null {
    return this.head ?? null;
  }

  /** ZK's way through the rows or items. */
  getBodyWidgetIterator(options?: { skipHidden?: boolean }): {
    hasNext(): boolean;
    next(): RowWidget | undefined;
  } {
    const rows = options?.skipHidden ? this.rowsInSight_(this.allRows_()) : this.allRows_();
    rows.reverse();
    return { hasNext: () => rows.length > 0, next: () => rows.pop() };
  }

  /** How many rows there are on all pages. */
  rowCount_(): number {
    return this[PARTS].source.count();
  }

  /** The row that had this index at the last refresh. */
  rowAt_(index: number): RowWidget | undefined {
    const { rows, source } = this[PARTS];
    return source.isPartial ? rows.find((row) => indexOfRow(row) === index) : rows[index];
  }

  override setModel(model: MeshModel | null | undefined, options?: SetOptions): this {
    const force = !!(this[PARTS].model ?? this._fields);
    this[PARTS].setModel(model);
    return storeProperty(this, 'model', model, { ...options, force });
  }

  override setRowTemplate<Item>(template: RowTemplate<Item>, options?: SetOptions): this {
    this[PARTS].model?.reload();
    return storeProperty(this, 'rowTemplate', template, options);
  }

  /** Counts and fetches the model's items anew, as after a change of the array or of a filter. */
  reload(): void {
    this[PARTS].model?.reload();
    this.schedule_();
  }

  /** @internal For data binding: `reload`, but the rows of the items that stay are kept. */
  rearrangeRows_(): void {
    this[PARTS].model?.reload(true);
    this.schedule_();
  }

  /** @internal For data binding: the rows of the model, each with its item and index. */
  modelRows_(): readonly object[] {
    return this[PARTS].model?.entries ?? [];
  }

  /** Makes the row of the item with the same key anew, if it has one, from this version of the item. */
  updateItem(item: unknown): void {
    this[PARTS].model?.update(item);
  }

  /** A server's answer to `onRange`. */
  takeRange(total: number, items: unknown[]): void {
    this[PARTS].model?.takeRange(total, items);
  }

  isLoading_(): boolean {
    return this[PARTS].source.isStale;
  }

  /** Resolves once the rows are there, or will not come. `kept` is to stay although it is not among them. */
  loadRows_(offset: number, limit: number, kept: RowWidget | undefined): Promise<void> {
    return this[PARTS].source.load(offset, limit, kept);
  }

  viewport_(): Viewport<RowWidget> {
    return (this[PARTS].viewport ??= this[PARTS].makeViewport());
  }

  followViewport_(): void {
    if (this[PARTS].source.isPartial || this[PARTS].viewport) this.viewport_().update();
  }

  /** @internal A scroll position alone does not say which rows of a model were in view. */
  override [TAKE_SCROLL](predecessor: Widget): void {
    const viewport = predecessor instanceof MeshWidget && predecessor[PARTS].viewport;
    if (viewport) this.viewport_().takeOver(viewport);
  }

  /** @internal */
  override [CHILDREN_AS_GIVEN](): Widget[] {
    return this[PARTS].rowsToRevise(this);
  }

  /** Brings a row to the top, on whichever page it is. */
  scrollToIndex(index: number): void {
    this.reveal_(index, true);
  }

  /** Shows a row, and calls `then` with it: at once, or when it has been loaded. */
  reveal_(index: number, toTop?: boolean, then?: (row: RowWidget) => void): void {
    if (!this.desktop) return;
    const parts = this[PARTS];
    parts.refreshes.flush();
    if (parts.source.holdsOnePage) index = Math.min(index, parts.rows.length - 1);
    else if (this.inPagingMold()) this.turnTo_(pagesOf(this).clamp(pageOfIndex(index, this.getPageSize())));
    const show = (row: RowWidget) => {
      parts.body()?.scrollTo(row.$n(), toTop);
      then?.(row);
    };
    const row = this.rowAt_(index);
    if (parts.source.isPartial) this.viewport_().reveal(index, show);
    else if (row) show(row);
  }

  // ---- Pages. A given bar holds the page and its size; until the mesh is in the page, the bar's own values count.

  inPagingMold(): boolean {
    return this.getMold() === 'paging';
  }

  getPageCount(): number {
    return pagesOf(this).count;
  }

  override getPageSize(): number {
    return this[PARTS].pager.givenBar()?.getPageSize() ?? this._pageSize;
  }

  override setPageSize(size: number | null, options?: SetOptions): this {
    if (this.desktop) this[PARTS].pager.givenBar()?.setPageSize(size);
    return storeProperty(this, 'pageSize', size, options);
  }

  override getActivePage(): number {
    return pagesOf(this).active;
  }

  override setActivePage(page: number | null, options?: SetOptions): this {
    this[PARTS].model?.keepPage();
    if (this.desktop) this[PARTS].pager.givenBar()?.setActivePage(page);
    return storeProperty(this, 'activePage', page, options);
  }

  /** The bar that turns its pages, once it is in the page. */
  getPaginal(): Paging | null {
    return this.paging ?? null;
  }

  /** Takes a `paging` or its id. */
  override setPaginal(paginal: Widget | string | null, options?: SetOptions): this {
    return storeProperty(this, 'paginal', paginal instanceof Widget ? paginal.uuid : paginal, options);
  }

  /** Goes to a page as the user does. */
  turnTo_(activePage: number): void {
    const given = this[PARTS].pager.givenBar();
    if (activePage === this.getActivePage()) return;
    if (given) given.turnTo_(activePage);
    else this.setActivePage(activePage).fire('onPaging', { activePage });
    this.refresh_();
  }

  /** The indexes of the rows that are on the page. */
  pageRange_(): [start: number, end: number] {
    const hasOtherPages = this.inPagingMold() && !this[PARTS].source.holdsOnePage;
    return hasOtherPages ? pageRange(this.getActivePage(), this.getPageSize()) : [0, Infinity];
  }

  // ---- Drawing. One element scrolls, and head and foot stick in it.

  override getOddRowSclass(): string {
    return this._oddRowSclass || this.$s('odd');
  }

  override getCaveNode(): HTMLElement | null {
    return this.$n('rows');
  }

  override getScrollNode_(): HTMLElement | null {
    return this.$n('body');
  }

  override slotOf_(child: Widget): string {
    const { tag = '', properties } = child.spec_;
    const barSlot = this[PARTS].pager.slotOf(child, this._pagingPosition);
    if (barSlot) return barSlot;
    if (properties.has('sizable')) return 'head';
    if (/^(list|tree)?foot$/.test(tag)) return 'foot';
    return tag === 'frozen' || child.isFloating_() ? 'bottom' : '';
  }

  /** @internal The classes that the style sheet of meshes needs on the root, each with a space before it. */
  [ROOT_CLASSES](): string {
    return this.inPagingMold() ? ' z-mesh z-mesh-paged' : ' z-mesh';
  }

  override domClass_(no?: Omitted): string {
    return super.domClass_(no) + this[ROOT_CLASSES]();
  }

  bodyAttrs_(): Attributes {
    const scrolls =
      this._height || this._vflex || this.heightInRows_() || this[PARTS].source.isPartial || this.frozen;
    return { tabindex: scrolls ? 0 : null };
  }

  override draw_(): Markup {
    const { body, row, cell } = this.roles_();
    const part = (name: string, kind = name, role?: string | false, more = '') =>
      html` id="${this.uuid}-${name}" class="${this.$s(kind)} z-mesh-${kind}${more}"${role && html` role="${role}"`}`;
    const group = row === 'row' && 'rowgroup';
    const failure = html`<div${part('failure')} role="alert">${message('loadFailed')}
      <button type="button" id="${this.uuid}-retry" class="z-button">${message('retry')}</button></div>`;
    const emptyText = this.getEmptyMessage();
    const empty = html`<div${part('empty', 'emptybody', emptyText && row)} aria-disabled="true">
      <div${part('empty-content', 'emptybody-content', emptyText && cell)}>${emptyText}</div></div>`;
    return html`<div${this.rootAttrs_(undefined, { control: true })}>
      <div${part('top', 'paging-top')}>${slot('top')}</div>
      <div${part('body', 'body', false, this.frozen ? ` ${this.$s('frozen')} z-frozen-inner` : '')}${this.controlAttrs_({ role: body, ...this.bodyAttrs_() })}>
        <div${part('head', 'header', group)}>${slot('head')}</div>
        <div${part('cave')}><div${part('rows', 'strip', group)}>${slot()}</div></div>
        ${empty}
        <div${part('foot', 'footer', group)}>${slot('foot')}</div>
      </div>
      ${this._loadFailed && failure}${this[STATUS]()}
      <div${part('bottom', 'paging-bottom')}>${slot('bottom')}</div>
    </div>`;
  }

  override drawChildren_(out: string[], slotName: string, skipper?: Skipper | null): void {
    if (slotName) super.drawChildren_(out, slotName, skipper);
    else drawInBlocks(this, out, skipper);
  }

  override insertChildHTML_(child: Widget, before: Widget | null, desktop: Desktop): void {
    if (this.slotOf_(child)) super.insertChildHTML_(child, before, desktop);
    else insertInBlock(this, child, before, desktop);
  }

  override removeChildHTML_(child: Widget): void {
    removeFromBlock(child);
  }

  /** Paints again all rows and cells, whose markup depends on the mesh's own state. */
  repaintLines_(): void {
    if (!this.desktop) return;
    for (const child of new Set([...childrenOf(this), ...this.allRows_()])) {
      child.repaint_();
      if (child instanceof RowWidget) child.repaintCells_();
    }
  }

  // ---- Refreshing

  override bind_(...args: Parameters<Widget['bind_']>): void {
    super.bind_(...args);
    this[PARTS].columns.forgetWidths();
    afterPass(() => {
      this[PARTS].extend();
      this.refresh_();
    });
  }

  override propertyChanged_(name: string): void {
    if (name === 'totalSize') this[PARTS].chooseSource();
    if (name === 'fields') this[PARTS].extend();
    super.propertyChanged_(name);
    if (name === 'pagingPosition' && this[PARTS].pager.hasGivenChild) this.rerender();
    this.changed_();
  }

  override onChildAdded_(child: Widget): void {
    this.noteChild_(child, true);
  }

  override onChildRemoved_(child: Widget): void {
    this.noteChild_(child, false);
  }

  noteChild_(child: Widget, isPresent: boolean): void {
    nameChild(this, child, isPresent);
    this[PARTS].pager.noteChild(child, isPresent);
    if (child.spec_.single && child instanceof HeadWidget) {
      if (isPresent || this.head === child) this.head = isPresent ? child : null;
      this.repaintLines_();
    }
    if (child.spec_.single) this.repaint_();
    this.schedule_();
  }

  /** Asks for a refresh at once, or once for a batch. A model's rows come in several commands, so theirs waits. */
  changed_(): void {
    if (this[PARTS].source.isPartial) this.schedule_();
    else if (this.desktop) this[PARTS].refreshes.soon();
  }

  /** Asks for one refresh after all the changes of this task. */
  schedule_(): void {
    if (this.desktop) this[PARTS].refreshes.later();
  }

  /** Measures again, after a change that it cannot know of, such as a longer label in a fitted column. */
  syncSize(): void {
    this.refresh_();
  }

  /** Sorts and numbers the rows, and then arranges bars, stripes and columns. */
  refresh_(): void {
    const parts = this[PARTS];
    const { source } = parts;
    parts.sorter.keepSorted(source);
    parts.refreshes.clear();
    const all = this.allRows_();
    parts.rows = source.number(all, (rows) => this.rowsInSight_(rows));
    const { total, keptIndex } = parts.span;
    const [start, end] = this.pageRange_();
    const isOnPage = (index: number) => index >= start && index < end && index !== keptIndex;
    parts.pageRows = parts.rows.filter((row) => isOnPage(indexOfRow(row)));
    const body = parts.body()?.node;
    if (!body) return;
    if (start !== (parts.pageStart ?? start)) body.scrollTop = 0;
    parts.pageStart = start;
    const bar = parts.pager.arrange(this.inPagingMold() ? this._pagingPosition : undefined);
    if (bar || this.paging) this.paging = bar ?? null;

    const [heads, feet] = [parts.rowsIn('head'), parts.rowsIn('foot')];
    stripeRows(all, [start, end], this.getOddRowSclass());
    const needsNumbers = source.isPartial || this.inPagingMold();
    const kind = !needsNumbers ? 'none' : this.roles_().body === 'listbox' ? 'list' : 'table';
    if (needsNumbers || parts.hasNumbers)
      announceNumbers(body, { heads, rows: all, feet, total, keptIndex, kind });
    parts.hasNumbers = needsNumbers;
    const isEmpty = total < 1 && !this._loadFailed && !this.isLoading_();
    this.$n('empty')?.toggleAttribute('hidden', !isEmpty || !this.getEmptyMessage());

    const sections = [
      [heads, this.$n('head')],
      [feet, this.$n('foot')],
      [parts.pageRows, this.rowsNode_()],
    ] as const;
    this.measure_(
      parts.columns.arrange(body, sections, {
        headers: parts.headers(),
        frozenCount: this.frozen?._columns ?? 0,
        span: this._span,
        sizedByContent: this._sizedByContent,
        keepsWidest: source.isPartial,
      }),
    );
  }

  /** The last step of a refresh: the sizes that CSS cannot work out. */
  measure_(hasMeasured: boolean): void {
    const parts = this[PARTS];
    const body = parts.body();
    if (!body) return;
    const firstRows = (count: number) => parts.pageRows.slice(0, count).map((row) => row.$n());
    const hasOwnHeight = this._height || this._vflex;
    const rows = hasOwnHeight ? 0 : this.heightInRows_();
    const fitsPages = this._autopaging && this.inPagingMold() && hasOwnHeight;
    body.fitRows(rows, firstRows(rows));
    if (this.frozen) parts.columns.freeze(body.node, parts.headers(), this.frozen);
    const room = fitsPages && parts.pageRows.length ? body.roomForRows() : 0;
    const size = room > 0 && parts.pager.fittingSize(room, () => body.rowHeight(firstRows(1)));
    // Setting the size may bring the bar, which leaves less room, and so set it again.
    if (size && size !== this._pageSize) this.setPageSize(size).fire('onPageSize', { size: this._pageSize });
    if (hasMeasured || rows || fitsPages || this.frozen || parts.source.isPartial)
      zWatch.listen({ onSize: [this, followSize] });
    if (hasMeasured) parts.columns.noteSize(body.node);
    this.followViewport_();
  }

  // ---- Input

  override doClick_(event: WidgetPointerEvent): void {
    if (event.domTarget !== this.$n('retry')) return super.doClick_(event);
    this.$n('body')?.focus();
    this.viewport_().retry();
  }

  /** Typing in a row that has been scrolled away brings it back. */
  override doKeyDown_(event: WidgetKeyEvent): void {
    const { keptIndex } = this[PARTS].span;
    if (this.rowAt_(keptIndex)?.$n()?.contains(event.domTarget)) this.reveal_(keptIndex);
    super.doKeyDown_(event);
  }
}
