import { timerDelay } from '../../protocol/index.js';
import { html } from '../dom/markup.js';
import { parseElement } from '../dom/parse.js';
import { floatBeside } from '../dom/top-layer.js';
import { addToTray, closeButton, onClose } from '../notices/tray.js';
import { onceUnbound } from '../widget/while-bound.js';
import type { Widget } from '../widget/widget.js';

export interface NotificationOptions {
  type?: 'info' | 'warning' | 'error' | 'success' | null;
  /** The widget to point at. Without one, `position` is a place in the viewport. */
  target?: Widget | null;
  position?: string | null;
  /** Milliseconds. Without it, the notification stays until Escape or a click. */
  duration?: number | null;
  /** Adds a close button, and lets the notification outlast clicks elsewhere. */
  closable?: boolean | null;
}

/** Milliseconds between looks at whether the user still points at a notification whose time is up. */
const GRACE = 1000;

/** Shows a short message, which goes with `owner` at the latest. Returns a function that removes it. */
export function showNotification(
  message: string,
  options: NotificationOptions = {},
  owner?: Widget,
): () => void {
  const { target, position, duration, closable } = options;
  const type = options.type ?? 'info';
  const role = type === 'error' ? 'alert' : 'status';
  const notice = parseElement(
    html`<div class="z-notice z-notification z-notification-${type}" role="${role}"><span class="z-notification-content">${message}</span>${closable && closeButton()}</div>`,
  );
  const anchor = target?.$n();
  const remove = anchor
    ? floatBeside(notice, anchor, position ?? 'end_center', 8)
    : addToTray(notice, position || undefined);

  const controller = new AbortController();
  const { signal } = controller;
  let timer = duration && duration > 0 ? setTimeout(expire, timerDelay(duration)) : undefined;
  const holder = anchor ? target : owner;
  const release = holder && onceUnbound(holder, close);
  function expire() {
    if (notice.matches(':hover,:focus-within')) timer = setTimeout(expire, GRACE);
    else close();
  }
  function close() {
    clearTimeout(timer);
    controller.abort();
    release?.();
    remove();
  }
  onClose(notice, close);
  addEventListener('keydown', ({ key }) => key === 'Escape' && close(), { signal });
  if (!timer && !closable) addEventListener('pointerdown', close, { signal });
  return close;
}
