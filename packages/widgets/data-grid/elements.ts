export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(...children);
  return node;
}

export function button(
  label: string,
  action: (node: HTMLElement) => void,
  attributes: Record<string, string> = {},
): HTMLElement {
  const node = element('button', { type: 'button', class: 'z-button', ...attributes }, label);
  node.addEventListener('click', () => action(node));
  return node;
}

/** Keeps the use of a bar from counting as a click or a key in the mesh. */
export function isolated<Node extends HTMLElement>(node: Node): Node {
  for (const name of ['click', 'dblclick']) node.addEventListener(name, (event) => event.stopPropagation());
  node.addEventListener('keydown', (event) => event.key === 'Enter' && event.stopPropagation());
  return node;
}

export function keepIn(parent: Element | null, node: Element): void {
  if (node.parentNode !== parent) parent?.append(node);
}

export const directionOf = (node: Element): 1 | -1 => (getComputedStyle(node).direction === 'rtl' ? -1 : 1);
