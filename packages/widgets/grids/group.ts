import { group } from '../../catalog/widgets/grids.js';
import { defineWidget, withSpec, type Markup, type WidgetPointerEvent } from '../../core/toolkit.js';
import { toggleOpen } from '../behaviour/disclosure.js';
import { drawToggle } from '../mesh/groups.js';
import { drawLabelledRow, labelledCellNodes, withLabelCell } from './labelled-row.js';
import { Row } from './row.js';

/** Heads the rows up to the next group, and hides them when it is closed. */
export class Group extends withSpec(Row, group) {
  static {
    defineWidget(group, this);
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
    return 'head' as const;
  }

  override states_() {
    return [...super.states_(), this.isOpen() && 'open'];
  }

  override lead_(): Markup {
    return drawToggle(this, this.isOpen(), this.$s('icon'), true);
  }

  override doClick_(event: WidgetPointerEvent): void {
    if (event.target === this) toggleOpen(this);
    super.doClick_(event);
  }
}
