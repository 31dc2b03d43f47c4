/** Finds the widgets that are in the page: by uuid, by id (`$`), by name (`@`) and by their DOM. */
import { access } from '../dom/access.js';
import { isElement, parentOf } from '../dom/nodes.js';
import { wakeFor } from './dormant.js';
import { IS_WIDGET } from './state.js';
import type { Widget } from './widget.js';

type Kind = '$' | '@';

const byUuid = new Map<string, Widget>();
const byId = new Map<string, Set<Widget>>();
/** Only the names that have been asked for: every widget has a name, and few names are ever looked up. */
const byName = new Map<string, Set<Widget>>();

export function isWidget(value: unknown): value is Widget {
  return typeof value === 'object' && !!value && IS_WIDGET in value;
}

export function addToIndex(widget: Widget): void {
  const { id } = widget;
  byUuid.set(widget.uuid, widget);
  if (byName.size) for (const [name, named] of byName) if (widget.hasName_(name)) named.add(widget);
  if (id) byId.set(id, (byId.get(id) ?? new Set<Widget>()).add(widget));
}

export function removeFromIndex(widget: Widget): void {
  if (byUuid.get(widget.uuid) === widget) byUuid.delete(widget.uuid);
  if (byName.size) for (const named of byName.values()) named.delete(widget);
  const namesakes = byId.get(widget.id);
  if (namesakes?.delete(widget) && !namesakes.size) byId.delete(widget.id);
}

export function boundWidgets(kind: Kind, name: string): Widget[] {
  wakeFor(kind + name);
  if (kind === '@' && !byName.has(name))
    byName.set(name, new Set([...byUuid.values()].filter((widget) => widget.hasName_(name))));
  return [...((kind === '$' ? byId : byName).get(name) ?? [])];
}

export function widgetOfUuid(uuid: string): Widget | null {
  if (uuid) wakeFor(uuid);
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
  for (; node; node = parentOf(node)) {
    const id = isElement(node) && node.getAttribute('id');
    const widget = id && widgetOfId(id);
    if (widget) return widget;
  }
  return null;
}

/** A widget, a uuid, an id, a selector, a DOM node, a jQuery object, an event of any kind, or an object whose `id` is a uuid. */
export type WidgetReference =
  Widget | string | Node | JQuery | { target?: unknown; id?: unknown } | null | undefined;

/** The elements of the bound widgets with an id or a name, in document order. */
export function elementsOf(kind: Kind, name: string): HTMLElement[] {
  const nodes = boundWidgets(kind, name).flatMap((widget) => widget.$n() ?? []);
  return nodes.sort((one, other) =>
    one.compareDocumentPosition(other) & Node.DOCUMENT_POSITION_PRECEDING ? 1 : -1,
  );
}

function firstWithId(id: string): Widget | null {
  const widgets = boundWidgets('$', id);
  const first = widgets.length > 1 && elementsOf('$', id)[0];
  return (first ? widgets.find((widget) => widget.$n() === first) : widgets[0]) ?? null;
}

function findByText(text: string): Widget | Node | null | undefined {
  const [, sign, name] = /^([#$]?)([\w\u0080-\uffff-]+)$/.exec(text) ?? [];
  if (!name) return widgetOfUuid(text) ?? access.select(text);
  if (sign === '$') return firstWithId(name);
  return widgetOfUuid(name) ?? (sign ? null : firstWithId(name)) ?? document.getElementById(name);
}

/** `zk.$`. With `exact`, a node must be the widget's own or one of its sub-nodes. */
export function findWidget(reference: WidgetReference, options?: { exact?: boolean }): Widget | null {
  if (!reference) return null;
  if (isWidget(reference)) return reference;
  if (typeof reference === 'string') return findWidget(findByText(reference), options);
  if ('nodeType' in reference)
    return options?.exact ? widgetOfId(isElement(reference) ? reference.id : '') : widgetOfNode(reference);
  const inner =
    'jquery' in reference ? reference[0] : (reference.target ?? widgetOfUuid(`${reference.id ?? ''}`));
  return findWidget(inner as WidgetReference, options);
}
