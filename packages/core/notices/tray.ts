import { html, type Content } from '../dom/markup.js';
import { parseElement } from '../dom/parse.js';
import { raise } from '../dom/top-layer.js';
import { texts } from './texts.js';

/** By position. */
const trays = new Map<string, HTMLElement>();

export function closeButton(): Content {
  return html`<button type="button" class="z-notice-close z-tool z-tool-close" aria-label="${texts.close}"></button>`;
}

/** Calls `close` when the notice's close button is used. */
export function onClose(notice: HTMLElement, close: () => void): void {
  notice.querySelector('.z-notice-close')?.addEventListener('click', close);
}

/**
 * Stacks a notice in the viewport, above any modal: at the top, or at a position such as `bottom_right`. Returns a
 * function that removes it.
 */
export function addToTray(notice: HTMLElement, position = 'top_center'): () => void {
  const known = trays.get(position);
  const tray = known?.isConnected
    ? known
    : parseElement(html`<div class="z-notices" data-position="${position}"></div>`);
  trays.set(position, tray);
  if (!tray.isConnected) document.body.append(tray);
  tray.append(notice);
  raise(tray);
  const remove = () => {
    notice.remove();
    if (!tray.firstChild) tray.remove();
  };
  onClose(notice, remove);
  return remove;
}
