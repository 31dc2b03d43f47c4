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
import { isMeshRow } from './mesh-row.js';
import type { MeshWidget } from './mesh-widget.js';
import { PARTS } from './relatives.js';
import type { SortColumn } from './sorter.js';

const CARETS: Record<string, string> = { ascending: ' z-icon-caret-up', descending: ' z-icon-caret-down' };

/** What a cell is sorted by: its label or value, or else that of its first child. */
function valueOf(cell: Widget | null | undefined): unknown {
  const name = ['label', 'value'].find((each) => cell?.spec_.properties.has(each));
  const value = name && cell?.get(name);
  return (value == null || value === '') && cell?.firstChild ? valueOf(cell.firstChild) : value;
}

function numberIn(value: unknown): number | null {
  const number = parseFloat(String(value).replace(/[^\d.eE+-]/g, ''));
  return isNaN(number) ? null : number;
}

function sortColumnOf(header: SortWidget, mesh: MeshWidget): SortColumn {
  return {
    order(ascending) {
      const way = ascending ? header.getSortAscending() : header.getSortDescending();
      return {
        way,
        ascending,
        column: header.getChildIndex(),
        compare: (one, other) => header.sorting(one, other, way),
      };
    },
    direction: () => (header.getMeshWidget() === mesh ? header._sortDirection : 'natural'),
    clearDirection: () => header.setSortDirection(null),
  };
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

  isSortable_(): boolean {
    return this.getSortAscending() !== 'none' || this.getSortDescending() !== 'none';
  }

  /** Fires `onSort`, and unless a listener stops that or the server is to sort, sorts. Returns whether it has. */
  sort(ascending: boolean): boolean {
    const { parent: head } = this;
    const mesh = this.getMeshWidget();
    if (!mesh || !head) return false;
    const column = sortColumnOf(this, mesh);
    const { way } = column.order(ascending);
    if (way === 'none') return false;
    const parts = mesh[PARTS];
    const toServer = parts.source.sortsOnServer(way);
    const isLeftToOthers = this.fire('onSort', { ascending }, { toServer }).stopped || toServer;
    if (isLeftToOthers) parts.sorter.forget();
    if (isLeftToOthers || !parts.sorter.sort(parts.source, column, ascending)) return false;
    for (const header of childrenOf(head))
      header.set('sortDirection', header === this ? (ascending ? 'ascending' : 'descending') : null);
    if (mesh.inPagingMold()) mesh.turnTo_(0);
    mesh.refresh_();
    return true;
  }

  /** The ascending order of two rows. Override it for an order of your own. */
  sorting(one: Widget, other: Widget, way: string): number {
    const read = (row: Widget) => {
      const value = valueOf(isMeshRow(row) ? row.cellAt_(this.getChildIndex()) : null);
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
    if (!this.headerAttrs_()['aria-sort']) return false;
    const look = CARETS[this.getSortDirection()] ?? '';
    return html`<i id="${this.uuid}-sort-icon" class="${this.$s('sorticon')} z-mesh-sort${look}"></i>`;
  }

  sortAsUser_(): void {
    this.sort(this.getSortDirection() !== 'ascending');
  }

  override doClick_(event: WidgetPointerEvent): void {
    const control = event.domTarget.closest('button,input,select,textarea,a,.z-mesh-sizer,.z-mesh-check');
    if (!this.$n()?.contains(control)) this.sortAsUser_();
    super.doClick_(event);
  }

  override doKeyDown_(event: WidgetKeyEvent): void {
    if (event.domTarget !== this.$n() || !/^(Enter| )$/.test(event.key)) return super.doKeyDown_(event);
    this.sortAsUser_();
    event.stop();
  }
}
