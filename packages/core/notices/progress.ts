import { html } from '../dom/markup.js';
import { parseElement } from '../dom/parse.js';
import { addToTray } from './tray.js';

export function progressNotice(message: string): HTMLElement {
  return parseElement(html`<div class="z-notice z-loading" role="status">${message}</div>`);
}

/** By message: callers that wait for the same thing share one notice. */
const shown = new Map<string, { callers: Set<object>; remove(): void }>();

function share(message: string): () => void {
  const caller = {};
  const notice = shown.get(message) ?? { callers: new Set(), remove: addToTray(progressNotice(message)) };
  shown.set(message, notice);
  notice.callers.add(caller);
  return () => {
    if (!notice.callers.delete(caller) || notice.callers.size) return;
    shown.delete(message);
    notice.remove();
  };
}

/** Shows a spinner with a message after `delay`. Returns a function that ends it, shown or not. */
export function showProgress(message: string, delay = 0): () => void {
  let remove: (() => void) | undefined;
  const show = () => (remove = share(message));
  const timer = delay ? setTimeout(show, delay) : void show();
  return () => {
    clearTimeout(timer);
    remove?.();
  };
}
