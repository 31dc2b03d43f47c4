import { html, type Attributes, type Markup, type Widget } from '../../core/toolkit.js';

/**
 * The sub-node `real` of a widget that draws a number in its own way. The browser's range input, unseen,
 * gives it keys, a label, a place in forms and the gestures of screen readers.
 */
export function hiddenRange(widget: Widget, more: Attributes): Markup {
  return html`<input id="${widget.uuid}-real" class="z-hidden-range" type="range"${widget.controlAttrs_(more)}>`;
}
