import { notInPage, type Widget } from '../../core/toolkit.js';
import { isRecord, ZfuseError } from '../../protocol/index.js';
import { message } from '../../values/index.js';

const LONGEST_REASON = 300;

function idIn(text: string): unknown {
  try {
    const answer: unknown = JSON.parse(text);
    return isRecord(answer) ? answer.id : undefined;
  } catch {
    return undefined;
  }
}

/** The server's own words, where it has some for the user. */
function reasonIn(request: XMLHttpRequest): string | undefined {
  const isText = request.getResponseHeader('Content-Type')?.startsWith('text/plain');
  return isText && request.status >= 400 ? request.responseText.slice(0, LONGEST_REASON) : undefined;
}

/** Where a file goes, and how the answer is read. The adapter to a ZK server has its own. */
export const uploadWire = {
  address(widget: Widget): string {
    const { url = '', id } = widget.desktop ?? notInPage(widget);
    const query = new URLSearchParams({ desktop: id, uuid: widget.uuid, id: widget.id ?? '' });
    return `${url}${url.includes('?') ? '&' : '?'}upload&${query}`;
  },
  /** The server's name for the file that it has stored. */
  stored: (request: XMLHttpRequest): unknown => idIn(request.responseText),
  reason: reasonIn,
};

/** Posts a file and resolves to the server's id for it. `fetch` cannot tell the progress of an upload. */
export function sendFile(
  widget: Widget,
  file: File,
  signal: AbortSignal,
  onProgress: (share: number) => void,
) {
  const { headers, credentials } = widget.desktop ?? notInPage(widget);
  const body = new FormData();
  body.append('file', file);
  return new Promise<unknown>((resolve, reject) => {
    const request = new XMLHttpRequest();
    request.open('POST', uploadWire.address(widget));
    request.withCredentials = credentials === 'include';
    for (const [name, value] of Object.entries(headers)) request.setRequestHeader(name, value);
    request.upload.addEventListener('progress', ({ loaded, total }) => onProgress(loaded / (total || 1)));
    request.addEventListener('loadend', () => {
      const stored = request.status < 300 ? uploadWire.stored(request) : undefined;
      if (stored != null) resolve(stored);
      else
        reject(
          new ZfuseError('upload-failed', uploadWire.reason(request) || message('uploadFailed', file.name)),
        );
    });
    signal.addEventListener('abort', () => request.abort());
    request.send(body);
  });
}
