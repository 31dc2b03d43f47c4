/** Knows where the user is, and carries focus, caret and scroll positions over a redraw. */
import { activeElement } from '../dom/focus.js';
import { widgetOfId } from './lookup.js';
import { TAKE_SCROLL } from './state.js';
import { isAncestor } from './tree.js';
import type { Widget } from './widget.js';

/** Where an element is: below a widget's node or sub-node, by child indexes. */
interface ElementPath {
  widget: Widget;
  sub: string;
  path: number[];
}

/** Behind `zk.currentFocus` and `zk.currentModal`. */
export const focusState: { currentFocus: Widget | null; currentModal: Widget | null } = {
  currentFocus: null,
  currentModal: null,
};

/** Known from scroll events, since asking each element would force a layout for each redraw. */
const scrolled = new Set<Element>();
let redraws = 0;

export function noteScrolled(element: Element): void {
  if (scrolled.has(element)) return;
  forgetRemoved();
  scrolled.add(element);
}

export function forgetRemoved(): void {
  for (const element of scrolled) if (!element.isConnected) scrolled.delete(element);
}

/** True while focus leaves and returns only because of a redraw. Widgets are not told of that. */
export function isRedrawing(): boolean {
  return redraws > 0;
}

function locate(element: Element | null, within: Widget): ElementPath | undefined {
  const path: number[] = [];
  for (; element?.parentElement; element = element.parentElement) {
    const widget = widgetOfId(element.id);
    if (widget) {
      const sub = element.id.slice(widget.uuid.length + 1);
      return isAncestor(within, widget) ? { widget, sub, path } : undefined;
    }
    path.unshift([...element.parentElement.children].indexOf(element));
  }
  return undefined;
}

type Finder = (where: ElementPath) => HTMLElement | null | undefined;

function captureScroll(
  element: Element,
  root: Widget,
  successorOf: (widget: Widget) => Widget | undefined,
): ((find: Finder) => void) | undefined {
  const where = locate(element, root);
  if (!where) return undefined;
  successorOf(where.widget)?.[TAKE_SCROLL]?.(where.widget);
  const { scrollTop, scrollLeft } = element;
  return (find) => {
    const successor = find(where);
    if (successor) noteScrolled(Object.assign(successor, { scrollTop, scrollLeft }));
  };
}

function captureFocus(root: Widget): ((find: Finder) => void) | undefined {
  const focused = activeElement();
  const where = locate(focused, root);
  if (!where) return undefined;
  const {
    selectionStart,
    selectionEnd = null,
    selectionDirection,
  }: Partial<HTMLInputElement> = focused ?? {};
  return (find) => {
    const successor: (HTMLElement & Partial<HTMLInputElement>) | null | undefined = find(where);
    // Code that moved the focus on purpose has the last word.
    if (!successor || activeElement() !== document.body) return;
    successor.focus({ preventScroll: true });
    if (selectionStart == null || successor.selectionStart == null) return;
    successor.setSelectionRange?.(selectionStart, selectionEnd, selectionDirection ?? undefined);
  };
}

/** Runs `redraw`, which replaces the DOM of `root`. `successorOf` says which new widget stands for an old one. */
export function keepViewState(
  root: Widget,
  redraw: () => void,
  successorOf = (widget: Widget): Widget | undefined => widget,
): void {
  forgetRemoved();
  const focus = captureFocus(root);
  const restorers = [focus, ...[...scrolled].map((element) => captureScroll(element, root, successorOf))];
  const find: Finder = ({ widget, sub, path }) =>
    path.reduce((element, index) => element?.children[index] as HTMLElement, successorOf(widget)?.$n(sub));
  if (focus) redraws++;
  try {
    redraw();
    for (const restore of restorers) restore?.(find);
  } finally {
    if (focus) redraws--;
  }
}
