import type { SetOptions } from '../../catalog/base.js';
import {
  declareLayer,
  TAKE_SCROLL,
  type Widget,
  type WidgetKeyEvent,
  type WidgetPointerEvent,
} from '../../core/toolkit.js';
import { BrowserModel } from './browser-model.js';
import type { Line } from './line.js';
import type { MeshWidget } from './mesh-widget.js';
import { PagedMesh } from './paged-mesh.js';
import { answered } from './range-request.js';
import type { RowTemplate } from './row-template.js';
import { Viewport } from './viewport.js';

/** The part of `MeshWidget` that has only the rows near the viewport: from a model of its own, or from a server. */
export abstract class ModelMesh extends PagedMesh {
  /** @internal */
  declare browserModel_: BrowserModel | undefined;
  /** @internal */
  declare scroller_: Viewport | undefined;

  static {
    declareLayer(this);
  }

  /** A row with a cell for each label. */
  abstract plainRow_(labels: string[]): Line;
  /** The parent of the rows. It is made where it is missing. */
  abstract rowHolder_(): Widget;

  /** Called for each row that the model has made. */
  rowMade_(_row: Line, _item: unknown): void {}

  override setModel(model: unknown, options?: SetOptions): this {
    const next = model == null ? undefined : new BrowserModel(this as ModelMesh as MeshWidget, model);
    const hadModel = !!this.browserModel_;
    if (hadModel) next?.selectAgain(this.browserModel_!.selectedKeys());
    if (next) next.formerPage = this.browserModel_?.page();
    this.browserModel_?.dispose();
    this.browserModel_ = next;
    this.scroller_?.restart();
    if (hadModel || next)
      this.setOffset(0)
        .setKeptIndex(-1)
        .setTotalSize(next ? 0 : -1);
    return super.setModel(model, { ...options, force: hadModel });
  }

  /** A page that is chosen after a reload stays, whatever the reload brings. */
  override setActivePage(page: number | null, options?: SetOptions): this {
    if (this.browserModel_) this.browserModel_.formerPage = undefined;
    return super.setActivePage(page, options);
  }

  override setRowTemplate<Item>(template: RowTemplate<Item>, options?: SetOptions): this {
    this.browserModel_?.reload();
    return super.setRowTemplate(template, options);
  }

  /** Counts and fetches the model's items anew, as after a change of the array or of a filter. */
  reload(this: MeshWidget): void {
    this.browserModel_?.reload();
    this.schedule_();
  }

  /** Makes the row of the item with the same key anew, if it has one, from this version of the item. */
  updateItem(item: unknown): void {
    this.browserModel_?.update(item);
  }

  /** A server's answer to `onRange`. */
  takeRange(total: number, items: unknown[]): void {
    this.browserModel_?.requests?.take(total, items);
  }

  isLoading_(): boolean {
    return !!this.browserModel_?.isStale;
  }

  viewport_(): Viewport {
    return (this.scroller_ ??= new Viewport(this as ModelMesh as MeshWidget));
  }

  /** @internal The same scroll position would mean other rows. */
  override [TAKE_SCROLL]({ scroller_ }: ModelMesh): void {
    if (scroller_) this.viewport_().takeOver(scroller_);
  }

  followViewport_(): void {
    if (this._totalSize >= 0 || this.scroller_) this.viewport_().update();
  }

  /** Resolves once the rows are there, or will not come. `kept` is to stay although it is not among them. */
  loadRows_(offset: number, limit: number, kept: Line | undefined): Promise<void> {
    if (this.browserModel_) return this.browserModel_.load(offset, limit, kept);
    this.fire('onDataLoading', { offset, limit, kept }, { toServer: true, ignorable: true });
    return answered(this);
  }

  override doClick_(this: MeshWidget, event: WidgetPointerEvent): void {
    if (event.domTarget !== this.$n('retry')) return super.doClick_(event);
    this.$n('body')!.focus();
    this.viewport_().retry();
  }

  /** Typing in a row that has been scrolled away brings it back. */
  override doKeyDown_(this: MeshWidget, event: WidgetKeyEvent): void {
    if (this.rowAt_(this._keptIndex)?.$n()?.contains(event.domTarget)) this.reveal_(this._keptIndex);
    super.doKeyDown_(event);
  }
}
