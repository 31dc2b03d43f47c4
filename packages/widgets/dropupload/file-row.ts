import { html, parseElement } from '../../core/toolkit.js';
import { message, sizeText } from '../../values/index.js';
import { optionalMessage } from '../../values/optional-messages.js';

/** In pixels: twice the size on the page, for sharp screens. */
const PREVIEW = 80;

/** A canvas, unlike an image, needs no `blob:` in the content security policy. */
async function showPreview(file: File, place: Element): Promise<void> {
  const image = await createImageBitmap(file);
  const canvas = Object.assign(document.createElement('canvas'), { width: PREVIEW, height: PREVIEW });
  const side = Math.min(image.width, image.height);
  const [left, top] = [(image.width - side) / 2, (image.height - side) / 2];
  canvas.getContext('2d')?.drawImage(image, left, top, side, side, 0, 0, PREVIEW, PREVIEW);
  image.close();
  place.replaceChildren(canvas);
}

/** A file in the list of a dropupload. */
export class FileRow {
  readonly node: HTMLElement;

  constructor(file: File, cancel?: () => void) {
    const { name } = file;
    this.node = parseElement(html`<li class="z-dropupload-file">
      <span class="z-dropupload-preview" aria-hidden="true">${/\.(\w{1,4})$/.exec(name)?.[1]}</span>
      <span class="z-dropupload-name">${name}</span>
      <span class="z-dropupload-size">${sizeText(file.size)}</span>
      <progress value="0" aria-label="${name}"></progress>
      <button type="button" class="z-tool z-tool-close" aria-label="${message('cancelUpload')}: ${name}"></button>
    </li>`);
    this.node.querySelector('button')?.addEventListener('click', () => cancel?.());
    const place = this.node.firstElementChild;
    // An image that cannot be read keeps its extension there.
    if (place && file.type.startsWith('image/')) showPreview(file, place).catch(() => {});
  }

  showProgress(percent: number): void {
    this.node.querySelector('progress')?.setAttribute('value', String(percent / 100));
  }

  showArrival(): void {
    const mark = html`<i class="z-dropupload-done" role="img" aria-label="${optionalMessage('drop.done')}"></i>`;
    this.node.querySelector('progress')?.remove();
    this.node.querySelector('button')?.replaceWith(parseElement(mark));
  }
}
