/** The head and the foot of a group. The label is the first cell, and the last cell takes the columns that are left. */
import { html, slot, type Markup } from '../../core/toolkit.js';
import type { CellLike } from '../mesh/mesh-row.js';
import type { RowWidget } from '../mesh/row-widget.js';

export function withLabelCell(label: string, cells: (CellLike | undefined)[]): (CellLike | undefined)[] {
  return label ? [undefined, ...cells] : cells;
}

export function labelledCellNodes(row: RowWidget): ArrayLike<Element> {
  return row.$n()?.querySelectorAll(':scope > :not(.z-mesh-bare)') ?? [];
}

export function drawLabelledRow(row: RowWidget, label: string): Markup {
  const lead = row.lead_();
  // Without a label the toggle lies over the start of the first child, and takes no column.
  const first = label
    ? html`<div${row.partAttrs_('label', 'content')} role="rowheader">${lead}${label}</div>`
    : lead && html`<div id="${row.uuid}-bare" class="z-mesh-bare" role="cell">${lead}</div>`;
  return html`<div${row.rootAttrs_(row.lineAttrs_())}>${first}${slot()}</div>`;
}
