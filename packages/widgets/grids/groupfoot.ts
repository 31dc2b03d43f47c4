import { groupfoot } from '../../catalog/widgets/grids.js';
import { defineWidget, withSpec, type Markup } from '../../core/toolkit.js';
import { drawLabelledRow, labelledCellNodes, withLabelCell } from './labelled-row.js';
import { Row } from './row.js';

/** The last row of a group. */
export class Groupfoot extends withSpec(Row, groupfoot) {
  static {
    defineWidget(groupfoot, this);
  }

  override cells_() {
    return withLabelCell(this._label, super.cells_());
  }

  override cellNodes_(): ArrayLike<Element> {
    return labelledCellNodes(this);
  }

  override draw_(): Markup {
    return drawLabelledRow(this, this._label);
  }

  override groupPart_() {
    return 'foot' as const;
  }
}
