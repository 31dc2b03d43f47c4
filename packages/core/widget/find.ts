import { access } from '../dom/access.js';
import { boundWidgets, isWidget, widgetOfId, widgetOfNode, widgetOfUuid } from './bound-index.js';
import type { Widget } from './widget.js';

/** A widget, a uuid, an id, a selector, a DOM node, a jQuery object, or an event of any kind. */
export type WidgetReference = Widget | string | Node | JQuery | { target?: unknown } | null | undefined;

/** The elements of the bound widgets with an id or a name, in document order. */
export function elementsOf(kind: '$' | '@', name: string): HTMLElement[] {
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
    return options?.exact ? widgetOfId((reference as Element).id ?? '') : widgetOfNode(reference);
  return findWidget(('jquery' in reference ? reference[0] : reference.target) as WidgetReference, options);
}
