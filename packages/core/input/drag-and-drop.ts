/** The `zk.Draggable` of a `draggable` widget, whose options call the widget's hooks. */
import { html } from '../dom/markup.js';
import { documentOf } from '../dom/nodes.js';
import { parseElement } from '../dom/parse.js';
import { raise } from '../dom/top-layer.js';
import { handleDomEvent, type WidgetPointerEvent } from '../widget/event.js';
import type { Drag, Widget } from '../widget/widget.js';
import { Draggable, type DraggableOptions, type Point } from './draggable.js';

/** Pixels between the pointer and the ghost, which would else hide what is under it. */
const GHOST_GAP = 12;
const LONGEST_MESSAGE = 100;

const draggables = new WeakMap<Widget, Draggable<Widget>>();

export const shortMessage = (message?: string | null) => message?.slice(0, LONGEST_MESSAGE);

/** `zk.DnD`. Drags call these through this object, so they can be replaced. */
export const DnD = {
  /** The widget under the pointer. */
  getDropTarget: (event: WidgetPointerEvent, _drag?: Drag): Widget | null => event.target,

  /** The widget that would take the dragged one here. */
  getDrop: (drag: Drag, _pointer: Point, event: WidgetPointerEvent): Widget | null | undefined =>
    DnD.getDropTarget(event, drag)?.getDrop_(drag.control),

  /** Puts an element with a message into the page, for the pointer to carry. */
  ghost({ node }: Drag, _offset: Point, message?: string | null): HTMLElement {
    const ghost = parseElement(
      html`<div id="zk_ddghost" class="z-drop-ghost" role="status">${shortMessage(message)}</div>`,
    );
    const root = documentOf(node);
    ('body' in root ? root.body : root).append(ghost);
    raise(ghost);
    return ghost;
  },
};

function optionsFor(control: Widget): DraggableOptions<Widget> {
  let target: Widget | null | undefined;

  function aim(drag: Drag, event?: WidgetPointerEvent): typeof target {
    const next = event && control.desktop && DnD.getDrop(drag, [event.pageX, event.pageY], event);
    if (next !== target) {
      target?.dropEffect_(false);
      next?.dropEffect_(true);
    }
    return (target = next);
  }

  return {
    delegated: true,
    hold: true,
    scroll: true,
    ignoredrag: (_drag, pointer, event) => control.ignoreDrag_(pointer, event),
    ghosting: (drag, offset) => control.cloneDrag_(drag, offset),
    endghosting: (drag) => control.uncloneDrag_(drag),
    starteffect: () => control.getDragNode()?.classList.add('z-dragged'),
    constraint: (_drag, _position, { pageX, pageY }) => [pageX + GHOST_GAP, pageY + GHOST_GAP],
    change(drag, _pointer, event) {
      const isTaken = !!aim(drag, event);
      drag.node.classList.toggle('z-drop-allow', isTaken);
      drag.node.classList.toggle('z-drop-disallow', !isTaken);
    },
    endeffect(drag, event) {
      const receiver = !drag.cancelled && aim(drag, event);
      aim(drag);
      drag.node.classList.remove('z-dragged');
      if (receiver)
        handleDomEvent(receiver, 'onDrop', event.domEvent, (drop) =>
          receiver.onDrop_(drag, drop as WidgetPointerEvent),
        );
    },
  };
}

export function attach(widget: Widget): void {
  draggables.set(
    widget,
    new Draggable(widget, widget.getDragNode(), widget.getDragOptions_(optionsFor(widget))),
  );
}

/** A drag under way goes on, since a server may redraw the widget meanwhile. */
export const detach = (widget: Widget): void => void draggables.delete(widget);

/** The widget's draggable, on the element that it has now: a tree item's row may be drawn anew without it. */
export function draggableOf(widget: Widget): Draggable<Widget> | undefined {
  const drag = draggables.get(widget);
  const node = drag && !drag.dragging && widget.getDragNode();
  return node ? Object.assign(drag, { node, handle: drag.opts.handle ?? node }) : undefined;
}

export function dragByPointer(widget: Widget, down: WidgetPointerEvent): void {
  const drag = draggableOf(widget);
  if (drag && (!drag.opts.handle || drag.handle.contains(down.domTarget))) drag.press_(down);
}
