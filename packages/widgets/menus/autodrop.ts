import { nodeOf, type Widget } from '../../core/toolkit.js';

/** The time that the mouse has to cross from a widget into its dropdown. */
const GRACE = 300;

/** Call it when the mouse leaves a part of `widget`: `close` runs unless it comes back or into the dropdown. */
export function closeOnceLeft(widget: Widget, close: () => void): void {
  setTimeout(() => widget.desktop && !nodeOf(widget).matches(':hover') && close(), GRACE);
}
