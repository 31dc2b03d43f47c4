/** The first and last node that a widget drew. For most widgets both are its one element. */
export type Bounds = readonly [first: ChildNode, last: ChildNode];

export function removeBounds([first, last]: Bounds): void {
  if (first === last) return first.remove();
  const range = document.createRange();
  range.setStartBefore(first);
  range.setEndAfter(last);
  range.deleteContents();
}

export function replaceBounds(bounds: Bounds, content: Node): void {
  bounds[0].before(content);
  removeBounds(bounds);
}

/** Finds an element in the document, or in the shadow tree or detached tree that holds `near`. */
export function elementById(id: string, near?: Node | null): HTMLElement | null {
  const root = (near?.getRootNode() ?? document) as Document | Element;
  return 'getElementById' in root
    ? root.getElementById(id)
    : root.querySelector(`[id=${JSON.stringify(id)}]`);
}
