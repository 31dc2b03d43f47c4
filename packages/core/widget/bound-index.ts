/** The widgets that are in the page, by uuid, by id (`$`) and by name (`@`). */
import { ZkObject } from '../classes/object.js';
import type { Widget } from './widget.js';

type Kind = '$' | '@';

const byUuid = new Map<string, Widget>();
const byId = new Map<string, Set<Widget>>();
/** Only the names that have been asked for: every widget has a name, and few names are ever looked up. */
const byName = new Map<string, Set<Widget>>();

export function isWidget(value: unknown): value is Widget {
  return value instanceof ZkObject && 'bind_' in value;
}

export function addToIndex(widget: Widget): void {
  const { id } = widget;
  byUuid.set(widget.uuid, widget);
  byName.get(widget.widgetName)?.add(widget);
  if (id) byId.set(id, (byId.get(id) ?? new Set<Widget>()).add(widget));
}

export function removeFromIndex(widget: Widget): void {
  if (byUuid.get(widget.uuid) === widget) byUuid.delete(widget.uuid);
  byName.get(widget.widgetName)?.delete(widget);
  const namesakes = byId.get(widget.id);
  if (namesakes?.delete(widget) && !namesakes.size) byId.delete(widget.id);
}

export function boundWidgets(kind: Kind, name: string): Widget[] {
  if (kind === '@' && !byName.has(name))
    byName.set(name, new Set([...byUuid.values()].filter(({ widgetName }) => widgetName === name)));
  return [...((kind === '$' ? byId : byName).get(name) ?? [])];
}

export function widgetOfUuid(uuid: string): Widget | null {
  return byUuid.get(uuid) ?? null;
}

/** The widget whose node (`uuid`) or sub-node (`uuid-name`) has this DOM id. Both may hold hyphens. */
export function widgetOfId(domId: string): Widget | null {
  for (let end = domId.length; end > 0; end = domId.lastIndexOf('-', end - 1)) {
    const widget = byUuid.get(domId.slice(0, end));
    if (widget) return widget;
  }
  return null;
}

/** The innermost widget that holds a DOM node. */
export function widgetOfNode(node: Node | null): Widget | null {
  for (; node; node = node.parentNode ?? (node as ShadowRoot).host) {
    const id = (node as Element).getAttribute?.('id');
    const widget = id && widgetOfId(id);
    if (widget) return widget;
  }
  return null;
}
