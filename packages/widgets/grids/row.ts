import { row } from '../../catalog/widgets/grids.js';
import {
  childrenOf,
  defineWidget,
  parse,
  withSpec,
  type Desktop,
  type Skipper,
  type Widget,
} from '../../core/toolkit.js';
import { groupOf } from '../mesh/groups.js';
import type { CellLike } from '../mesh/mesh-row.js';
import { ifTagged, meshOf, nameChild } from '../mesh/relatives.js';
import { RowWidget } from '../mesh/row-widget.js';
import type { Detail } from './detail.js';
import type { Grid } from './grid.js';
import type { Group } from './group.js';

const isCell = ({ spec_: { tag } }: Widget) => tag === 'cell' || tag === 'detail';

/** The child's element in the row: itself, or what wraps it. */
function cellNodeOf(child: Widget | null): HTMLElement | null {
  const first = child?.domBounds_()?.[0];
  return (first && (isCell(child) ? child.$n() : first.parentElement)) ?? null;
}

/** A row of a grid. A child that is no `cell` gets one around it. */
export class Row extends withSpec(RowWidget, row) {
  declare detail: Detail | null | undefined;

  static {
    defineWidget(row, this);
    this.prototype.childParts_ = { cell: cellNodeOf, chdextr: cellNodeOf };
  }

  getGrid(): Grid | null {
    return ifTagged(meshOf(this), 'grid');
  }

  getGroup(): Group | null {
    return ifTagged(groupOf(this), 'group');
  }

  override cells_(): (CellLike | undefined)[] {
    return childrenOf(this).map((child) => (isCell(child) ? child : undefined));
  }

  override spanOf_(cell: CellLike | undefined, position: number): number {
    return Math.max(
      cell?._colspan ?? 1,
      (this._spans && parseInt(this._spans.split(',')[position] ?? '')) || 1,
    );
  }

  override states_() {
    return [this.isNowrap() && 'nowrap'];
  }

  cellHTML_(child: Widget): string {
    const own = child.redrawHTML_();
    return isCell(child) ? own : `<div class="z-row-inner z-row-content" role="cell">${own}</div>`;
  }

  override drawChildren_(out: string[], _slotName: string, skipper?: Skipper | null): void {
    for (let child = this.firstChild; child; child = child.nextSibling)
      if (!skipper?.skipped(this, child)) out.push(this.cellHTML_(child));
  }

  override insertChildHTML_(child: Widget, before: Widget | null, desktop: Desktop): void {
    this.$n()?.insertBefore(parse(this.cellHTML_(child)), cellNodeOf(before));
    child.bind(desktop);
  }

  override removeChildHTML_(child: Widget): void {
    const node = cellNodeOf(child);
    super.removeChildHTML_(child);
    node?.remove();
  }

  override onChildAdded_(child: Widget): void {
    if (isCell(child)) nameChild(this, child, true);
    this.cellChanged_();
  }

  override onChildRemoved_(child: Widget): void {
    if (isCell(child)) nameChild(this, child, false);
    this.cellChanged_();
  }
}
