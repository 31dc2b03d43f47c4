import { groupfoot } from '../../catalog/widgets/grids.js';
import { builtIn, described } from '../../core/toolkit.js';
import { LabelledRow } from './labelled-row.js';

/** The last row of a group. */
export class Groupfoot extends described(LabelledRow, groupfoot) {
  static {
    builtIn(this);
  }

  override groupPart_() {
    return 'foot' as const;
  }
}
