import { sortWidget } from '../../catalog/widgets/mesh.js';
import {
  childrenOf,
  defineWidget,
  html,
  withSpec,
  type Attributes,
  type Markup,
  type Widget,
  type WidgetKeyEvent,
  type WidgetPointerEvent,
} from '../../core/toolkit.js';
import { comparison } from '../../values/index.js';
import { pageLocale } from '../language/page-locale.js';
import { HeaderWidget } from './header-widget.js';
import type { Line } from './line.js';
import { isForServer, sortBy } from './row-sorting.js';

/** What a cell is sorted by: its label or value, or else that of its first child. */
function valueOf(cell: Widget | null | undefined): unknown {
  const name = ['label', 'value'].find((each) => cell?.spec_.properties.has(each));
  const value = name && cell!.get(name);
  return (value == null || value === '') && cell?.firstChild ? valueOf(cell.firstChild) : value;
}

function numberIn(value: unknown): number | null {
  const number = parseFloat(String(value).replace(/[^\d.eE+-]/g, ''));
  return isNaN(number) ? null : number;
}

/** `zul.mesh.SortWidget`: a column's header, which sorts the rows or the model, or asks the server to. */
export class SortWidget extends withSpec(HeaderWidget, sortWidget) {
  static {
    defineWidget(sortWidget, this);
  }

  override getSortAscending(): string {
    return this._sortAscending === 'none' ? this.getSort() || 'none' : this._sortAscending;
  }

  override getSortDescending(): string {
    return this._sortDescending === 'none' ? this.getSort() || 'none' : this._sortDescending;
  }

  /** @internal */
  way_(ascending: boolean): string {
    return ascending ? this.getSortAscending() : this.getSortDescending();
  }

  isSortable_(): boolean {
    return this.getSortAscending() !== 'none' || this.getSortDescending() !== 'none';
  }

  /** Fires `onSort`, and unless a listener stops that or the server is to sort, sorts. Returns whether it has. */
  sort(ascending: boolean): boolean {
    const way = this.way_(ascending);
    const mesh = this.getMeshWidget();
    if (way === 'none' || !mesh) return false;
    const isRemote = !mesh.browserModel_ && (mesh._totalSize >= 0 || isForServer(way));
    const event = this.fire('onSort', { ascending }, { toServer: isRemote });
    if (isRemote || event.stopped) mesh.sort_ = undefined;
    if (isRemote || event.stopped || !sortBy(mesh, this, ascending)) return false;
    for (const header of childrenOf(this.parent!))
      header.set('sortDirection', header === this ? (ascending ? 'ascending' : 'descending') : null);
    if (mesh.inPagingMold()) mesh.turnTo_(0);
    mesh.refresh_();
    return true;
  }

  /** The ascending order of two rows. Override it for an order of your own. */
  sorting(one: Widget, other: Widget, way: string): number {
    const read = (row: Widget) => {
      const value = valueOf((row as Line).cellAt_(this.getChildIndex()));
      return way === 'client(number)' ? numberIn(value) : value;
    };
    return comparison(pageLocale())(read(one), read(other));
  }

  override states_() {
    return [this.isSortable_() && 'sort'];
  }

  override headerAttrs_(): Attributes {
    const direction = this.getSortDirection();
    const sorts = this.isSortable_();
    return {
      ...(sorts ? { tabindex: 0 } : super.headerAttrs_()),
      'aria-sort': direction === 'natural' ? sorts && 'none' : direction,
    };
  }

  override sortIcon_(): Markup | false {
    return (
      !!this.headerAttrs_()['aria-sort'] && html`<i id="${this.uuid}-sort-icon" class="z-mesh-sort"></i>`
    );
  }

  sortAsUser_(): void {
    this.sort(this.getSortDirection() !== 'ascending');
  }

  override doClick_(event: WidgetPointerEvent): void {
    const control = event.domTarget.closest('button,input,select,textarea,a,.z-mesh-sizer,.z-mesh-check');
    if (!this.$n()!.contains(control)) this.sortAsUser_();
    super.doClick_(event);
  }

  override doKeyDown_(event: WidgetKeyEvent): void {
    if (event.domTarget !== this.$n() || !/^(Enter| )$/.test(event.key)) return super.doKeyDown_(event);
    this.sortAsUser_();
    event.stop();
  }
}
