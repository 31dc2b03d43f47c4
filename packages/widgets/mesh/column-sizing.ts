/** Resizing one column fixes the others at the widths that they have, so that only the dragged edge moves. */
import { childrenOf, trackDrag, type Widget, type WidgetPointerEvent } from '../../core/toolkit.js';
import { widthOf } from './mesh-body.js';

const NARROWEST = 24;

const columnsOf = ({ parent }: Widget) => (parent ? childrenOf(parent) : []);
const visibleColumnsOf = (header: Widget) => columnsOf(header).filter((each) => each.isVisible());

function resize(column: Widget, width: number, least = NARROWEST): void {
  column.setWidth(`${Math.round(Math.max(least, width))}px`).setHflex(null);
}

function fixWidths(header: Widget): void {
  const measured = visibleColumnsOf(header).map((column) => [column, widthOf(column.$n())] as const);
  for (const [column, width] of measured) resize(column, width, 0);
}

function announce(column: Widget): void {
  const widths = columnsOf(column).map((each) => (each.isVisible() ? each.getWidth() : null));
  column.parent?.fire('onColSize', {
    index: column.getChildIndex(),
    column,
    width: column.getWidth(),
    widths,
  });
}

export function resizeBy(header: Widget, change: number): void {
  fixWidths(header);
  resize(header, widthOf(header.$n()) + change);
  announce(header);
}

export function dragEdge(header: Widget, { domEvent, domTarget }: WidgetPointerEvent): void {
  const before = visibleColumnsOf(header).map(
    (column) => [column, column.getWidth(), column.getHflex()] as const,
  );
  const width = widthOf(header.$n());
  const direction = getComputedStyle(domTarget).direction === 'rtl' ? -1 : 1;
  trackDrag(domEvent.originalEvent, {
    start: () => fixWidths(header),
    move: (dx) => resize(header, width + dx * direction),
    end(event) {
      if (event && header.desktop) announce(header);
      else for (const [column, own, hflex] of before) column.setWidth(own).setHflex(hflex);
    },
  });
}
