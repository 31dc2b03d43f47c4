import { grid } from '../../catalog/widgets/grids.js';
import { defineWidget, childrenOf, withSpec, type Widget } from '../../core/toolkit.js';
import { Label } from '../basics/label.js';
import { offerDataGrid } from '../mesh/data-grid-offer.js';
import { MeshWidget, type ModelOptions } from '../mesh/mesh-widget.js';
import { appended } from '../mesh/relatives.js';
import type { Columns } from './columns.js';
import type { Foot } from './foot.js';
import { Row } from './row.js';
import { Rows } from './rows.js';

const Base = withSpec(MeshWidget, grid);

export class Grid<Item = unknown> extends Base {
  declare rows: Rows | null | undefined;
  declare columns: Columns | null | undefined;
  declare foot: Foot | null | undefined;

  static {
    defineWidget(grid, this);
    offerDataGrid();
  }

  // oxlint-disable-next-line no-useless-constructor -- it infers the type of the items
  constructor(options?: ConstructorParameters<typeof Base>[0] & ModelOptions<Item>) {
    super(options);
  }

  getCell(row: number, column: number): Widget | null {
    return this.rows?.getChildAt(row)?.getChildAt(column) ?? null;
  }

  hasGroup(): boolean {
    return !!this.rows?.hasGroup();
  }

  override allRows_(): Row[] {
    return this.rows ? childrenOf(this.rows).filter((child) => child instanceof Row) : [];
  }

  override rowHolder_(): Widget {
    return this.rows ?? appended(this, new Rows());
  }

  override plainRow_(labels: string[]): Row {
    return new Row({ children: labels.map((value) => new Label({ value })) });
  }

  override rowsNode_(): HTMLElement | null {
    return this.rows?.$n() ?? null;
  }

  override heightInRows_(): number {
    return this.getVisibleRows();
  }
}
