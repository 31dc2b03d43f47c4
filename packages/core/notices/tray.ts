import { html, type Content } from '../dom/markup.js';
import { parseElement } from '../dom/parse.js';
import { raise } from '../dom/top-layer.js';
import { texts } from './texts.js';

let tray: HTMLElement | undefined;

export function closeButton(): Content {
  return html`<button type="button" class="z-notice-close z-tool z-tool-close" aria-label="${texts.close}"></button>`;
}

/** Calls `close` when the notice's close button is used. */
export function onClose(notice: HTMLElement, close: () => void): void {
  notice.querySelector('.z-notice-close')?.addEventListener('click', close);
}

/** Stacks a notice at the top of the viewport, above any modal. Returns a function that removes it. */
export function addToTray(notice: HTMLElement): () => void {
  if (!tray?.isConnected) document.body.append((tray = parseElement(html`<div class="z-notices"></div>`)));
  const holder = tray;
  holder.append(notice);
  raise(holder);
  const remove = () => {
    notice.remove();
    if (!holder.firstChild) holder.remove();
  };
  onClose(notice, remove);
  return remove;
}
