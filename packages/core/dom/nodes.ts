/** Type guards for DOM nodes. They go by shape, since `instanceof` fails for a node of another frame. */

export const isElement = (target: EventTarget | null | undefined): target is Element =>
  !!target && 'nodeType' in target && target.nodeType === 1;

export const isShadowRoot = (node: Node): node is ShadowRoot => node.nodeType === 11 && 'host' in node;

/** The parent, also out of a shadow tree. */
export const parentOf = (node: Node): ParentNode | null => (isShadowRoot(node) ? node.host : node.parentNode);

/** The shadow tree or the document that a node is in. */
export function documentOf(node: Node): Document | ShadowRoot {
  const root = node.getRootNode();
  return isShadowRoot(root) ? root : document;
}

/** The innermost element that an event is for, also inside a shadow tree. */
export const targetOf = (event: Event): Element | null => event.composedPath().find(isElement) ?? null;
