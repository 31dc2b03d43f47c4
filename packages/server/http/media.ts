import { pipeline } from 'node:stream/promises';
import contentDisposition from 'content-disposition';
import { logFailure } from '../engine/failures.js';
import { findShown } from '../media/shown-media.js';
import { MEDIA_PATH } from '../media/transfers.js';
import { notFound } from '../refusal.js';
import { allowMethods, type Exchange } from './exchange.js';
import { findDesktop } from './sessions.js';

/** Sends a download, or the content of an image or a frame, to the session that it was made for. */
export async function serveMedia(exchange: Exchange): Promise<void> {
  const { site, request, response, path } = exchange;
  allowMethods(request, 'GET');
  const [id = '', key = ''] = path.slice(MEDIA_PATH.length).split('/');
  const desktop = findDesktop(exchange, id);
  const download = desktop.transfers?.downloads.get(key);
  const media = download?.media ?? findShown(desktop, key);
  if (!media) throw notFound();
  if (download?.stream) desktop.transfers!.downloads.delete(key);
  else response.setHeader('content-length', media.size);
  // Uploaded HTML or SVG must not run as a page of the application. Browsers show no PDF in a sandbox.
  if (media.contentType !== 'application/pdf') response.setHeader('content-security-policy', 'sandbox');
  // Left alone, Latin-1 letters would go as raw bytes, which browsers misread.
  const fallback = media.name.replace(/[^ -~]|[/\\]/g, '_');
  response.writeHead(200, {
    'content-type': media.contentType,
    'content-disposition': contentDisposition(media.name, {
      type: download ? 'attachment' : 'inline',
      fallback,
    }),
    'cache-control': download ? 'no-store' : 'private, max-age=86400',
    'x-content-type-options': 'nosniff',
  });
  try {
    await pipeline(download?.stream ?? media.getStreamData(), response);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_STREAM_PREMATURE_CLOSE')
      logFailure(site.app, desktop.requestPath, error);
  }
}
