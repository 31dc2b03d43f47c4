import { cell } from '../../catalog/widgets/boxes.js';
import { defineWidget, html, slot, withSpec, type Markup, type Omitted } from '../../core/toolkit.js';
import { blockAlignment } from '../base/alignment.js';
import { ZulWidget } from '../base/zul-widget.js';

/** One place in a box, or in the row of a grid, with an alignment and spans of its own. */
export class Cell extends withSpec(ZulWidget, cell) {
  static {
    defineWidget(cell, this);
  }

  override domClass_(no?: Omitted): string {
    return `${super.domClass_(no)} z-flow`;
  }

  override domStyle_(no?: Omitted): string {
    const [align, valign, columns, rows] = [
      this.getAlign(),
      this.getValign(),
      this.getColspan(),
      this.getRowspan(),
    ];
    return (
      (align && `text-align:${align};`) +
      (valign && `align-self:stretch;align-content:${blockAlignment(valign)};`) +
      (columns > 1 ? `grid-column-end:span ${columns};` : '') +
      (rows > 1 ? `grid-row-end:span ${rows};` : '') +
      super.domStyle_(no)
    );
  }

  /** A row of a grid places its cells itself. */
  override afterPaint_(): void {
    (this.parent as { cellChanged_?(): void } | null)?.cellChanged_?.();
  }

  override draw_(): Markup {
    const span = (count: number) => count > 1 && count;
    const inRow = {
      role: 'cell',
      'aria-colspan': span(this.getColspan()),
      'aria-rowspan': span(this.getRowspan()),
    };
    return html`<div${this.rootAttrs_(this.parent?.spec_.tags.includes('row') ? inRow : {})}>${slot()}</div>`;
  }
}
