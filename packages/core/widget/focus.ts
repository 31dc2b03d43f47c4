import { childrenOf } from './family.js';
import { activeElement } from './view-state.js';
import type { Widget } from './widget.js';

const FOCUSABLE = 'a[href],button,input,select,textarea,iframe,[tabindex],[contenteditable]';

function tryFocus(node: HTMLElement | null): boolean {
  node?.focus();
  return !!node && activeElement() === node;
}

/** Tries the widget's control, its root, its children, and last whatever else its DOM holds. */
export function focusFirst(widget: Widget): boolean {
  const node = widget.$n();
  return (
    tryFocus(widget.$n('real')) ||
    (!!node?.matches(FOCUSABLE) && tryFocus(node)) ||
    childrenOf(widget).some((child) => child.desktop && child.isVisible() && child.focus_()) ||
    (!widget.firstChild && [...(node?.querySelectorAll<HTMLElement>(FOCUSABLE) ?? [])].some(tryFocus))
  );
}
