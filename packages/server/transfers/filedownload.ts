import { basename, posix } from 'node:path';
import { Readable } from 'node:stream';
import { quote, ZfuseError } from '../../protocol/index.js';
import { requireExecution } from '../engine/context.js';
import type { Desktop } from '../engine/desktop.js';
import { AuResponse } from '../engine/responses.js';
import { findInsideNow, isPublicPath } from '../files.js';
import { Media } from '../media/media.js';
import { transfersOf, type Download } from './transfers.js';

type Arguments =
  | [media: Media, name?: string]
  | [content: string | Uint8Array | Readable, contentType: string | null, name: string]
  | [path: string, contentType?: string | null];

/** A path may have come from a user, so it reaches only what a browser could fetch anyway. */
function publicFile(
  { webApp: { root }, requestPath }: Desktop,
  path: string,
  contentType: string | null,
): Media {
  const asked = posix.resolve(posix.dirname(requestPath), path);
  const found = root && isPublicPath(asked) && findInsideNow(root, asked);
  if (found && isPublicPath(found.path) && found.stats.isFile())
    return new Media(basename(asked), contentType, { file: found.file });
  const advice = 'For any other, pass new Media(name, type, { file }).';
  throw new ZfuseError('no-file', `${quote(path)} is not a public file of the application. ${advice}`);
}

function downloadOf(desktop: Desktop, [content, second = null, name]: Arguments): Download {
  if (content instanceof Media)
    return { media: second ? new Media(second, content.contentType, content.content) : content };
  if (content instanceof Readable)
    return { media: new Media(name ?? 'download', second, Buffer.alloc(0)), stream: content };
  if (typeof content === 'string' && name === undefined)
    return { media: publicFile(desktop, content, second) };
  return { media: new Media(name ?? 'download', second, content) };
}

export const Filedownload = {
  /** Has the browser save a file. Text without a name is the path of a file of the application. */
  save(...args: Arguments): void {
    const { desktop } = requireExecution('Filedownload.save');
    const download = downloadOf(desktop, args);
    // Until it is read, a failing stream would have nobody to tell, and would end the process.
    download.stream?.on('error', () => {});
    const url = desktop.encodeURL(transfersOf(desktop).offer(download));
    new AuResponse('download', null, [url, download.media.name]).send(desktop);
  },
};
