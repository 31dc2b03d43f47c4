import { sortWidget } from '../../catalog/widgets/mesh.js';
import {
  builtIn,
  childrenOf,
  described,
  html,
  type Attributes,
  type Markup,
  type Widget,
  type WidgetKeyEvent,
  type WidgetPointerEvent,
} from '../../core/toolkit.js';
import { comparison, sortedInRuns, sortFields, type Compare } from '../../values/index.js';
import { pageLocale } from '../language/page-locale.js';
import { HeaderWidget } from './header-widget.js';
import type { Line } from './line.js';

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

function sortRows(parent: Widget, compare: Compare<Widget>): void {
  const isFixed = (child: Widget) =>
    !('getMeshWidget' in child && parent.slotOf_(child) === '') || !!(child as Line).groupPart_();
  let place = parent.firstChild;
  for (const row of sortedInRuns(childrenOf(parent), isFixed, compare)) {
    if (row === place) place = row.nextSibling;
    else parent.insertBefore(row, place);
    const branch = Reflect.get(row, 'treechildren') as Widget | undefined;
    if (branch) sortRows(branch, compare);
  }
}

/** `zul.mesh.SortWidget`: a column's header, which sorts the rows or the model, or asks the server to. */
export class SortWidget extends described(HeaderWidget, sortWidget) {
  static {
    builtIn(this);
  }

  override getSortAscending(): string {
    return this._sortAscending === 'none' ? this.getSort() || 'none' : this._sortAscending;
  }

  override getSortDescending(): string {
    return this._sortDescending === 'none' ? this.getSort() || 'none' : this._sortDescending;
  }

  isSortable_(): boolean {
    return this.getSortAscending() !== 'none' || this.getSortDescending() !== 'none';
  }

  /** Fires `onSort`, and unless a listener stops that or the server is to sort, sorts. Returns whether it has. */
  sort(ascending: boolean): boolean {
    const way = ascending ? this.getSortAscending() : this.getSortDescending();
    const mesh = this.getMeshWidget();
    if (way === 'none' || !mesh) return false;
    const model = mesh.browserModel_;
    const isRemote = !model && (mesh._totalSize >= 0 || /^(server|fromServer)/.test(way));
    const event = this.fire('onSort', { ascending }, { toServer: isRemote });
    if (isRemote || event.stopped) return false;
    if (!model)
      sortRows(mesh.rowHolder_(), (one, other) => (ascending ? 1 : -1) * this.sorting(one, other, way));
    else if (!model.sort(sortFields(way), this.getChildIndex(), ascending)) return false;
    for (const header of childrenOf(this.parent!))
      header.set('sortDirection', header === this ? (ascending ? 'ascending' : 'descending') : null);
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
