import { meshWidget } from '../../catalog/widgets/mesh.js';
import { declareLayer, described, type Widget } from '../../core/toolkit.js';
import type { SetOptions } from '../../catalog/base.js';
import type { Line } from './line.js';
import type { MeshWidget } from './mesh-widget.js';
import { givenPaging } from './pages.js';
import { Paging } from './paging.js';
import { RowHolder } from './row-holder.js';

/** The part of `MeshWidget` that counts rows and pages. */
export abstract class PagedMesh extends described(RowHolder, meshWidget) {
  /** The bar that turns its pages, once it is in the page. */
  declare paging: Paging | null | undefined;
  /** @internal A `paging` child that it did not make itself. */
  declare givenBar_: Paging | undefined;

  static {
    declareLayer(this);
  }

  /** Every row or item, in order. */
  abstract allRows_(): Line[];
  /** Those of them that the user can scroll or page to. */
  abstract rowsInSight_(rows: readonly Line[]): Line[];

  rowCount_(): number {
    return this._totalSize < 0 ? this.rowsInSight_(this.allRows_()).length : this._totalSize;
  }

  inPagingMold(): boolean {
    return this.getMold() === 'paging';
  }

  getPageCount(this: MeshWidget): number {
    return Math.max(1, Math.ceil(this.rowCount_() / this.getPageSize()));
  }

  override getPageSize(this: MeshWidget): number {
    return givenPaging(this)?.getPageSize() ?? this._pageSize;
  }

  override getActivePage(this: MeshWidget): number {
    const page = givenPaging(this)?._activePage ?? this._activePage;
    return page && Math.min(page, this.getPageCount() - 1);
  }

  override setPageSize(size: number | null, options?: SetOptions): this {
    this.boundBar_()?.setPageSize(size);
    return super.setPageSize(size, options);
  }

  override setActivePage(page: number | null, options?: SetOptions): this {
    this.boundBar_()?.setActivePage(page);
    return super.setActivePage(page, options);
  }

  /** @internal A given bar holds the page and its size. Until it is in the page, its own properties count. */
  boundBar_(): Paging | null | undefined {
    return this.desktop && givenPaging(this as PagedMesh as MeshWidget);
  }

  /** Also takes the widget. */
  override setPaginal(paginal: Widget | string | null, options?: SetOptions): this {
    return super.setPaginal(paginal instanceof Paging ? paginal.uuid : (paginal as string | null), options);
  }

  override getPaginal(): never {
    return (this.paging ?? null) as never;
  }

  /** Goes to a page as the user does. */
  turnTo_(this: MeshWidget, activePage: number): void {
    const given = givenPaging(this);
    if (activePage === this.getActivePage()) return;
    if (given) given.turnTo_(activePage);
    else this.setActivePage(activePage).fire('onPaging', { activePage });
    this.refresh_();
  }

  /** The indexes of the rows that are on the page. */
  pageRange_(this: MeshWidget): [start: number, end: number] {
    if (!this.inPagingMold()) return [0, Infinity];
    const start = this.getActivePage() * this.getPageSize();
    return [start, start + this.getPageSize()];
  }
}
