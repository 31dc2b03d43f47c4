import { html, type Attributes, type Markup, type Widget, type WidgetKeyEvent } from '../../core/toolkit.js';

/**
 * The sub-node `real` of a widget that draws a number in its own way. The browser's range input, unseen,
 * gives it keys, a label, a place in forms and the gestures of screen readers.
 */
export function hiddenRange(widget: Widget, more: Attributes): Markup {
  return html`<input id="${widget.uuid}-real" class="z-hidden-range" type="range"${widget.controlAttrs_(more)}>`;
}

/** Takes Up and Down from a range that grows downwards, where Firefox would go against them. Gives -1, 1 or 0. */
export function takeVerticalStep(event: WidgetKeyEvent, orient: string): number {
  const step = orient === 'vertical' ? +(event.key === 'ArrowDown') - +(event.key === 'ArrowUp') : 0;
  if (step) event.stop({ dom: true });
  return step;
}
