import type { CellValue, Field, Fields } from '../../values/grid/fields.js';
import type { Line } from '../../values/grid/lines.js';
import type { QuerySource } from '../../values/grid/source.js';
import type { ViewState } from '../../values/grid/view.js';
import type { MeshWidget } from '../mesh/mesh-widget.js';
import type { ColumnWindow } from './column-window.js';
import type { Cursor, Position } from './cursor.js';
import type { LineRows } from './line-rows.js';

/** A user's value that the source does not have: it is on its way, or with `refusal` was not taken. */
export interface Unsaved {
  value: CellValue;
  refusal?: string;
}

export interface Notice {
  text: string;
  isError?: boolean;
  actions?: [label: string, action: () => void][];
}

/** What the parts of a data grid share. */
export interface GridState {
  readonly mesh: MeshWidget;
  readonly fields: Fields;
  readonly view: ViewState;
  /** Absent for a tree. */
  readonly source: QuerySource | undefined;
  readonly rows: LineRows;
  readonly columns: ColumnWindow;
  readonly cursor: Cursor;
  keyOf(item: unknown): unknown;
  unsavedIn(item: unknown, field: Field): Unsaved | undefined;
  /** Makes a change of the user's, and fires `onViewChange`. */
  changeView(change: Partial<ViewState>): void;
  toggle(line: Line): void;
  /** Asks for the counts, the totals and the rows again. */
  recount(): void;
  /** Moves the cursor, and scrolls to it. */
  goTo(position: Position, extending?: boolean): void;
  cellAt(position: Position): HTMLElement | undefined;
  paint(): void;
  /** Shows a notice below the rows, in place of the last one on that topic. */
  notify(topic: string, notice?: Notice): void;
}
