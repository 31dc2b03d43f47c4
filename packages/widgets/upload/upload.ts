import { ZkObject } from '../../core/classes/object.js';
import {
  attempt,
  html,
  onceUnbound,
  parseElement,
  report,
  showNotification,
  widgetOfUuid,
  type Desktop,
} from '../../core/toolkit.js';
import { messageOf } from '../../protocol/index.js';
import {
  acceptedTypes,
  acceptsFile,
  message,
  parseUpload,
  sizeText,
  type UploadSettings,
} from '../../values/index.js';
import { showErrorbox } from '../inputs/errorbox.js';
import type { UploadOwner } from './optional.js';
import { Uploader } from './uploader.js';

const uploadsByWidget = new WeakMap<UploadOwner, Upload>();

export function problemWith(
  { name, type, size }: File,
  settings: UploadSettings,
  desktop: Desktop,
): string | undefined {
  const limit = settings.maxBytes ?? desktop.uploadBytes ?? Infinity;
  if (size > limit) return message('tooLarge', name, sizeText(limit));
  return acceptsFile(settings, name, type)
    ? undefined
    : message('wrongFileType', name, acceptedTypes(settings));
}

function tell(uuid: string, problems: string[]): void {
  if (problems.length) Upload.error(problems.join('\n'), uuid);
}

/** One at a time, which leaves the browser's few connections to events. Returns what `onUpload` says of each. */
async function sendAll(desktop: Desktop, uploaders: Uploader[], problems: string[]): Promise<object[]> {
  const arrived: object[] = [];
  const release = onceUnbound(desktop, () => uploaders.forEach((each) => each.cancel()));
  for (const uploader of uploaders) {
    const { name, type, size } = uploader.file;
    let id: unknown;
    try {
      uploader.start();
      id = await uploader.arrival_;
    } catch (error) {
      if (!uploader.controller_.signal.aborted) problems.push(messageOf(error));
    }
    if (id != null) arrived.push({ id, name, type, size });
    if (!uploader.controller_.signal.aborted) uploader.end(id != null);
  }
  release();
  return arrived;
}

/** Uploads the files that may go, says why the others may not, and fires one `onUpload`. */
export async function uploadFiles(desktop: Desktop, uuid: string, chosen: File[], settings: UploadSettings) {
  const verdicts = chosen.map((file) => problemWith(file, settings, desktop));
  const refusals = verdicts.flatMap((problem) => problem ?? []);
  tell(uuid, refusals);
  const fitting = chosen.filter((_, index) => !verdicts[index]);
  const failures: string[] = [];
  const uploaders = () => fitting.map((file) => new Uploader(uuid, file, settings.viewer));
  const files = desktop.url ? await sendAll(desktop, uploaders(), failures) : fitting;
  if (failures.length) tell(uuid, [...refusals, ...failures]);
  if (files.length) widgetOfUuid(uuid)?.fire('onUpload', { files }, { toServer: !!desktop.url });
}

/** `zul.Upload`: the file input of a bound widget with the property `upload`. */
export class Upload extends ZkObject {
  declare widget: UploadOwner;
  /** It lies outside the widget, since a button may hold no input, and a sibling would upset layouts. */
  declare input: HTMLInputElement;

  /** Says it beside the widget, clear of other controls, until the user's next click. A menu's item is out of sight by now. */
  static error(text: string, uuid: string): void {
    const widget = widgetOfUuid(uuid);
    const desktop = widget?.desktop ?? undefined;
    if (!widget?.$n()?.getClientRects().length)
      return void showNotification(text, { type: 'error', closable: true }, desktop);
    showErrorbox(widget, text);
    const hide = () => showErrorbox(widget, '');
    addEventListener('click', hide, { once: true, capture: true, signal: desktop?.signal });
  }

  override $init(widget: UploadOwner): void {
    const input = parseElement<HTMLInputElement>(html`<input type="file" class="z-upload-input" hidden>`);
    const { desktop, uuid } = widget;
    input.addEventListener('change', () => {
      const [files, settings] = [[...(input.files ?? [])], parseUpload(widget.getUpload())];
      // Else choosing the same file again would be no change.
      input.value = '';
      if (settings && desktop) uploadFiles(desktop, uuid, files, settings).catch(report);
    });
    document.body.appendChild(parseElement(html`<span class="z-upload" hidden></span>`)).append(input);
    Object.assign(this, { widget, input });
    uploadsByWidget.set(widget, this);
    onceUnbound(widget, () => input.isConnected && this.destroy());
  }

  /** Brings the input in step with the widget's `upload`. */
  sync(): void {
    const { multiple = false, accept = '' } = parseUpload(this.widget.getUpload()) ?? {};
    Object.assign(this.input, { multiple, accept });
  }

  destroy(): void {
    this.input.parentElement?.remove();
    uploadsByWidget.delete(this.widget);
  }
}

/** Gives the widget the `Upload` that its `upload` asks for, or none. Call it after each paint. */
export function prepareUpload(widget: UploadOwner): void {
  const upload = uploadsByWidget.get(widget);
  if (!widget.getUpload()) return upload?.destroy();
  attempt(() =>
    parseUpload(widget.getUpload()) ? (upload ?? new Upload(widget)).sync() : upload?.destroy(),
  );
}

/** Opens the browser's file dialog, if the widget uploads. Call it during the user's click. */
export function chooseFiles(widget: UploadOwner): void {
  uploadsByWidget.get(widget)?.input.click();
}
