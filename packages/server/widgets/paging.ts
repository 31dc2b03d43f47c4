import { Pages } from '../../values/index.js';
import { declareEventData, type Event } from '../engine/event.js';
import { PagingBase } from './generated/paging.generated.js';
import type { MeshWidget } from './mesh-widget.js';

declareEventData({ pageable: 'json' });

export class Paging extends PagingBase {
  /** @internal Those whose pages it turns. */
  declare followers?: Set<MeshWidget>;

  override getTotalSize(): number {
    const [mesh] = this.followers ?? [];
    return mesh?.getTotalSize() ?? this._totalSize;
  }

  private pages(): Pages {
    return new Pages(this.getPageSize(), this._activePage, () => this.getTotalSize());
  }

  getPageCount(): number {
    return this.pages().count;
  }

  override getActivePage(): number {
    return this.pages().active;
  }

  override setActivePage(page: number | null): this {
    for (const mesh of this.followers ?? []) {
      mesh.pageChosen();
      if (page !== this._activePage) mesh.view?.invalidate();
    }
    return this.assignProperty('activePage', page);
  }

  override setTotalSize(size: number | null): this {
    this.assignProperty('totalSize', size);
    // While markup is read, the page size may be still to come.
    return this.desktop?.drawn ? this.setActivePage(this.getActivePage()) : this;
  }

  override service(event: Event): Event | null {
    const heard = super.service(event);
    if (event.name === 'onPaging')
      Object.assign(event.data ?? {}, { pageable: this, activePage: this.getActivePage() });
    return heard;
  }
}
