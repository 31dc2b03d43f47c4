import type { Widget, WidgetPointerEvent } from '../../core/toolkit.js';

/** Shows `hover` in an image while the pointer is over the widget, and `normal` otherwise. */
export function swapOnHover(
  widget: Widget,
  image: Element | null,
  event: WidgetPointerEvent,
  normal: string,
  hover: string,
): void {
  if (!hover || !image) return;
  const { type, relatedTarget } = event.domEvent as JQuery.MouseOutEvent | JQuery.MouseOverEvent;
  const isOver = type === 'mouseover' || widget.$n()!.contains(relatedTarget as Node | null);
  image.setAttribute('src', isOver ? hover : normal);
}
