/** Takes over a mesh that has `fields`. Menus, editing and export are further chunks. */
import { Lazy } from '../../core/packages/lazy.js';
import { attempt, ITEM_KEY, type ZkEvent } from '../../core/toolkit.js';
import { wrongType } from '../../protocol/index.js';
import { ArraySource } from '../../values/grid/array-source.js';
import { Branches, isTreeSource } from '../../values/grid/branches.js';
import { isObject, readFields, type Field, type Fields } from '../../values/grid/fields.js';
import { GroupedLines, type Line, type Lines } from '../../values/grid/lines.js';
import { summaryOf, type GroupSummary, type QuerySource } from '../../values/grid/source.js';
import { queryOf, readView, type ViewState } from '../../values/grid/view.js';
import { isRangeSource } from '../../values/index.js';
import { pageLocale } from '../language/page-locale.js';
import type { SelectWidget } from '../lists/select-widget.js';
import type { MeshExtension } from '../mesh/mesh-parts.js';
import type { MeshWidget } from '../mesh/mesh-widget.js';
import { PARTS } from '../mesh/relatives.js';
import { Bars } from './bars.js';
import { ColumnWindow, type Column } from './column-window.js';
import { Cursor, HEAD, type Position } from './cursor.js';
import type { Editing } from './editing.js';
import { directionOf } from './elements.js';
import type { Notice, Unsaved } from './grid-state.js';
import { listenToUser, type InputHost } from './input.js';
import { LineRows, MOST_ROWS } from './line-rows.js';
import { Painter } from './painter.js';
import { RemoteSource } from './remote-source.js';
import { countText, text } from './texts.js';

const menus = new Lazy(() => import('./menus.js'));
const editingChunk = new Lazy(() => import('./editing.js'));

const selects = (mesh: MeshWidget): mesh is SelectWidget => 'fireOnSelect' in mesh;
const idOf = (item: unknown) => (isObject(item) ? (item.id ?? item) : item);
const isSame = (one: unknown, other: unknown) => JSON.stringify(one) === JSON.stringify(other);
const membershipOf = ({ search, filters }: ViewState) => [search, filters];

class DataGrid implements InputHost {
  fields: Fields;
  view: ViewState;
  source: QuerySource | undefined;
  readonly rows: LineRows;
  readonly columns = new ColumnWindow();
  readonly cursor = new Cursor();
  readonly #painter = new Painter(this);
  readonly #bars: Bars;
  #branches: Branches | undefined;
  #keyOf = idOf;
  /** Kept while groups open and close. */
  #summary: Promise<GroupSummary[]> | undefined;
  #editing: Editing | undefined;
  #body: HTMLElement | undefined;
  #room = 0;
  #listening: AbortController | undefined;
  /** The key of the cursor's item, which the cursor follows when a reload moves it. */
  #followed: { key: unknown; lines: Lines | undefined } | undefined;
  readonly #restoreHooks: () => void;

  constructor(readonly mesh: MeshWidget) {
    this.fields = readFields(mesh._fields);
    this.view = readView({}, this.fields);
    attempt(() => void (this.view = readView(mesh._viewState, this.fields)));
    this.rows = new LineRows({
      makeLines: () => this.#makeLines(),
      keyOf: (item) => this.keyOf(item),
      itemsAtHand: () =>
        this.source instanceof ArraySource ? this.source.range(0, Infinity, queryOf(this.view)) : undefined,
      isImmediate: () => this.source instanceof ArraySource,
      isPaged: () => mesh.inPagingMold(),
      addRow(before) {
        const row = mesh.plainRow_([]);
        mesh.rowHolder_().insertBefore(row, before);
        return row;
      },
      tooMany: () => this.notify('range', { text: text('tooMany', countText(MOST_ROWS)), isError: true }),
    });
    this.#bars = new Bars(this, (name, at) =>
      this.#withMenus((chunk) => chunk[name === 'export' ? 'openExportMenu' : 'openColumnsMenu'](this, at)),
    );
    this.#takeModel();
    this.#restoreHooks = this.#overrideHooks();
  }

  #overrideHooks(): () => void {
    const { mesh, rows } = this;
    const [refresh, propertyChanged, unbind, bodyAttrs] = [
      mesh.refresh_.bind(mesh),
      mesh.propertyChanged_.bind(mesh),
      mesh.unbind_.bind(mesh),
      mesh.bodyAttrs_.bind(mesh),
    ];
    const hooks: Partial<SelectWidget> & { takeAnswer(id: number, answer: unknown): void } = {
      refresh_: () => {
        this.#beforeRefresh();
        refresh();
        if (this.#body) this.#painter.number(this.#body);
        this.#editing?.follow();
      },
      propertyChanged_: (name) => {
        if (name === 'fields') this.#takeFields();
        else if (name === 'viewState') this.#show(readView(mesh._viewState, this.fields));
        else if (name === 'model' || (name === 'totalSize' && !mesh._model)) this.#takeModel();
        propertyChanged(name);
      },
      unbind_: (...args) => {
        this.#listen(undefined);
        unbind(...args);
      },
      roles_: () => ({
        body: this.#branches || this.view.groups.length ? 'treegrid' : 'grid',
        row: 'row',
        cell: 'gridcell',
      }),
      bodyAttrs_: () => ({ tabindex: 0, ...(selects(mesh) && bodyAttrs()) }),
      getEmptyMessage: () => mesh._emptyMessage || text('noRows'),
      currentIndex_: () => this.cursor.active.row,
      activate_() {},
      reload: () => this.#reload(),
      rearrangeRows_: () => this.#reload(),
      updateItem: (item) => {
        const hasMoved = this.source instanceof ArraySource && this.source.replace(item);
        rows.replace(item);
        if (hasMoved || this.#hasTotals()) this.recount();
        this.paint();
      },
      takeAnswer: (id, answer) => this.source instanceof RemoteSource && this.source.take(id, answer),
    };
    const listeners = {
      onSelect({ data }: ZkEvent) {
        const { allBut } = rows.selection;
        Object.assign(data ?? {}, { values: rows.selection.keys() }, allBut && { allBut: [...allBut] });
      },
    };
    Object.assign(mesh, hooks).listen(listeners, Infinity);
    return () => {
      for (const name of Object.keys(hooks)) Reflect.deleteProperty(mesh, name);
      mesh.unlisten(listeners);
    };
  }

  // ---- The data

  #takeFields(): void {
    const { mesh } = this;
    if (!mesh._fields) return this.#giveBack();
    const fields = readFields(mesh._fields);
    if (isSame([...fields], [...this.fields])) return;
    this.fields = fields;
    this.#editing?.cancel();
    this.#takeModel();
    this.#show(readView(mesh._viewState, this.fields));
  }

  #giveBack(): void {
    const { mesh } = this;
    this.#listen(undefined);
    this.rows.dispose();
    this.#bars.remove();
    this.#painter.remove();
    this.#restoreHooks();
    mesh[PARTS].extension = undefined;
    mesh.set('model', mesh.getModel(), { force: true }).rerender();
  }

  /** A server says by `totalSize` that it holds the model. */
  #takeModel(): void {
    const { mesh, fields, rows } = this;
    const model: unknown = mesh._model ?? (mesh._totalSize < 0 ? [] : 'server');
    this.source = this.#branches = undefined;
    if (model === 'server')
      this.source = new RemoteSource(mesh, (items) => selects(mesh) && mesh.setSelectedObjects(items));
    else if (Array.isArray(model)) this.source = new ArraySource(model, fields, idOf, pageLocale());
    else if (isRangeSource(model)) this.source = model;
    else if (isTreeSource(model)) this.#branches = new Branches(model, (item) => this.keyOf(item));
    else
      throw wrongType(
        'model',
        'an array, a source, a tree with getChildren() and isLeaf(), or "server"',
        model,
      );
    const keyed = isTreeSource(model) ? model : this.source;
    this.#keyOf = (item) => (keyed?.key ? keyed.key(item) : idOf(item));
    rows.selection.allBut = undefined;
    this.#keepSelected();
    this.#summary = undefined;
    rows.invalidate(true);
    if (this.#canEdit()) void editingChunk.prefetch();
  }

  /** Drops from the selection what an array no longer has. */
  #keepSelected(): void {
    const [{ selection }, model] = [this.rows, this.mesh._model];
    if (!Array.isArray(model) || !selection.size) return;
    selection.inherit(selection);
    selection.resolve(model);
  }

  keyOf(item: unknown): unknown {
    return this.#keyOf(item);
  }

  async #makeLines(): Promise<Lines> {
    const { source = new ArraySource([], this.fields, idOf), fields, view } = this;
    const query = queryOf(view);
    if (this.#branches) return this.#branches.lines(fields, query, pageLocale());
    const summary = (this.#summary ??= summaryOf(
      source,
      query,
      source instanceof RemoteSource || this.#hasTotals(),
    ));
    summary.catch(() => summary === this.#summary && (this.#summary = undefined));
    return new GroupedLines(source, query, fields, await summary, new Set(view.open));
  }

  #hasTotals(): boolean {
    return [...this.fields.values()].some(({ total }) => total);
  }

  #reload(): void {
    if (this.source instanceof ArraySource) this.source.forget();
    this.#branches?.forget();
    this.#keepSelected();
    this.recount();
  }

  /** Asks for the counts, the totals and the rows again. */
  recount(): void {
    this.#summary = undefined;
    this.rows.invalidate();
    this.mesh.schedule_();
  }

  // ---- The view

  changeView(change: Partial<ViewState>): void {
    const viewState = readView({ ...this.view, ...change }, this.fields);
    this.mesh.setViewState(viewState).fire('onViewChange', { viewState });
    this.preview();
  }

  preview(change?: Partial<ViewState>): void {
    this.columns.arrange(this.fields, { ...this.view, ...change }, this.#room);
    this.paint();
  }

  #show(view: ViewState): void {
    const { mesh, rows, view: former } = this;
    this.view = view;
    this.columns.arrange(this.fields, view, this.#room);
    if (!isSame(former.open, view.open)) rows.invalidate(true);
    if (isSame(queryOf(former), queryOf(view))) return;
    this.#summary = this.#followed = undefined;
    rows.invalidate(true);
    // "All" meant the items of the former filter.
    if (rows.selection.allBut && !isSame(membershipOf(former), membershipOf(view)) && selects(mesh)) {
      mesh.clearSelection();
      mesh.fireOnSelect();
    }
    this.cursor.moveTo({ ...this.cursor.active, row: Math.min(0, this.cursor.active.row) });
    if (mesh.inPagingMold()) mesh.turnTo_(0);
    mesh[PARTS].viewport?.restart();
  }

  toggle({ group, item, isOpen }: Line): void {
    const { open } = this.view;
    if (group)
      return this.changeView({ open: isOpen ? open.filter((id) => id !== group.id) : [...open, group.id] });
    this.#branches?.toggle(item);
    this.rows.invalidate(true);
    this.mesh.schedule_();
  }

  // ---- Painting

  #listen(body: HTMLElement | undefined): void {
    this.#listening?.abort();
    this.#body = body;
    if (!body) return this.#editing?.suspend();
    const { signal } = (this.#listening = new AbortController());
    const fit = () => {
      this.columns.arrange(this.fields, this.view, (this.#room = body.clientWidth));
    };
    const followScroll = () => {
      if (this.columns.follow(Math.abs(body.scrollLeft))) this.#painter.paint();
      this.#editing?.follow();
    };
    listenToUser(this, body, signal);
    body.addEventListener('scroll', followScroll, { signal, passive: true });
    fit();
    if (typeof ResizeObserver === 'undefined') return;
    // A change of the layout within the observer's callback would be reported as a loop.
    const observer = new ResizeObserver(
      () =>
        body.clientWidth !== this.#room &&
        requestAnimationFrame(() => signal.aborted || (fit(), this.mesh.refresh_())),
    );
    observer.observe(body);
    signal.addEventListener('abort', () => observer.disconnect());
  }

  #beforeRefresh(): void {
    const { mesh, rows, cursor } = this;
    const body = (mesh.desktop && mesh.$n('body')) || undefined;
    if (body !== this.#body) this.#listen(body);
    const moved =
      this.#followed && this.#followed.lines !== rows.lines ? rows.indexOfKey(this.#followed.key) : -1;
    if (moved >= 0 && moved !== cursor.active.row) cursor.moveTo({ ...cursor.active, row: moved });
    if (rows.lines && !rows.isStale) cursor.clamp(rows.count(), this.columns.all.length);
    const showRows = () => {
      for (const {
        row,
        line: { item },
      } of rows.entries()) {
        const key = item === undefined ? undefined : this.keyOf(item);
        row[ITEM_KEY] = typeof key === 'string' || typeof key === 'number' ? key : undefined;
        if (selects(mesh))
          row
            .set('selectable', item !== undefined)
            .set('value', key)
            .set('selected', rows.selection.has(item));
      }
    };
    if (selects(mesh)) mesh.whileChoosing_(showRows);
    else showRows();
    this.paint();
  }

  paint(): void {
    const [{ columns, rows, cursor }, body, root] = [this, this.#body, this.mesh.$n()];
    if (!body || !root) return;
    const { item } = rows.lineAt(cursor.active.row) ?? {};
    this.#followed =
      item === undefined || (rows.isStale && !this.#followed)
        ? undefined
        : { key: this.keyOf(item), lines: rows.lines };
    const [layout, width] = [
      columns.areCards ? 'cards' : 'table',
      `${columns.areCards ? 0 : columns.width}px`,
    ];
    if (root.dataset.zData !== layout) root.dataset.zData = layout;
    if (root.style.getPropertyValue('--z-data-width') !== width)
      root.style.setProperty('--z-data-width', width);
    if (columns.isArranged) columns.follow(Math.abs(body.scrollLeft));
    this.#painter.paint();
    this.#bars.paint();
  }

  goTo(position: Position, extending = false): void {
    const body = this.#body;
    this.cursor.moveTo(position, extending);
    this.notify('range');
    if (!body) return;
    const scrolled = this.columns.scrollFor(position.column, Math.abs(body.scrollLeft));
    body.scrollLeft = scrolled * directionOf(body);
    this.columns.follow(scrolled);
    this.paint();
    if (position.row !== HEAD) this.mesh.reveal_(position.row);
    else if (this.columns.areCards)
      this.cellAt(position)?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }

  cellAt(position: Position): HTMLElement | undefined {
    return this.#painter.cellAt(position);
  }

  positionOf(target: EventTarget | null): Position | undefined {
    return this.#painter.positionOf(target);
  }

  notify(topic: string, notice?: Notice): void {
    this.#bars.notify(topic, notice);
  }

  // ---- The selection of rows

  selectRow(index: number): void {
    const { mesh } = this;
    if (!selects(mesh) || mesh.isCheckmark() || index === HEAD) return;
    mesh.reveal_(index, false, () => {
      const item = this.rows.lineAt(index)?.item;
      if (item !== undefined) mesh.setSelectedObjects([item]).fireOnSelect(mesh.rowAt_(index));
    });
  }

  toggleAll(): boolean {
    const { mesh, rows } = this;
    if (!selects(mesh) || !mesh.isCheckmark() || !mesh.isMultiple()) return false;
    mesh.chooseAll_(rows.selection.size < (rows.lines?.itemCount ?? 0));
    return true;
  }

  // ---- The other chunks

  #withMenus(work: (chunk: Awaited<ReturnType<typeof menus.load>>) => void): void {
    attempt(() => menus.load().then((chunk) => this.#body && work(chunk)));
  }

  openMenu(column: Column): void {
    this.#withMenus((chunk) => chunk.openColumnMenu(this, column));
  }

  #canEdit(): boolean {
    const { source } = this;
    return (
      (source instanceof RemoteSource || !!source?.update) &&
      [...this.fields.values()].some(({ editable }) => editable)
    );
  }

  edit(work: (editing: Editing) => unknown): boolean {
    if (!this.#canEdit()) return false;
    const run = (chunk: Awaited<ReturnType<typeof editingChunk.load>>) =>
      work((this.#editing ??= new chunk.Editing(this)));
    attempt(() => (editingChunk.module ? run(editingChunk.module) : editingChunk.load().then(run)));
    return true;
  }

  unsavedIn(item: unknown, field: Field): Unsaved | undefined {
    return this.#editing?.changes.unsavedIn(this.keyOf(item), field);
  }
}

export function extend(mesh: MeshWidget): void {
  const parts = mesh[PARTS];
  if (parts.extension || !mesh._fields) return;
  const extension: MeshExtension = { source: new DataGrid(mesh).rows };
  parts.extension = extension;
  parts.chooseSource();
  mesh.repaint_();
  mesh.schedule_();
}
