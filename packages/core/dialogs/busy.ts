import { activeElement } from '../dom/focus.js';
import { floatBeside } from '../dom/top-layer.js';
import { progressNotice, showProgress } from '../notices/progress.js';
import { texts } from '../notices/texts.js';
import { onceUnbound, whileBound } from '../widget/while-bound.js';
import type { Widget } from '../widget/widget.js';

const busy = new WeakMap<Widget, () => void>();

/** Blocks an element for mouse and keyboard until the result is called. Its focus returns then. */
function block(node: HTMLElement, removeNotice: () => void): () => void {
  const focused = node.contains(activeElement()) ? activeElement() : null;
  const mark = (isBusy: boolean) =>
    ['data-z-busy', 'inert'].forEach((name) => node.toggleAttribute(name, isBusy));
  mark(true);
  return () => {
    removeNotice();
    mark(false);
    if (activeElement() === document.body) focused?.focus({ preventScroll: true });
  };
}

/** Blocks a widget, behind a message. */
export function showBusy(widget: Widget, message?: string | null): void {
  clearBusy(widget);
  const cover = (node: HTMLElement) =>
    block(node, floatBeside(progressNotice(message || texts.processing), node, 'middle_center'));
  busy.set(widget, whileBound(widget, cover));
}

/** Blocks all of a desktop. Its page may be taller than the viewport, so the message goes with the notices. */
export function showPageBusy(desktop: Widget, message?: string | null): void {
  clearBusy(desktop);
  const node = desktop.getCaveNode();
  const removeNotice = showProgress(message || texts.processing);
  const unblock = node ? block(node, removeNotice) : removeNotice;
  const release = onceUnbound(desktop, unblock);
  busy.set(desktop, () => (release(), unblock()));
}

export function clearBusy(widget: Widget): void {
  busy.get(widget)?.();
  busy.delete(widget);
}
