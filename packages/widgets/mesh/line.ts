import {
  childrenOf,
  closest,
  declareLayer,
  html,
  slot,
  type Attributes,
  type Markup,
  type Omitted,
  type Widget,
} from '../../core/toolkit.js';
import { ZulWidget } from '../base/zul-widget.js';
import type { MeshWidget } from './mesh-widget.js';

/** The grid, listbox or tree that a part belongs to. */
export function meshOf<Mesh extends MeshWidget = MeshWidget>(part: Widget): Mesh | null {
  return closest(part.parent, (each) => 'refresh_' in each) as Mesh | null;
}

/** The visible lines of the `head` or the `foot`. */
export function linesIn(mesh: MeshWidget, section: string): Line[] {
  return childrenOf(mesh).filter((child) => mesh.slotOf_(child) === section && child.isVisible()) as Line[];
}

/** Keeps a child of which there is one at most under its tag, as in `grid.rows`. */
export function nameChild(parent: Widget, child: Widget, isPresent: boolean): void {
  const { single, tag } = child.spec_;
  if (single && (isPresent || Reflect.get(parent, tag!) === child))
    Reflect.set(parent, tag!, isPresent ? child : null);
}

/** What the layout reads of a cell. */
export interface CellLike extends Widget {
  _colspan?: number;
  _span?: number;
  _rowspan?: number;
  _align?: string;
  _valign?: string;
}

/** How many columns and rows the cells of a line take. */
export interface Reach {
  columns: number;
  rows: number;
  /** It has a cell for each column and no alignment, as most have, and so needs no placing. */
  isOrdinary: boolean;
}

/** One line of cells: a row, an item, a head or a foot. Its element has one child element for each cell. */
export class Line extends ZulWidget {
  /** @internal Its place among the rows that are in sight on any page, or -1. */
  declare index_: number;
  /** @internal What its cells were last placed for. Absent after they have changed. */
  declare placedFor_: string | undefined;
  /** @internal Its cells may have styles to take back. */
  declare wasPlaced_: boolean | undefined;
  /** @internal Absent after its cells have changed. */
  declare reach_: Reach | undefined;
  /** @internal What its element has been given beyond its markup: `hidden`, and the classes of an odd row. */
  declare isOffPage_: boolean;
  /** @internal */
  declare stripe_: string;
  /** @internal Heads a group, which it may close. */
  declare _open: boolean | undefined;

  static {
    declareLayer(this);
    this.prototype.index_ = -1;
    this.prototype.forgetMarks_();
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

  /** @internal The element that is hidden, striped and numbered. */
  rowNode_(): HTMLElement | null {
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

  /** @internal The cell in the first visible column, which shows `lead_`. */
  leadCell_(): Widget | null {
    let [header, position, cell] = [this.getMeshWidget()?.head?.firstChild, 0, this.cellAt_(0)];
    for (let covered = 1; cell?.nextSibling && header?._visible === false; header = header.nextSibling)
      if (covered++ >= this.spanOf_(cell, position)) [covered, cell] = [1, this.cellAt_(++position)];
    return cell;
  }

  /** What that cell shows before its content. */
  lead_(): Markup | false {
    return false;
  }

  /** The further attributes of that cell. */
  leadAttrs_(): Attributes | undefined {
    return undefined;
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
    this.forgetMarks_();
    super.bind_(...args);
  }

  /** @internal Its element is new. */
  forgetMarks_(): void {
    this.isOffPage_ = false;
    this.stripe_ = '';
  }

  /** A cell has been drawn or changed, so that all must be placed again. */
  cellChanged_(): void {
    if (this.reach_) this.afterPaint_();
  }

  override afterPaint_(): void {
    this.placedFor_ = this.reach_ = undefined;
    this.getMeshWidget()?.schedule_();
  }

  /** What a cell draws depends on its place and on its line. */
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
