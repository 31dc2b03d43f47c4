import type { WidgetDomEvent } from '../widget/event.js';
import { widgetOfNode } from '../widget/lookup.js';
import { onceUnbound } from '../widget/while-bound.js';
import type { Widget } from '../widget/widget.js';
import { beginDrag, dragMessageOf, rootOf, type Hold } from './drag-and-drop.js';

const KEY_STEPS: Record<string, number> = { ArrowDown: 1, ArrowRight: 1, ArrowUp: -1, ArrowLeft: -1 };

const takes = (widget: Widget, dragged: Widget) =>
  widget.getDrop_(dragged) === widget && widget.isRealVisible() && !widget.$n()?.closest('[inert],[hidden]');

/** Arrows go through the widgets that take `control`, and Enter drops. Any other key or a press gives up. */
export function dragByKeys(control: Widget, cause: WidgetDomEvent): void {
  const drag = beginDrag(control, cause);
  const root = rootOf(cause);
  const controller = new AbortController();
  let at = control;

  function hold(): Hold {
    const { x, bottom } = at.$n()?.getBoundingClientRect() ?? { x: 0, bottom: 0 };
    return [new MouseEvent('mouseup', { clientX: x, clientY: bottom - 1 }), at === control ? null : at.$n()];
  }

  function step(by: number): void {
    const inPageOrder = new Set([...root.querySelectorAll('[id]')].map(widgetOfNode));
    const stops = [...inPageOrder].filter((each) => each === control || (each && takes(each, control)));
    at = stops.at((stops.indexOf(at) + by) % stops.length) ?? control;
    at.scrollIntoView();
    drag.aim(hold());
    drag.ghost.textContent = [...new Set([control, at])].map(dragMessageOf).join(' → ');
  }

  function finish(drop?: Hold): void {
    release();
    controller.abort();
    drag.end(drop);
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
  drag.aim(hold());
  for (const type of ['keydown', 'pointerdown'])
    addEventListener(type, take, { capture: true, signal: controller.signal });
}
