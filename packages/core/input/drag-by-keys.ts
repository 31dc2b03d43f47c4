import { documentOf } from '../dom/nodes.js';
import type { WidgetDomEvent, WidgetPointerEvent } from '../widget/event.js';
import { widgetOfNode } from '../widget/lookup.js';
import { onceUnbound } from '../widget/while-bound.js';
import type { Widget } from '../widget/widget.js';
import { draggableOf, shortMessage } from './drag-and-drop.js';
import { dragEvent } from './draggable.js';

const KEY_STEPS: Record<string, number> = { ArrowDown: 1, ArrowRight: 1, ArrowUp: -1, ArrowLeft: -1 };

const takes = (widget: Widget, dragged: Widget) =>
  widget.getDrop_(dragged) === widget && widget.isRealVisible() && !widget.$n()?.closest('[inert],[hidden]');

/** Arrows go through the widgets that take `control`, and Enter drops. Any other key or a press gives up. */
export function dragByKeys(control: Widget, cause: WidgetDomEvent): void {
  const drag = draggableOf(control);
  if (!drag) return;
  const root = documentOf(cause.domTarget);
  const controller = new AbortController();
  let at = control;

  function hold(): WidgetPointerEvent {
    const { x, bottom } = at.$n()?.getBoundingClientRect() ?? { x: 0, bottom: 0 };
    return dragEvent(new MouseEvent('mouseup', { clientX: x, clientY: bottom - 1 }), at.$n());
  }

  function step(by: number): void {
    const inPageOrder = new Set([...root.querySelectorAll('[id]')].map(widgetOfNode));
    const stops = [...inPageOrder].filter((each) => each === control || (each && takes(each, control)));
    at = stops.at((stops.indexOf(at) + by) % stops.length) ?? control;
    at.scrollIntoView();
    drag?.moveTo_?.(hold());
    const messages = [...new Set([control, at])].map((each) => shortMessage(each.getDragMessage_()));
    if (drag?.node.matches('.z-drop-ghost')) drag.node.textContent = messages.join(' → ');
  }

  function finish(drop?: WidgetPointerEvent): void {
    release();
    controller.abort();
    drag?.finish_?.(drop);
  }

  function take(event: Event): void {
    const { key = '', repeat }: Partial<KeyboardEvent> = event;
    if (/^(Alt|Shift|Control|Meta)$/.test(key)) return;
    if (/^(Arrow|Enter|Escape)/.test(key)) {
      event.preventDefault();
      event.stopPropagation();
    }
    if (KEY_STEPS[key]) return step(KEY_STEPS[key]);
    if (repeat) return;
    finish(key === 'Enter' ? hold() : undefined);
  }

  const release = onceUnbound(control, finish);
  drag.start_(hold());
  drag.moveTo_?.(hold());
  for (const type of ['keydown', 'pointerdown'])
    addEventListener(type, take, { capture: true, signal: controller.signal });
}
