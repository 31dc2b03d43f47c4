/** When a server replaces widgets, what the user was in the middle of goes over to the new ones. */
import { isRecord } from '../../protocol/index.js';
import { activeElement } from '../dom/focus.js';
import type { Desktop } from '../widget/desktop.js';
import { widgetOfNode } from '../widget/lookup.js';
import { descendantsOf, isAncestor } from '../widget/tree.js';
import { keepViewState } from '../widget/view-state.js';
import type { Widget } from '../widget/widget.js';
import { stateOf } from './queue.js';

const withDescendants = (roots: Widget[]) => roots.flatMap((root) => [root, ...descendantsOf(root)]);

/** A successor is of the same kind, and has the same uuid, or else the same id, or else the same place. */
function successorFinder(replaced: Widget, roots: Widget[]): (widget: Widget) => Widget | undefined {
  let known: Widget[] | undefined;
  const fresh = () => (known ??= withDescendants(roots));
  function byPlace(widget: Widget): Widget | undefined {
    const found = widget === replaced ? roots[0] : find(widget.parent)?.getChildAt(widget.getChildIndex());
    return found && found.id === widget.id ? found : undefined;
  }
  function byId(widget: Widget): Widget | undefined {
    const namesakes = (widgets: Widget[]) => widgets.filter(({ id }) => id === widget.id);
    return widget.id ? namesakes(fresh())[namesakes(withDescendants([replaced])).indexOf(widget)] : undefined;
  }
  function find(widget: Widget | null): Widget | undefined {
    if (!widget || !isAncestor(replaced, widget)) return undefined;
    const found = fresh().find(({ uuid }) => uuid === widget.uuid) ?? byId(widget) ?? byPlace(widget);
    return found?.widgetName === widget.widgetName ? found : undefined;
  }
  return find;
}

/** Puts `roots` in the place of `replaced`, with its focus, caret, scroll positions and unsent changes. */
export function replaceKeepingState(desktop: Desktop, replaced: Widget, roots: Widget[]): void {
  const successorOf = successorFinder(replaced, roots);
  for (const { event } of desktop.channel.queue.entries) {
    const successor = event.target && successorOf(event.target);
    if (!successor) continue;
    event.target = successor;
    const data = isRecord(event.data) ? event.data : {};
    for (const [key, property] of Object.entries(stateOf(event) ?? {}))
      if (key in data) successor.set(property, data[key]);
  }
  const focused = widgetOfNode(activeElement());
  if (focused) successorOf(focused)?.takeOver_(focused);
  const { parent, nextSibling } = replaced;
  const replace = () => {
    if (roots[0]) replaced.replaceWidget(roots[0]);
    else replaced.detach();
    for (const root of roots.slice(1)) parent?.insertBefore(root, nextSibling);
  };
  keepViewState(replaced, replace, successorOf);
}
