/** The widgets that are in the page, by uuid, by id (`$`) and by name (`@`). */
import { ZkObject } from '../classes/object.js';
import type { Widget } from './widget.js';

type Kind = '$' | '@';

const byUuid = new Map<string, Widget>();
const groups: Record<Kind, Map<string, Set<Widget>>> = { $: new Map(), '@': new Map() };

export function isWidget(value: unknown): value is Widget {
  return value instanceof ZkObject && 'bind_' in value;
}

function join(kind: Kind, name: string, widget: Widget): void {
  const group = groups[kind].get(name);
  if (group) group.add(widget);
  else groups[kind].set(name, new Set([widget]));
}

function leave(kind: Kind, name: string, widget: Widget): void {
  const group = groups[kind].get(name);
  if (group?.delete(widget) && !group.size) groups[kind].delete(name);
}

export function addToIndex(widget: Widget): void {
  byUuid.set(widget.uuid, widget);
  join('@', widget.widgetName, widget);
  if (widget.id) join('$', widget.id, widget);
}

export function removeFromIndex(widget: Widget): void {
  if (byUuid.get(widget.uuid) === widget) byUuid.delete(widget.uuid);
  leave('@', widget.widgetName, widget);
  if (widget.id) leave('$', widget.id, widget);
}

export function boundWidgets(kind: Kind, name: string): Widget[] {
  return [...(groups[kind].get(name) ?? [])];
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
