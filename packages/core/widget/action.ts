/** The effects that an `action` such as `show: slideDown; hide: slideUp({duration: 100})` names. */
import type { Bounds } from '../dom/bounds.js';
import { EFFECT, runEffect, type Effect } from '../dom/effects.js';

/** What this module needs of a widget. */
interface Actor {
  readonly _action: string;
  $n(): HTMLElement | null;
  isVisible(): boolean;
}

let leaving: Actor | undefined;

/** Returns false where the widget has no effect for the occasion. */
export function playAction(
  widget: Actor,
  occasion: 'show' | 'hide',
  element?: HTMLElement,
  afterAnima?: () => void,
): boolean {
  const part = widget._action.split(';').find((each) => each.trim().startsWith(occasion));
  const effect = part && EFFECT.exec(part)?.[0];
  const node = effect && (element ?? widget.$n());
  if (!effect || !node) return false;
  const duration = /duration\W+(\d+)/.exec(part)?.[1];
  const anchor = /anchor\W+([tblr])/.exec(part)?.[1];
  runEffect(node, effect as Effect, {
    duration: duration ? +duration : undefined,
    anchor,
    afterAnima,
  });
  return true;
}

/** Runs `detach`, which takes `widget` out of the page for good: a move or a redraw plays no effect. */
export function withExit(widget: Actor, detach: () => void): void {
  const outer = leaving;
  leaving = widget;
  try {
    detach();
  } finally {
    leaving = outer;
  }
}

/** Keeps the element of a detached widget, dead and nameless, until its effect ends. False where it has none. */
export function playExit(widget: Actor, [node, last]: Bounds): boolean {
  if (widget !== leaving || !widget._action || node !== last || !widget.isVisible()) return false;
  if (!(node instanceof HTMLElement)) return false;
  if (!playAction(widget, 'hide', node, () => node.remove())) return false;
  for (const each of [node, ...node.querySelectorAll('[id]')]) each.removeAttribute('id');
  node.toggleAttribute('inert', true);
  return true;
}
