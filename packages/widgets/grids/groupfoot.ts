import { groupfoot } from '../../catalog/widgets/grids.js';
import { defineWidget, withSpec } from '../../core/toolkit.js';
import { LabelledRow } from './labelled-row.js';

/** The last row of a group. */
export class Groupfoot extends withSpec(LabelledRow, groupfoot) {
  static {
    defineWidget(groupfoot, this);
  }

  override groupPart_() {
    return 'foot' as const;
  }
}
