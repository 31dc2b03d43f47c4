import { zulWidget } from '../../catalog/widgets/zul.js';
import {
  childrenOf,
  defineWidget,
  html,
  slot,
  type Attributes,
  type Markup,
  type Omitted,
  type Widget,
} from '../../core/toolkit.js';
import { ZulWidget } from '../base/zul-widget.js';
import { ROW_NODE, ROW_STATE, type CellLike, type MeshRow, type RowState } from './mesh-row.js';
import type { MeshWidget } from './mesh-widget.js';
import { meshOf } from './relatives.js';

/** The cell of `row` in the first visible column, which shows the row's `lead_`. */
export function leadCellOf(row: RowWidget | null | undefined): Widget | null {
  if (!row) return null;
  let [header, position, cell] = [row.getMeshWidget()?.head?.firstChild, 0, row.cellAt_(0)];
  for (let covered = 1; cell?.nextSibling && header?._visible === false; header = header.nextSibling)
    if (covered++ >= row.spanOf_(cell, position)) [covered, cell] = [1, row.cellAt_(++position)];
  return cell;
}

/** `zul.mesh.RowWidget`: the base of rows, items, heads and feet. Its element has one child element for each cell. */
export class RowWidget extends ZulWidget implements MeshRow {
  /** @internal */
  declare [ROW_STATE]?: RowState;

  static {
    defineWidget({ className: 'zul.mesh.RowWidget', extends: zulWidget }, this);
  }

  getMeshWidget(): MeshWidget | null {
    return meshOf(this);
  }

  /** `head` starts a group of rows, and `foot` ends one. */
  groupPart_(): 'head' | 'foot' | undefined {
    return undefined;
  }

  /** For each child element, the cell that it is, or nothing where it only holds a widget. */
  cells_(): (CellLike | undefined)[] {
    return childrenOf(this);
  }

  /** @internal */
  [ROW_NODE](): HTMLElement | null {
    return this.$n();
  }

  cellNodes_(): ArrayLike<Element> {
    return this.$n()?.children ?? [];
  }

  /** The widget that shows a column's value. */
  cellAt_(position: number): Widget | null {
    return this.getChildAt(position);
  }

  spanOf_(cell: CellLike | undefined, _position: number): number {
    return Math.max(cell?._colspan ?? 1, cell?._span ?? 1);
  }

  /** What the cell in the first visible column shows before its content. */
  lead_(): Markup | false {
    return false;
  }

  /** The further attributes of that cell. */
  leadAttrs_(): Attributes | undefined {
    return undefined;
  }

  /** The further attributes of the row's element. */
  /** False leaves the row out of the count of odd and even rows. */
  isStripeable_(): boolean {
    return true;
  }

  lineAttrs_(): Attributes {
    return { role: 'row' };
  }

  override domClass_(no?: Omitted): string {
    return `${super.domClass_(no)} z-mesh-row`;
  }

  override draw_(): Markup {
    return html`<div${this.rootAttrs_(this.lineAttrs_())}>${slot()}</div>`;
  }

  override bind_(...args: Parameters<Widget['bind_']>): void {
    this[ROW_STATE]?.forgetMarks();
    super.bind_(...args);
  }

  /** Called when a cell has been drawn or changed, so that all must be placed again. */
  cellChanged_(): void {
    if (this[ROW_STATE]?.extent) this.afterPaint_();
  }

  override afterPaint_(): void {
    this[ROW_STATE]?.forgetCells();
    this.getMeshWidget()?.schedule_();
  }

  /** What a cell draws depends on its place and on its row. */
  repaintCells_(): void {
    if (this.desktop) for (const cell of this.cells_()) cell?.repaint_();
  }

  override onChildAdded_(_child: Widget): void {
    this.cellChanged_();
    this.repaintCells_();
  }

  override onChildRemoved_(_child: Widget): void {
    this.cellChanged_();
    this.repaintCells_();
  }
}
