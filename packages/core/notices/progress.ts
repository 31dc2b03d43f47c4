import { html } from '../dom/markup.js';
import { parseElement } from '../dom/parse.js';
import { addToTray } from './tray.js';

export function progressNotice(message: string): HTMLElement {
  return parseElement(html`<div class="z-notice z-loading" role="status">${message}</div>`);
}

/** Shows a spinner with a message after `delay`. Returns a function that ends it, shown or not. */
export function showProgress(message: string, delay = 0): () => void {
  let remove: (() => void) | undefined;
  const show = () => (remove = addToTray(progressNotice(message)));
  const timer = delay ? setTimeout(show, delay) : void show();
  return () => {
    clearTimeout(timer);
    remove?.();
  };
}
