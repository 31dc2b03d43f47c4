import { EFFECT, runEffect, type Effect } from '../dom/effects.js';
import type { Widget } from './widget.js';

/** Plays the effect that an `action` such as `show: slideDown; hide: slideUp({duration: 100})` names. */
export function playAction(widget: Widget, occasion: 'show' | 'hide'): void {
  const part = widget._action.split(';').find((each) => each.trim().startsWith(occasion));
  const effect = part && EFFECT.exec(part)?.[0];
  const node = widget.$n();
  if (!effect || !node) return;
  const duration = /duration\W+(\d+)/.exec(part)?.[1];
  const anchor = /anchor\W+([tblr])/.exec(part)?.[1];
  runEffect(node, effect as Effect, { duration: duration ? +duration : undefined, anchor });
}
