import { elementById } from './bounds.js';

export function activeElement(): HTMLElement | null {
  let active = document.activeElement;
  while (active?.shadowRoot?.activeElement) active = active.shadowRoot.activeElement;
  return active as HTMLElement | null;
}

/** What a key in `focused` is meant for: the active item of a list, or else itself. */
export function keyTarget(focused: Element): Element {
  const id = focused.getAttribute?.('aria-activedescendant');
  return (id && elementById(id, focused)) || focused;
}

const FOCUSABLE = 'a[href],button,input,select,textarea,iframe,[tabindex],[contenteditable]';

/** Returns whether the element took the focus. */
export function tryFocus(node: HTMLElement | null): boolean {
  node?.focus();
  return !!node && activeElement() === node;
}

export function focusSelf(node: HTMLElement | null): boolean {
  return !!node?.matches(FOCUSABLE) && tryFocus(node);
}

export function focusInside(node: HTMLElement | null): boolean {
  return [...(node?.querySelectorAll<HTMLElement>(FOCUSABLE) ?? [])].some(tryFocus);
}
