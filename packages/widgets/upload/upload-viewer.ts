import { ZkObject } from '../../core/classes/object.js';
import { addToTray, html, parseElement } from '../../core/toolkit.js';
import { message, sizeText } from '../../values/index.js';

/** What a viewer needs of its `zul.Uploader`. */
interface Transfer {
  readonly file: File;
  cancel(): void;
}

/** The notice that all files under way share. */
let notice: { node: HTMLElement; remove(): void } | undefined;

function openNotice(): NonNullable<typeof notice> {
  const node = parseElement(
    html`<div class="z-notice z-upload" role="group" aria-label="${message('upload')}"></div>`,
  );
  return { node, remove: addToTray(node) };
}

/** `zul.UploadViewer`: shows how far a file is. An `upload` property can name another class with these methods. */
export class UploadViewer extends ZkObject {
  declare row_: HTMLElement | undefined;

  override $init(uploader: Transfer, name: string): void {
    this.row_ = parseElement(
      html`<div class="z-upload-file">
        <span class="z-upload-name">${name}</span><span class="z-upload-size">${sizeText(uploader.file.size)}</span>
        <progress value="0" aria-label="${name}"></progress>
        <button type="button" class="z-notice-close z-tool z-tool-close" aria-label="${message('cancelUpload')}: ${name}"></button>
      </div>`,
    );
    this.row_.querySelector('button')?.addEventListener('click', () => uploader.cancel());
    if (!notice?.node.isConnected) notice = openNotice();
    notice.node.append(this.row_);
  }

  update(percent: number, _totalBytes: number): void {
    this.row_?.querySelector('progress')?.setAttribute('value', String(percent / 100));
  }

  destroy(_hasArrived?: boolean): void {
    const row = this.row_;
    if (row?.contains(document.activeElement)) row.nextElementSibling?.querySelector('button')?.focus();
    row?.remove();
    if (!notice?.node.firstChild) notice?.remove();
  }
}
