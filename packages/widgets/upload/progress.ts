import { addToTray, html, onceUnbound, parseElement, type Desktop } from '../../core/toolkit.js';
import { message, sizeText } from '../../values/index.js';

/** A file's line in the notice. */
export interface Row {
  readonly file: File;
  /** Aborts when the row ends, as it does when the user cancels or the desktop goes. */
  readonly signal: AbortSignal;
  advance(share: number): void;
  end(): void;
}

function drawRow({ name, size }: File): HTMLElement {
  return parseElement(
    html`<div class="z-upload-file">
      <span class="z-upload-name">${name}</span><span class="z-upload-size">${sizeText(size)}</span>
      <progress value="0" aria-label="${name}"></progress>
      <button type="button" class="z-notice-close z-tool z-tool-close" aria-label="${message('cancelUpload')}: ${name}"></button>
    </div>`,
  );
}

/** Shows a notice with a row for each file, until the last row has ended. */
export function showProgress(desktop: Desktop, files: File[]): Row[] {
  const notice = parseElement(
    html`<div class="z-notice z-upload" role="group" aria-label="${message('upload')}"></div>`,
  );
  const remove = addToTray(notice);
  const release = onceUnbound(desktop, () => rows.forEach((row) => row.end()));
  const rows = files.map((file): Row => {
    const node = notice.appendChild(drawRow(file));
    const controller = new AbortController();
    function end() {
      if (node.contains(document.activeElement)) node.nextElementSibling?.querySelector('button')?.focus();
      controller.abort();
      node.remove();
      if (notice.firstChild) return;
      release();
      remove();
    }
    node.querySelector('button')?.addEventListener('click', end);
    const advance = (share: number) => node.querySelector('progress')?.setAttribute('value', String(share));
    return { file, signal: controller.signal, advance, end };
  });
  return rows;
}
