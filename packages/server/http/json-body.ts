import type { IncomingMessage } from 'node:http';
import type { RequestWeight } from '../engine/request-weight.js';
import type { Limits } from '../limits.js';
import { overLimit, Refusal } from '../refusal.js';

const EMPTY: Buffer = Buffer.alloc(0);

/** Puts `chunk` after the first `used` bytes. A list of chunks would take a hundredfold for those of one byte. */
function appended(buffer: Buffer, used: number, chunk: Buffer): Buffer {
  const needed = used + chunk.length;
  const target = needed <= buffer.length ? buffer : Buffer.concat([buffer], Math.max(needed, 2 * used));
  chunk.copy(target, used);
  return target;
}

function readBody(request: IncomingMessage, limits: Limits, weight: RequestWeight): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const checkSize = (bytes: number) => {
      if (bytes > limits.requestBytes)
        throw overLimit(413, limits, 'requestBytes', 'The request is too large');
    };
    checkSize(Number(request.headers['content-length']));
    let buffer = EMPTY;
    let bytes = 0;
    request.on('data', function take(chunk: Buffer) {
      try {
        checkSize(bytes + chunk.length);
        weight.receive(bytes + chunk.length);
        buffer = bytes ? appended(buffer, bytes, chunk) : chunk;
        bytes += chunk.length;
      } catch (refusal) {
        // The rest flows on unread, since a browser takes no answer until it has sent all.
        request.off('data', take);
        buffer = EMPTY;
        reject(refusal);
      }
    });
    request.on('error', () => reject(new Refusal(400, 'cut-off', 'The request was cut off.')));
    request.on('end', () => resolve(buffer.subarray(0, bytes)));
  });
}

/** Where a body parser of the host's has been first, its result is used. */
export async function readJson(
  request: IncomingMessage & { body?: unknown },
  limits: Limits,
  weight: RequestWeight,
): Promise<unknown> {
  const body = request.readableEnded ? request.body : await readBody(request, limits, weight);
  if (typeof body !== 'string' && !Buffer.isBuffer(body)) return body;
  weight.parse(body.length);
  try {
    return JSON.parse(body.toString());
  } catch {
    throw new Refusal(400, 'bad-request', 'The body of the request is not JSON.');
  }
}
