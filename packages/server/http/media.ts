import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import type { IncomingMessage } from 'node:http';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { logFailure } from '../engine/failures.js';
import type { Media } from '../media/media.js';
import { randomId } from '../random-id.js';
import { notFound, Refusal } from '../refusal.js';
import { errorCodeOf } from '../system-errors.js';
import { findShown } from '../transfers/shown-media.js';
import { MEDIA_PATH, transfersIfAny, transfersOf } from '../transfers/transfers.js';
import { allowMethods, type Exchange } from './exchange.js';
import { keepSessionUnsaved } from './host-middleware.js';
import { findDesktop } from './sessions.js';
import contentDisposition from 'content-disposition';

/** A range of bytes. Both ends are included. */
interface Range {
  start: number;
  end: number;
}

const tags = new WeakMap<Media, string>();

/** A file may have changed since its `Media` was made, and parts of two versions must not be joined. */
async function presentVersion(media: Media): Promise<{ size: number; etag: string }> {
  if (!tags.has(media)) tags.set(media, randomId(6));
  if (!('file' in media.content)) return { size: media.size, etag: `"${tags.get(media)}"` };
  const { size, mtimeMs } = await stat(media.content.file);
  return { size, etag: `"${tags.get(media)}-${size}-${mtimeMs}"` };
}

/** The one range that is asked for. Several, or a malformed one, get the whole, as HTTP allows. */
function rangeOf({ method, headers }: IncomingMessage, size: number, etag: string): Range | undefined {
  const { range = '', 'if-range': condition = etag } = headers;
  const [, first, last] = /^bytes=(\d*)-(\d*)$/i.exec(range) ?? [];
  if (method !== 'GET' || !size || condition !== etag || !(first || last)) return undefined;
  // Without a first byte, the number counts from the end.
  const start = first ? Number(first) : Math.max(size - Number(last), 0);
  const end = Math.min(first && last ? Number(last) : size, size - 1);
  if (start < size) return start <= end ? { start, end } : undefined;
  const message = `The range is outside the file's ${size} bytes.`;
  throw new Refusal(416, 'file-refused', message, { 'content-range': `bytes */${size}` });
}

function read({ content }: Media, { start, end }: Range): Readable {
  if ('file' in content) return createReadStream(content.file, { start, end });
  return Readable.from([content.subarray(start, end + 1)]);
}

function headersOf(media: Media, isDownload: boolean) {
  // Left alone, Latin-1 letters would go as raw bytes, which browsers misread.
  const fallback = media.name.replace(/[^ -~]|[/\\]/g, '_');
  const type = isDownload ? 'attachment' : 'inline';
  return {
    'content-type': media.contentType,
    'content-disposition': contentDisposition(media.name, { type, fallback }),
    'cache-control': isDownload ? 'no-store' : 'private, max-age=86400',
    'x-content-type-options': 'nosniff',
    // Uploaded HTML or SVG must not run as a page of the application. Browsers show no PDF in a sandbox.
    ...(media.contentType !== 'application/pdf' && { 'content-security-policy': 'sandbox' }),
  };
}

/** Writes the head for content that can be read again. Returns the body, where the answer has one. */
async function startStored({ request, response }: Exchange, media: Media, isDownload: boolean) {
  const { size, etag } = await presentVersion(media);
  const headers = { ...headersOf(media, isDownload), etag, 'accept-ranges': 'bytes' };
  if (request.headers['if-none-match']?.includes(etag)) return void response.writeHead(304, headers);
  const range = rangeOf(request, size, etag);
  const { start, end } = range ?? { start: 0, end: size - 1 };
  response.writeHead(range ? 206 : 200, {
    ...headers,
    'content-length': end - start + 1,
    // The range counts the bytes as they are, so compressing middleware must leave them so.
    ...(range && {
      'content-range': `bytes ${start}-${end}/${size}`,
      'cache-control': `${headers['cache-control']}, no-transform`,
    }),
  });
  return size && request.method === 'GET' ? read(media, { start, end }) : undefined;
}

/** Sends a download, or the content of an image or a frame, to the session that it was made for. */
export async function serveMedia(exchange: Exchange): Promise<void> {
  const { httpApp, request, response, path } = exchange;
  allowMethods(request, 'GET', 'HEAD');
  const [id = '', key = ''] = path.slice(MEDIA_PATH.length).split('/');
  const desktop = await findDesktop(exchange, id);
  const download = transfersIfAny(desktop)?.downloads.get(key);
  const media = download?.media ?? findShown(desktop, key);
  if (!media) throw notFound();
  keepSessionUnsaved(exchange);
  let body: Readable | undefined;
  if (download?.stream) {
    response.writeHead(200, { ...headersOf(media, true), 'accept-ranges': 'none' });
    // A stream can be read once, so HEAD leaves it for the GET.
    if (request.method === 'GET') body = download.stream;
    if (body) transfersOf(desktop).downloads.delete(key);
  } else body = await startStored(exchange, media, !!download);
  if (!body) return void response.end();
  try {
    await pipeline(body, response);
  } catch (error) {
    if (errorCodeOf(error) !== 'ERR_STREAM_PREMATURE_CLOSE')
      logFailure(httpApp.app, desktop.requestPath, error);
  }
}
