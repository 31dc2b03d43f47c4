import type { Widget } from '../../core/toolkit.js';

/** Fires `onClose`. True where the widget is to go now: no listener stopped it, and no server is to decide. */
export function requestClose(widget: Widget): boolean {
  return !widget.fire('onClose').stopped && !widget.isListen('onClose', { asapOnly: true });
}
