/** Resizing one column fixes the others at the widths that they have, so that only the dragged edge moves. */
import { childrenOf, trackDrag, type Widget, type WidgetPointerEvent } from '../../core/toolkit.js';
import type { HeaderWidget } from './header-widget.js';
import { contentWidths, widthOf } from './measuring.js';

const NARROWEST = 24;

const columnsBeside = (header: HeaderWidget) => childrenOf(header.parent!).filter((each) => each.isVisible());

function resize(column: Widget, width: number): void {
  column.setWidth(`${Math.round(Math.max(NARROWEST, width))}px`).setHflex(null);
}

function fixWidths(header: HeaderWidget): void {
  const columns = columnsBeside(header);
  columns.map((column) => widthOf(column.$n())).forEach((width, index) => resize(columns[index]!, width));
}

function announce(column: HeaderWidget): void {
  const widths = childrenOf(column.parent!).map((each) => (each.isVisible() ? each.getWidth() : null));
  column.parent!.fire('onColSize', {
    index: column.getChildIndex(),
    column,
    width: column.getWidth(),
    widths,
  });
}

export function resizeBy(header: HeaderWidget, change: number): void {
  fixWidths(header);
  resize(header, widthOf(header.$n()) + change);
  announce(header);
}

export function fitToContent(header: HeaderWidget): void {
  const mesh = header.getMeshWidget()!;
  const width = contentWidths(mesh, [header.parent!, ...mesh.pageRows_])[header.getChildIndex()]!;
  resizeBy(header, width - widthOf(header.$n()));
}

export function dragEdge(header: HeaderWidget, { domEvent }: WidgetPointerEvent): void {
  const before = columnsBeside(header).map(
    (column) => [column, column.getWidth(), column.getHflex()] as const,
  );
  const width = widthOf(header.$n());
  const direction = getComputedStyle(header.$n()!).direction === 'rtl' ? -1 : 1;
  trackDrag(domEvent.originalEvent, {
    start: () => fixWidths(header),
    move: (dx) => resize(header, width + dx * direction),
    end(event) {
      if (event && header.desktop) announce(header);
      else for (const [column, own, hflex] of before) column.setWidth(own).setHflex(hflex);
    },
  });
}
