/** One drag of a `draggable` widget, from the press to the drop. */
import { access } from '../dom/access.js';
import { html } from '../dom/markup.js';
import { parseElement } from '../dom/parse.js';
import { trackDrag } from '../dom/pointer-drag.js';
import { raise } from '../dom/top-layer.js';
import { handleDomEvent, type WidgetPointerEvent } from '../events/dom-event.js';
import { zWatch } from '../events/watch.js';
import { widgetOfNode } from './bound-index.js';
import type { Widget } from './widget.js';

export interface Drag {
  /** The widget that is dragged. */
  control: Widget;
  /** The element that follows the pointer. */
  node: HTMLElement;
}

export function trackDragAndDrop(control: Widget, down: WidgetPointerEvent): void {
  const root = down.domTarget.getRootNode() as Document;
  let ghost: HTMLElement;
  let target: Widget | null | undefined;

  /** A finger's events all go to the element that it first touched, so the point must be asked. */
  function aim(event?: PointerEvent): Widget | null | undefined {
    const under = event && (root.elementFromPoint?.(event.clientX, event.clientY) ?? (event.target as Node));
    const next = under && control.desktop && widgetOfNode(under)?.getDrop_(control);
    if (next !== target) {
      target?.dropEffect_(false);
      next?.dropEffect_(true);
    }
    ghost.className = `z-drop-ghost z-drop-${next ? 'allow' : 'disallow'}`;
    return (target = next);
  }

  trackDrag(down.domEvent.originalEvent as PointerEvent, {
    hold: true,
    start() {
      ghost = parseElement(html`<div aria-hidden="true">${control.getDragMessage_()?.slice(0, 100)}</div>`);
      (root.body ?? root).append(ghost);
      raise(ghost);
      control.$n()?.classList.add('z-dragged');
      zWatch.fire('onStartDrag', control, null, down);
    },
    move(_dx, _dy, event) {
      ghost.style.translate = `${event.clientX}px ${event.clientY}px`;
      aim(event);
    },
    end(event) {
      const receiver = aim(event);
      aim();
      ghost.remove();
      control.$n()?.classList.remove('z-dragged');
      if (receiver) {
        handleDomEvent(receiver, 'onDrop', access.wrap(event!), (drop) =>
          receiver.onDrop_({ control, node: ghost }, drop as WidgetPointerEvent),
        );
      }
      zWatch.fire('onEndDrag', control);
    },
  });
}
