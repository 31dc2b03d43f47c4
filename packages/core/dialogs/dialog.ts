import { html } from '../dom/markup.js';
import { parseElement } from '../dom/parse.js';
import { texts } from '../notices/texts.js';
import { onceUnbound } from '../widget/while-bound.js';
import type { Widget } from '../widget/widget.js';

export interface AlertOptions {
  title?: string | null;
  type?: 'info' | 'warning' | 'error' | null;
  /** Their labels. The first is the default. */
  buttons?: readonly string[];
}

/**
 * A message that the user must answer. It needs no widgets, so it works in every build.
 * Gives the index of the button, or -1 where Escape or the owner's end closed it.
 */
export function showAlert(message: string, options: AlertOptions = {}, owner?: Widget): Promise<number> {
  const { title, type, buttons = [texts.ok] } = options;
  const dialog = parseElement<HTMLDialogElement>(
    html`<dialog class="z-alert z-alert-${type ?? 'info'} z-messagebox-window" role="alertdialog"
      aria-label="${title || message}">
      ${title && html`<div class="z-alert-title">${title}</div>`}
      <div class="z-messagebox">${message}</div>
      <div class="z-alert-buttons">${buttons.map(
        (label) => html`<button type="button" class="z-alert-button z-messagebox-button">${label}</button>`,
      )}</div>
    </dialog>`,
  );
  document.body.append(dialog);
  dialog.showModal?.();
  return new Promise((resolve) => {
    const release = owner && onceUnbound(owner, () => close(-1));
    function close(answer: number) {
      resolve(answer);
      release?.();
      dialog.close?.();
      dialog.remove();
    }
    dialog.onclose = () => close(-1);
    dialog.querySelectorAll('button').forEach((button, index) => (button.onclick = () => close(index)));
  });
}
