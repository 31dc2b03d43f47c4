import { wrongType, ZfuseError } from '../../protocol/index.js';
import type { Query } from '../../values/grid/query.js';
import { queryOf, readView } from '../../values/grid/view.js';
import { pageOfIndex, pageRange, Pages, type RowEntry } from '../../values/index.js';
import { childMade, childrenWithTag, childWithTag } from '../components/relatives.js';
import { Component, type HeldState } from '../engine/component.js';
import { dataEntry, type Event } from '../engine/event.js';
import { logFailure } from '../engine/failures.js';
import { AuInvoke } from '../engine/responses.js';
import { isClientControlled, isHidden } from '../events/admission.js';
import type { AbstractListModel } from '../models/list-model.js';
import type { ModelLike } from '../models/model-link.js';
import { ModelView } from '../models/model-view.js';
import { RowRange } from '../models/row-range.js';
import { hasTag, rowsInSight } from '../models/row-shapes.js';
import { heldModel, restoredModel } from '../models/stored-models.js';
import { MeshWidgetBase } from './generated/mesh-widget.generated.js';
import { GridService } from './grid-service.js';
import { showOpenGroups } from './model-groups.js';
import type { Paging } from './paging.js';

/** What differs between a grid, a listbox and a tree. */
export interface MeshShape {
  readonly head: string;
  readonly row: string;
  /** The tag of the child that holds the rows, where they are not children themselves. */
  readonly body?: string;
  readonly groups?: Readonly<Record<'group' | 'groupfoot', string>>;
}

/** The base of grid, listbox and tree: pages, and the rows of a model. */
export abstract class MeshWidget extends MeshWidgetBase {
  /** @internal */
  abstract get shape(): MeshShape;
  /** @internal */
  declare view?: ModelView;
  declare private range?: RowRange;
  declare private knownService?: GridService;

  /** @internal Fills the row of an item for which there is neither a template nor a renderer. */
  abstract fillRow(row: Component, item: unknown): void;

  /** @internal The parent of the rows. It is made where it is missing. */
  rowHolder(): Component {
    const { body } = this.shape;
    return body ? childMade(this, body) : this;
  }

  /** @internal */
  allRows(): Component[] {
    const { body, row } = this.shape;
    void this.view?.flush();
    return childrenWithTag(body ? childWithTag(this, body) : this, row);
  }

  /** @internal */
  shownRows(): Component[] {
    return rowsInSight(this.allRows());
  }

  /** @internal */
  headers(): Component[] {
    return childWithTag(this, this.shape.head)?.children.toArray() ?? [];
  }

  override getModel<Item = unknown>(): AbstractListModel<Item> | null {
    return (this.view?.model ?? null) as AbstractListModel<Item> | null;
  }

  /** An array is copied into a `ListModelList`. The rows are made after the running handler. */
  override setModel(model: ModelLike | null | undefined): this {
    const before = this.getModel();
    if (model == null && !before) return this;
    const others = before ? [] : this.allRows();
    this.modelView().setModel(model ?? null);
    for (const row of others) row.detach();
    if (before === this.getModel()) return this;
    this.range = new RowRange();
    this.knownService?.noteChange({ type: 'state' });
    if (before) this.setActivePage(0);
    if (before && this.desktop?.drawn) this.response(new AuInvoke(this, 'scrollToIndex', 0));
    if (model == null) void this.view?.flush();
    return this;
  }

  /** @internal Present while it has `fields`. */
  gridService(): GridService | undefined {
    return this._fields ? (this.knownService ??= new GridService(this, this._fields)) : undefined;
  }

  override setFields(fields: unknown): this {
    this.assignProperty('fields', fields);
    this.knownService = undefined;
    this.gridService();
    this.view?.connect();
    return this;
  }

  /** With `fields`: the search, filters, sort and groups that the user has chosen. */
  getQuery(): Query {
    const service = this.gridService();
    if (!service) throw new ZfuseError('bad-call', `${this} has no fields, and so no query.`);
    return queryOf(readView(this._viewState, service.fields));
  }

  /** @internal */
  modelView(): ModelView {
    return (this.view ??= new ModelView(this, {
      tag: this.shape.row,
      container: () => this.rowHolder(),
      fill: (row, item) => this.fillRow(row, item),
      groupTags: this.shape.groups,
      makesRows: () => !this._fields,
      changed: (event) =>
        this.gridService() ? this.gridService()?.noteChange(event) : this.range?.follow(event),
      restart: () => {
        if (this.inPagingMold()) return;
        this.range = new RowRange();
        if (this.desktop?.drawn) this.scrollToIndex(0);
      },
      wanted: (total) => this.wantedRows(total),
      shown: (entries, total) => this.rowsShown(entries, total),
      failed: (error) => {
        if (!this.desktop) return;
        logFailure(this.desktop.webApp, this.desktop.requestPath, error);
        this.setLoadFailed(true);
      },
    }));
  }

  /** @internal */
  rowsShown(entries: readonly RowEntry<unknown, Component>[], total: number): void {
    this.setTotalSize(this.getModel() ? total : -1);
    if (this._fields) return this.gridService()?.announce();
    if (this.view) showOpenGroups(this.view);
    const [start, end] = this.wantedRows(total);
    this.setOffset(start);
    this.setKeptIndex(entries.find(({ index }) => index < start || index >= end)?.index ?? -1);
    this.setLoadFailed(false);
    const model = this.getModel();
    const { range } = this;
    if (!this.inPagingMold() || !model || !range) return;
    const page = { start, total, keys: entries.map(({ item }) => model.keyOf(item)) };
    this.setActivePage(range.isOtherList(page, this.getPageSize()) ? 0 : this.getActivePage());
    range.notePage(page);
  }

  /** @internal */
  pageChosen(): void {
    this.range?.keepPage();
  }

  private wantedRows(total: number): [number, number] {
    if (this.getMold() === 'select') return [0, total];
    if (!this.inPagingMold()) return (this.range ??= new RowRange()).within(total);
    return pageRange(this.getActivePage(), this.getPageSize(), total);
  }

  /** Brings the row into view, on whichever page it is. */
  scrollToIndex(index: number): void {
    if (this.inPagingMold()) this.setActivePage(pageOfIndex(index, this.getPageSize()));
    this.response(new AuInvoke(this, 'scrollToIndex', index));
  }

  getFrozen(): Component | null {
    return childWithTag(this, 'frozen');
  }

  inPagingMold(): boolean {
    return this.getMold() === 'paging';
  }

  /** How many rows there are to page through. */
  override getTotalSize(): number {
    return this.getModel()?.getSize() ?? this.shownRows().length;
  }

  private pages(): Pages {
    return new Pages(this.getPageSize(), (this.otherPaging() ?? this)._activePage, () => this.getTotalSize());
  }

  getPageCount(): number {
    return this.pages().count;
  }

  override getPageSize(): number {
    return this.otherPaging()?.getPageSize() ?? this._pageSize;
  }

  override setPageSize(size: number | null): this {
    this.view?.invalidate();
    this.otherPaging()?.setPageSize(size);
    return this.assignProperty('pageSize', size);
  }

  override getActivePage(): number {
    return this._fields ? this._activePage : this.pages().active;
  }

  override setActivePage(page: number | null): this {
    this.pageChosen();
    const paging = this.otherPaging();
    if (paging) paging.setActivePage(page);
    else if (page !== this._activePage) {
      this.assignProperty('activePage', page);
      this.view?.invalidate();
    }
    return this;
  }

  /** Takes a `Paging` or its id. */
  override setPaginal(paginal: unknown): this {
    const isPaging = paginal instanceof Component && hasTag<Paging>(paginal, 'paging');
    if (paginal != null && typeof paginal !== 'string' && !isPaging)
      throw wrongType(`${this} paginal`, 'a <paging> or its id', paginal);
    this.otherPaging()?.followers?.delete(this);
    this.assignProperty('paginal', isPaging ? paginal.uuid : paginal);
    this.otherPaging();
    return this;
  }

  /** What turns its pages: the `Paging` that `paginal` names, or else itself, which has the same methods. */
  getPagingChild(): Paging | this {
    return this.otherPaging() ?? this;
  }

  getPaginal(): Paging | this {
    return this.getPagingChild();
  }

  private otherPaging(): Paging | null {
    const name = this._paginal;
    const found = name && (this.getFellowIfAny(name, true) ?? this.desktop?.getComponentByUuidIfAny(name));
    const paging = found ? found : childWithTag(this, 'paging');
    if (!hasTag<Paging>(paging, 'paging')) return null;
    (paging.followers ??= new Set()).add(this);
    return paging;
  }

  override service(event: Event): Event | null {
    if (event.name === 'onPaging') Object.assign(event.data ?? {}, { pageable: this });
    // The server causes these itself, when it saves an edit.
    if (event.name === 'onCellEdit' || event.name === 'onCellsChange') return null;
    if (event.name === 'onViewChange' && this.knownService)
      readView(dataEntry(event, 'viewState'), this.knownService.fields);
    if (event.name === 'onQuery' || event.name === 'onEdit') {
      if (!isHidden(this) || isClientControlled(this)) this.gridService()?.answer(event);
      return null;
    }
    if (event.name !== 'onDataLoading') return super.service(event);
    // A modal window does not stop it, since the page may be resized beneath one.
    const { desktop, view, range } = this;
    if (!desktop || !view?.model || (isHidden(this) && !isClientControlled(this))) return null;
    const kept = dataEntry(event, 'kept');
    desktop.session.lastUsed = Date.now();
    range?.ask(Number(dataEntry(event, 'offset')), Number(dataEntry(event, 'limit')));
    view.kept = kept instanceof Component ? kept : null;
    view.invalidate();
    this.updateFromClient('loadFailed', false);
    return event;
  }

  /** @internal */
  override heldState(): HeldState {
    const { view } = this;
    const paging = this._paginal && this.otherPaging();
    // A copy of the bar has another uuid.
    const data = paging && paging.uuid === this._paginal ? { paginal: paging } : {};
    const held = heldModel(this, view?.model, view?.getRenderer());
    return { code: held.code, data: { ...data, ...held.data } };
  }

  /** @internal */
  override restoreState({ model, paginal }: Record<string, unknown>): void {
    if (paginal) this.setPaginal(paginal);
    if (model) this.setModel(restoredModel(model));
  }

  override afterCompose(): unknown {
    this.otherPaging();
    return undefined;
  }

  override onPageAttached(): void {
    this.view?.connect();
  }

  override onPageDetached(): void {
    this.view?.connect();
  }

  override afterClone(original: this): void {
    this.view = this.range = this.knownService = undefined;
    if (!original.view) return;
    this.modelView().setRenderer(original.view.getRenderer());
    this.setModel(original.getModel());
  }
}
