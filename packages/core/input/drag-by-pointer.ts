import { scrollAtEdge } from '../dom/edge-scroll.js';
import { targetOf } from '../dom/nodes.js';
import { trackDrag } from '../dom/pointer-drag.js';
import type { WidgetPointerEvent } from '../widget/event.js';
import type { Widget } from '../widget/widget.js';
import { beginDrag, rootOf } from './drag-and-drop.js';

/** Drags `control` if the press goes on to move. Near an edge, what is under the pointer scrolls. */
export function dragByPointer(control: Widget, down: WidgetPointerEvent): void {
  const root = rootOf(down);
  let drag: ReturnType<typeof beginDrag>;
  let last: PointerEvent;
  let frame: number;
  // A finger's events all go to the element that it first touched, so the point must be asked.
  const under = (at: PointerEvent) => root.elementFromPoint?.(at.clientX, at.clientY) ?? targetOf(at);

  function scrollOn(): void {
    frame = requestAnimationFrame(scrollOn);
    scrollAtEdge(under(last), last.clientX, last.clientY);
    drag.aim([last, under(last)]);
  }

  trackDrag(down.domEvent.originalEvent, {
    hold: true,
    start() {
      drag = beginDrag(control, down);
      frame = requestAnimationFrame(scrollOn);
    },
    move: (_dx, _dy, event) => drag.aim([(last = event), under(event)]),
    end(event) {
      cancelAnimationFrame(frame);
      drag.end(event && [event, under(event)]);
    },
  });
}
