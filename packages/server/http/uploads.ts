import { finished, type Readable } from 'node:stream';
import {
  acceptedTypes,
  acceptsFile,
  messageIn,
  parseUpload,
  sizeText,
  type MessageKey,
  type UploadSettings,
} from '../../values/index.js';
import type { Desktop } from '../engine/desktop.js';
import { refusalReason } from '../events/admission.js';
import { messagesOf } from '../language.js';
import { AImage, Media } from '../media/media.js';
import { randomId } from '../random-id.js';
import { desktopGone, overLimit, Refusal, stopping } from '../refusal.js';
import { transfersOf } from '../transfers/transfers.js';
import { answerJson } from './answers.js';
import type { Exchange } from './exchange.js';
import { bodyTaken, keepSessionUnsaved } from './host-middleware.js';
import { findDesktop } from './sessions.js';
import busboy from 'busboy';

/** Room for the boundaries and the headers around a file. */
const ENVELOPE = 16 * 1024;

interface Part {
  stream: Readable;
  name: string;
  type: string;
}

/** The browser shows this text to the user. */
function refusal(desktop: Desktop, status: number, key: MessageKey, ...args: unknown[]): Refusal {
  return new Refusal(status, 'upload-refused', messageIn(messagesOf(desktop), key, ...args));
}

function settingsOf(desktop: Desktop, uuid: string): UploadSettings {
  const target = desktop.getComponentByUuidIfAny(uuid);
  const [name, event] = [...(target?.spec.events ?? [])].find(([, { files }]) => files) ?? [];
  const settings = target && event?.files && parseUpload(String(target.getProperty(event.files)));
  const reason = settings && name ? refusalReason(target, name) : 'it takes no files';
  if (settings && !reason) return settings;
  const text = `Dropped an upload for ${target ?? 'an unknown component'}: ${reason}.`;
  desktop.webApp.log({ level: 'warn', code: 'event-dropped', message: text, path: desktop.requestPath });
  throw new Refusal(403, 'no-upload', 'No file can be uploaded here now.');
}

/** Browsers write a quote in a file's name as `%22`, which the parser leaves. */
const nameOf = (filename: string | undefined) =>
  (filename || 'file').replaceAll('%22', '"').replace(/\p{Cc}/gu, '_');

/** The first file of a multipart body. Its stream fails where the file is too large or is cut off. */
function firstFile(desktop: Desktop, exchange: Exchange, maxBytes: number): Promise<Part> {
  const { request, response, traffic } = exchange;
  if (request.readableEnded) throw bodyTaken();
  const malformed = () => new Refusal(400, 'bad-request', 'An upload is one file in multipart/form-data.');
  return new Promise((resolve, reject) => {
    let parser: busboy.Busboy;
    try {
      // The parser reports a file that reaches `fileSize` exactly, so that must be whole.
      const limits = { files: 1, fields: 0, fileSize: Math.floor(maxBytes) + 1 };
      parser = busboy({ headers: request.headers, defParamCharset: 'utf8', limits });
    } catch {
      return reject(malformed());
    }
    parser.on('file', (_field, stream, { filename, mimeType: type }) => {
      const name = nameOf(filename);
      const tooLarge = () => stream.destroy(refusal(desktop, 413, 'tooLarge', name, sizeText(maxBytes)));
      // Whoever reads the stream later still finds its error.
      stream.on('error', () => {});
      // The parser goes on using the stream after it says this.
      stream.on('limit', () => process.nextTick(tooLarge));
      if (Number(request.headers['content-length']) > maxBytes + ENVELOPE) process.nextTick(tooLarge);
      resolve({ stream, name, type });
    });
    parser.on('error', (error) => reject(error instanceof Refusal ? error : malformed()));
    parser.on('close', () => reject(malformed()));
    // It may have been cut off already, while the host's hooks ran.
    finished(request, (error) => error && parser.destroy(malformed()));
    request.pipe(parser);
    traffic.whenStopped(response, () => parser.destroy(stopping()));
  });
}

async function store(desktop: Desktop, exchange: Exchange, settings: UploadSettings): Promise<Media> {
  const { limits, uploads } = desktop.webApp;
  const { stream, name, type } = await firstFile(desktop, exchange, settings.maxBytes ?? limits.uploadBytes);
  if (!acceptsFile(settings, name, type))
    throw refusal(desktop, 415, 'wrongFileType', name, acceptedTypes(settings));
  const { file, remove } = await uploads.add(stream).catch((error: unknown) => {
    const isSendersFault = !(error instanceof Refusal) && !(error instanceof Error && 'syscall' in error);
    throw isSendersFault ? refusal(desktop, 400, 'uploadFailed', name) : error;
  });
  if (!desktop.isAlive()) {
    remove();
    throw desktopGone();
  }
  const cancel = desktop.whenDestroyed(remove);
  const media = new (type.startsWith('image/') ? AImage : Media)(
    name,
    /^[\w.+-]+\/[\w.+-]+$/.test(type) ? type : null,
    { file },
  );
  media.discard = () => (cancel(), remove());
  return media;
}

/** Takes one file, outside the desktop's queue, and answers with the id by which `onUpload` claims it. */
export async function serveUpload(exchange: Exchange): Promise<void> {
  const { httpApp, request } = exchange;
  const query = new URLSearchParams(exchange.query);
  const desktop = await findDesktop(exchange, query.get('desktop') ?? '');
  const settings = settingsOf(desktop, query.get('uuid') ?? '');
  const transfers = transfersOf(desktop);
  if (transfers.arriving + transfers.arrived.size >= httpApp.app.limits.files)
    throw overLimit(413, httpApp.app.limits, 'files', 'Too many files');
  keepSessionUnsaved(exchange);
  transfers.arriving++;
  try {
    const id = randomId(9);
    transfers.arrived.set(id, await store(desktop, exchange, settings));
    desktop.lastUsed = desktop.session.lastUsed = Date.now();
    answerJson(exchange, JSON.stringify({ id }));
  } finally {
    transfers.arriving--;
    // A browser reads no answer until it has sent all.
    request.unpipe().resume();
  }
}
