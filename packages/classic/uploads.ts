/** A ZK server takes a file at `<update URI>/upload`, and makes `onUpload` of the event `updateResult` that names it. */
import { ZkEvent, type Widget } from '../core/toolkit.js';
import { isRecord } from '../protocol/index.js';
import { uploadWire } from '../widgets/upload/send-file.js';
import { serverUrl } from './addresses.js';
import { warnOnce } from './warnings.js';

/** Tells the uploads of a page apart. */
let lastSid = -1;

/** The `upload` property, without what only ZK's own client reads. */
export function uploadSetting(setting: string | null): string | null {
  if (!setting?.includes('suppressedErrors')) return setting;
  warnOnce('The upload setting "suppressedErrors" is not supported.');
  return setting.replace(/,?\s*suppressedErrors=[^,]*/, '');
}

function address(widget: Widget): string {
  const setting = `${widget.get('upload')}`;
  const query = new URLSearchParams({
    uuid: widget.uuid,
    dtid: widget.desktop?.id ?? '',
    sid: `${++lastSid}`,
  });
  const maxsize = /maxsize=(-?\d+)/.exec(setting)?.[1];
  if (maxsize) query.set('maxsize', maxsize);
  if (/\bnative\b/.test(setting)) query.set('native', 'true');
  return serverUrl(`/upload?${query}`, 'update');
}

/** The answer is a page for a hidden frame, whose script names the stored content or the error. */
export function adaptUploads(): void {
  uploadWire.address = address;
  uploadWire.stored = ({ responseText, responseURL }) => {
    const contentId = /z__ul_\w+/.exec(responseText)?.[0];
    return contentId && { contentId, sid: /[?&]sid=(\d+)/.exec(responseURL)?.[1] ?? `${lastSid}` };
  };
  uploadWire.reason = ({ responseText }) => /Upload\.error\(\s*(['"])(.+?)\1\s*,/.exec(responseText)?.[2];
}

/** For our `onUpload`: an `updateResult` for each of its files. */
export function uploadResults({ target, data }: ZkEvent): ZkEvent[] {
  const files: unknown[] = isRecord(data) && Array.isArray(data.files) ? data.files : [];
  return files.flatMap((file) =>
    target?.desktop && isRecord(file) && isRecord(file.id)
      ? new ZkEvent(target.desktop, 'updateResult', { ...file.id, wid: target.uuid })
      : [],
  );
}
