import { nodeOf, relatedNode, type Widget, type WidgetPointerEvent } from '../../core/toolkit.js';

/** Shows `hover` in an image while the pointer is over the widget, and `normal` otherwise. */
export function swapOnHover(
  widget: Widget,
  image: Element | null,
  event: WidgetPointerEvent,
  normal: string,
  hover: string,
): void {
  if (!hover || !image) return;
  const isOver = event.domEvent.type === 'mouseover' || nodeOf(widget).contains(relatedNode(event));
  image.setAttribute('src', isOver ? hover : normal);
}
