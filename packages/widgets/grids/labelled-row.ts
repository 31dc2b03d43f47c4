import { declareLayer, html, slot, type Markup } from '../../core/toolkit.js';
import type { CellLike } from '../mesh/line.js';
import { Row } from './row.js';

/** The head or foot of a group. Its label is the first cell, and its last cell takes the columns that are left. */
export class LabelledRow extends Row {
  declare _label: string;

  static {
    declareLayer(this);
  }

  override cells_(): (CellLike | undefined)[] {
    return this._label ? [undefined, ...super.cells_()] : super.cells_();
  }

  override cellNodes_(): ArrayLike<Element> {
    return this.$n()!.querySelectorAll(':scope > :not(.z-mesh-bare)');
  }

  override draw_(): Markup {
    const label = html`<div${this.partAttrs_('label', 'content')} role="rowheader">${this.lead_()}${this._label}</div>`;
    // Without a label the toggle lies over the start of the first child, and takes no column.
    const toggle =
      this.lead_() && html`<div id="${this.uuid}-bare" class="z-mesh-bare" role="cell">${this.lead_()}</div>`;
    return html`<div${this.rootAttrs_(this.lineAttrs_())}>${this._label ? label : toggle}${slot()}</div>`;
  }
}
