/** One drag of a `draggable` widget, from its start to the drop, whatever moves it. */
import { access } from '../dom/access.js';
import { html } from '../dom/markup.js';
import { documentOf } from '../dom/nodes.js';
import { parseElement } from '../dom/parse.js';
import { raise } from '../dom/top-layer.js';
import { handleDomEvent, type WidgetDomEvent, type WidgetPointerEvent } from '../widget/event.js';
import { widgetOfNode } from '../widget/lookup.js';
import { zWatch } from '../widget/watch.js';
import type { Widget } from '../widget/widget.js';

/** Where the user holds the dragged widget. */
export type Hold = [point: MouseEvent, under: Node | null];

export const dragMessageOf = (widget: Widget) => widget.getDragMessage_()?.slice(0, 100);
export const rootOf = ({ domTarget }: WidgetDomEvent) => documentOf(domTarget);

/** Shows a drag. `end` without a hold gives it up. */
export function beginDrag(control: Widget, cause: WidgetDomEvent) {
  const ghost = parseElement(html`<div role="status">${dragMessageOf(control)}</div>`);
  let target: Widget | null | undefined;

  function aim([point, under]: Hold | [] = []): Widget | null | undefined {
    const next = under && control.desktop && widgetOfNode(under)?.getDrop_(control);
    if (next !== target) {
      target?.dropEffect_(false);
      next?.dropEffect_(true);
    }
    ghost.className = `z-drop-ghost z-drop-${next ? 'allow' : 'disallow'}`;
    if (point) ghost.style.translate = `${point.clientX}px ${point.clientY}px`;
    return (target = next);
  }

  function end(hold?: Hold): void {
    const receiver = aim(hold);
    aim();
    ghost.remove();
    control.$n()?.classList.remove('z-dragged');
    if (receiver && hold) {
      handleDomEvent(receiver, 'onDrop', access.wrap(hold[0]), (drop) =>
        receiver.onDrop_({ control, node: ghost }, drop as WidgetPointerEvent),
      );
    }
    zWatch.fire('onEndDrag', control);
  }

  const root = rootOf(cause);
  ('body' in root ? root.body : root).append(ghost);
  raise(ghost);
  control.$n()?.classList.add('z-dragged');
  zWatch.fire('onStartDrag', control, null, cause);
  return { ghost, aim, end };
}
