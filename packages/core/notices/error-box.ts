import { html, type Content } from '../dom/markup.js';
import { parseElement } from '../dom/parse.js';
import { addToTray, closeButton } from './tray.js';

const MOST_SHOWN = 5;

/** By message, oldest first. */
const shown = new Map<string, () => void>();

/** `zk.error`: shows a message until the user closes it. Returns a function that removes it. */
export function showError(message: string, action?: Content, onAction?: () => void): () => void {
  const box = parseElement(
    html`<div class="z-notice z-error" role="alert"><span>${message}</span>${action}${closeButton()}</div>`,
  );
  if (onAction) box.querySelector('.z-notice-action')?.addEventListener('click', onAction);
  dismiss(message);
  const [oldest = ''] = shown.keys();
  if (shown.size >= MOST_SHOWN) dismiss(oldest);
  const show = () => shown.set(message, addToTray(box));
  if (document.body) show();
  else addEventListener('DOMContentLoaded', show, { once: true });
  return () => dismiss(message);
}

function dismiss(message: string): void {
  shown.get(message)?.();
  shown.delete(message);
}

/** `zk.errorDismiss`. */
export function dismissErrors(): void {
  for (const message of shown.keys()) dismiss(message);
}
