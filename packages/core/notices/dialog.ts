import { html } from '../dom/markup.js';
import { parseElement } from '../dom/parse.js';
import { onceUnbound } from '../widget/while-bound.js';
import type { Widget } from '../widget/widget.js';
import { texts } from './texts.js';

export interface AlertOptions {
  title?: string | null;
  type?: 'info' | 'warning' | 'error' | null;
}

/** A message that the user must acknowledge. It needs no widgets, so it works in every build. */
export function showAlert(
  message: string,
  { title, type }: AlertOptions = {},
  owner?: Widget,
): Promise<void> {
  const dialog = parseElement(
    html`<dialog class="z-alert z-alert-${type ?? 'info'} z-messagebox-window" role="alertdialog" aria-label="${title || message}">${
      title && html`<div class="z-alert-title">${title}</div>`
    }<div class="z-messagebox">${message}</div><button type="button" class="z-alert-button z-messagebox-button">${texts.ok}</button></dialog>`,
  ) as HTMLDialogElement;
  document.body.append(dialog);
  dialog.showModal?.();
  return new Promise((resolve) => {
    const release = owner && onceUnbound(owner, close);
    function close() {
      release?.();
      dialog.close?.();
      dialog.remove();
      resolve();
    }
    dialog.addEventListener('close', close);
    dialog.lastChild!.addEventListener('click', close);
  });
}
