/** Attributes that an element is given beyond its markup. */

/** `false` removes it. The same value is not set again, which would restyle. */
export function setAttribute(node: Element, name: string, value: string | number | false): void {
  if (value === false) node.removeAttribute(name);
  else if (node.getAttribute(name) !== `${value}`) node.setAttribute(name, `${value}`);
}

/** Sets an attribute that the page has not set, and returns a function that takes it back. */
export function addAttribute(node: Element | null, name: string, value: string): () => void {
  if (!node || node.hasAttribute(name)) return () => {};
  node.setAttribute(name, value);
  return () => node.removeAttribute(name);
}
