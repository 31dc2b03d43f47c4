import {
  attempt,
  childrenOf,
  Feature,
  ITEM_KEY,
  TreeBuilder,
  zWatch,
  type Widget,
} from '../../core/toolkit.js';
import { wrongType } from '../../protocol/index.js';
import { ColumnLayout } from './column-layout.js';
import { MeshBody } from './mesh-body.js';
import { indexOfRow, type MeshRow } from './mesh-row.js';
import type { MeshWidget } from './mesh-widget.js';
import { Pager } from './pager.js';
import { RefreshQueue } from './refresh-queue.js';
import { RowWidget } from './row-widget.js';
import { Scroller } from './scroller.js';
import { Sorter } from './sorter.js';
import { BrowserModel, type MeshModel, type ModelHost } from './sources/browser-model.js';
import { ChildRows, childrenAsGiven, type ChildRowsHost } from './sources/child-rows.js';
import { answered } from './sources/range-request.js';
import type { RowSource, RowSpan } from './sources/row-source.js';
import { fieldsShown, makeRow } from './sources/row-template.js';
import { ServerRows } from './sources/server-rows.js';
import { Viewport } from './viewport.js';

/** What takes a mesh over: it has the source, and overrides the hooks of that one widget. */
export interface MeshExtension {
  readonly source: RowSource;
}

export const dataGrid = new Feature<(mesh: MeshWidget) => void>('data-grid');

/**
 * The state of one mesh, in parts. This file alone knows both the parts and the widget: it gives each part the
 * small view of the widget that the part declares.
 */
export class MeshParts {
  readonly columns = new ColumnLayout();
  readonly sorter = new Sorter();
  readonly refreshes: RefreshQueue;
  readonly pager: Pager;
  /** What a source of child rows is made with. */
  readonly children: ChildRowsHost;
  source: RowSource;
  /** The source, while the mesh has a `model`. */
  model: BrowserModel | undefined;
  /** Present once a mesh with `fields` is in the page, and their chunk has come. */
  extension: MeshExtension | undefined;
  /** Absent until the source has been partial. */
  viewport: Viewport<RowWidget> | undefined;
  /** As of the last refresh: the existing rows that are shown on any page, and those on the active one. */
  rows: RowWidget[] = [];
  pageRows: RowWidget[] = [];
  pageStart: number | undefined;
  /** Whether the rows' elements have their numbers, for screen readers. */
  hasNumbers = false;
  readonly #mesh: MeshWidget;
  #childRows: RowSource;

  constructor(mesh: MeshWidget) {
    this.#mesh = mesh;
    this.refreshes = new RefreshQueue(() => mesh.refresh_());
    this.children = {
      allRows: () => mesh.allRows_(),
      shownRows: () => mesh.rowsInSight_(mesh.allRows_()),
      container: () => mesh.rowHolder_(),
      request(offset, limit, kept) {
        mesh.fire('onDataLoading', { offset, limit, kept }, { toServer: true, ignorable: true });
        return answered(mesh);
      },
    };
    this.source = this.#childRows = new ChildRows(this.children);
    this.pager = new Pager({
      owner: mesh,
      paginal: () => mesh._paginal,
      rowCount: () => mesh.rowCount_(),
      pageSize: () => mesh.getPageSize(),
      activePage: () => mesh.getActivePage(),
      turnTo: (page) => mesh.turnTo_(page),
      isBound: () => !!mesh.desktop,
      barChanged: () => mesh.schedule_(),
    });
  }

  /** Absent while the mesh is not in the page, and in a mold that has no scrolling element. */
  body(): MeshBody | undefined {
    const mesh = this.#mesh;
    const node = mesh.desktop && mesh.$n('body');
    return node ? new MeshBody(node, (name) => mesh.$n(name)) : undefined;
  }

  get span(): RowSpan {
    return this.source.span(this.rows.length);
  }

  headers(): Widget[] {
    return this.#mesh.head ? childrenOf(this.#mesh.head) : [];
  }

  /** The visible rows of the head or the foot. */
  rowsIn(section: 'head' | 'foot'): RowWidget[] {
    const mesh = this.#mesh;
    const isIn = (child: Widget) => mesh.slotOf_(child) === section && child.isVisible();
    return childrenOf(mesh)
      .filter(isIn)
      .filter((child) => child instanceof RowWidget);
  }

  /** The children of `container` in their order before any sort, for code that is about to change their values. */
  rowsToRevise(container: Widget): Widget[] {
    const rows = childrenAsGiven(container);
    this.sorter.invalidate(rows);
    this.#mesh.schedule_();
    return rows;
  }

  /** Puts another source in the place of `ChildRows`. */
  useChildRows(source: RowSource): void {
    this.#childRows = source;
    this.chooseSource();
  }

  /** A server says that it holds the model by sending a `totalSize`, and takes that back with -1. */
  chooseSource(): void {
    const mesh = this.#mesh;
    const span = () => ({ total: mesh._totalSize, offset: mesh._offset, keptIndex: mesh._keptIndex });
    this.source =
      this.extension?.source ??
      this.model ??
      (mesh._totalSize < 0 ? this.#childRows : new ServerRows(span, this.children.request));
  }

  setModel(model: MeshModel | null | undefined): void {
    const former = this.model;
    const next = model == null || this.#mesh._fields ? undefined : new BrowserModel(this.#modelHost(), model);
    if (former) next?.succeed(former);
    former?.dispose();
    this.model = next;
    this.chooseSource();
    this.viewport?.restart();
    if (former || next) this.#publish(next?.span() ?? { total: -1, offset: 0, keptIndex: -1 });
  }

  /** Hands a mesh with `fields` to the data grid. */
  extend(): void {
    const mesh = this.#mesh;
    if (!mesh._fields) return;
    if (this.model) this.setModel(null);
    if (mesh.desktop) attempt(() => dataGrid.use((extend) => extend(mesh)));
  }

  /** The mesh's properties tell the span of a model in the browser as they do that of a server's. */
  #publish({ total, offset, keptIndex }: RowSpan): void {
    this.#mesh.setOffset(offset).setKeptIndex(keptIndex).setTotalSize(total);
  }

  #modelHost(): ModelHost {
    const mesh = this.#mesh;
    return {
      requester: mesh,
      addRow: (item, index, key, before) => this.#addRow(item, index, key, before),
      spanChanged: (span) => this.#publish(span),
      fieldsShown: (column) => fieldsShown(mesh.getRowTemplate(), column),
      isPaged: () => mesh.inPagingMold(),
      pageSize: () => mesh.getPageSize(),
      pageStart: () => mesh.pageRange_()[0],
      turnToFirstPage() {
        mesh.turnTo_(0);
        mesh.setActivePage(0);
      },
    };
  }

  #addRow(item: unknown, index: number, key: unknown, before: MeshRow | null): RowWidget {
    const mesh = this.#mesh;
    const row = makeRow(mesh.getRowTemplate(), item, index, {
      fromLabels: (labels) => mesh.plainRow_(labels),
      fromNode: (node) => new TreeBuilder(mesh.desktop, mesh.rowHolder_()).build([node], 'rowTemplate')[0],
    });
    if (!(row instanceof RowWidget)) throw wrongType('rowTemplate', 'a row or an item', row?.widgetName);
    if (typeof key === 'string' || typeof key === 'number') row[ITEM_KEY] = key;
    mesh.rowMade_(row, item);
    mesh.rowHolder_().insertBefore(row, before);
    return row;
  }

  makeViewport(): Viewport<RowWidget> {
    const mesh = this.#mesh;
    const body = () => this.body();
    const scroller = new Scroller({
      body,
      total: () => this.span.total,
      offset: () => this.span.offset,
      length: () => this.pageRows.length,
      rowElement: (position) => this.pageRows[position]?.$n(),
      indexOf: (element) => this.rows.filter((row) => row.$n() === element).map(indexOfRow)[0],
      hasOwnHeight: () => !!(mesh._height || mesh._vflex),
      isUpToDate: () => !this.refreshes.isPending,
    });
    const viewport = new Viewport<RowWidget>(
      {
        body,
        isBound: () => !!mesh.desktop,
        source: () => this.source,
        isLoading: () => mesh.isLoading_(),
        rows: () => this.rows,
        pageRows: () => this.pageRows,
        pageRange: () => (mesh.inPagingMold() ? mesh.pageRange_() : undefined),
        hasFailed: () => mesh._loadFailed,
        setFailed: (hasFailed) => mesh.setLoadFailed(hasFailed),
        load: (offset, limit, kept) => mesh.loadRows_(offset, limit, kept),
        refresh: () => mesh.refresh_(),
      },
      scroller,
    );
    zWatch.listen({ onScroll: [mesh, () => this.refreshes.isPending || viewport.update()] });
    return viewport;
  }
}
