import type { IncomingMessage } from 'node:http';
import type { Limits } from '../limits.js';
import { overLimit, Refusal } from '../refusal.js';

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new Refusal(400, 'bad-request', 'The body of the request is not JSON.');
  }
}

/** Puts `chunk` after the first `used` bytes. A list of chunks would take a hundredfold for those of one byte. */
function appended(buffer: Buffer, used: number, chunk: Buffer): Buffer {
  const needed = used + chunk.length;
  const target = needed <= buffer.length ? buffer : Buffer.concat([buffer], Math.max(needed, 2 * used));
  chunk.copy(target, used);
  return target;
}

/** Where a body parser of the host's has been first, its result is used. */
export function readJson(request: IncomingMessage & { body?: unknown }, limits: Limits): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const { body } = request;
    if (request.readableEnded)
      return resolve(typeof body === 'string' || Buffer.isBuffer(body) ? parsed(String(body)) : body);
    const tooLarge = () => reject(overLimit(413, limits, 'requestBytes', 'The request is too large'));
    if (Number(request.headers['content-length']) > limits.requestBytes) return tooLarge();
    let buffer: Buffer | undefined;
    let bytes = 0;
    request.on('data', function take(chunk: Buffer) {
      if (bytes + chunk.length <= limits.requestBytes) {
        buffer = buffer ? appended(buffer, bytes, chunk) : chunk;
        bytes += chunk.length;
        return;
      }
      // The rest flows on unread, since a browser takes no answer until it has sent all.
      request.off('data', take);
      buffer = undefined;
      tooLarge();
    });
    request.on('error', () => reject(new Refusal(400, 'cut-off', 'The request was cut off.')));
    request.on('end', () => {
      try {
        resolve(parsed(buffer?.toString('utf8', 0, bytes) ?? ''));
      } catch (error) {
        reject(error);
      }
    });
  });
}
