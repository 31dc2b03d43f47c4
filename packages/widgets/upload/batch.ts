import { showNotification, widgetOfUuid, type Desktop } from '../../core/toolkit.js';
import { messageOf } from '../../protocol/index.js';
import { acceptedTypes, acceptsFile, message, sizeText, type UploadSettings } from '../../values/index.js';
import { showErrorbox } from '../inputs/errorbox.js';
import { showProgress, type Row } from './progress.js';
import { sendFile } from './send-file.js';

function problemWith(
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

/** Says it beside the widget, clear of other controls, until the user's next click. A menu's item is out of sight by now. */
function tell(desktop: Desktop, uuid: string, problems: string[]): void {
  if (!problems.length) return;
  const text = problems.join('\n');
  const widget = widgetOfUuid(uuid);
  if (!widget?.$n()?.getClientRects().length)
    return void showNotification(text, { type: 'error', closable: true }, desktop);
  showErrorbox(widget, text, { sclass: '' });
  const hide = () => showErrorbox(widget, '', { sclass: '' });
  addEventListener('click', hide, { once: true, capture: true, signal: desktop.signal });
}

/** One at a time, which leaves the browser's few connections to events. Returns what `onUpload` says of each. */
async function sendAll(desktop: Desktop, uuid: string, rows: Row[], refusals: string[]): Promise<object[]> {
  const arrived: object[] = [];
  const problems: string[] = [];
  for (const row of rows) {
    const { name, type, size } = row.file;
    const widget = widgetOfUuid(uuid);
    const onProgress = (share: number) => (widgetOfUuid(uuid) ? row.advance(share) : row.end());
    try {
      if (widget && !row.signal.aborted)
        arrived.push({ id: await sendFile(widget, row.file, row.signal, onProgress), name, type, size });
    } catch (error) {
      if (!row.signal.aborted) problems.push(messageOf(error));
    }
    row.end();
  }
  if (problems.length) tell(desktop, uuid, [...refusals, ...problems]);
  return arrived;
}

/**
 * Uploads the files that may go, says why the others may not, and fires one `onUpload`. The widget is
 * named by its uuid, since a server may redraw it meanwhile.
 */
export async function uploadFiles(desktop: Desktop, uuid: string, chosen: File[], settings: UploadSettings) {
  const problems = chosen.map((file) => problemWith(file, settings, desktop));
  const refusals = problems.flatMap((problem) => problem ?? []);
  tell(desktop, uuid, refusals);
  const fitting = chosen.filter((_, index) => !problems[index]);
  if (!fitting.length) return;
  const files = desktop.url
    ? await sendAll(desktop, uuid, showProgress(desktop, fitting), refusals)
    : fitting;
  if (files.length) widgetOfUuid(uuid)?.fire('onUpload', { files }, { toServer: !!desktop.url });
}
