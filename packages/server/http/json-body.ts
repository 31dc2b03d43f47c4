import type { Limits } from '../limits.js';
import { overLimit, Refusal, stopping } from '../refusal.js';
import type { RequestWeight } from '../requests/request-weight.js';
import type { Exchange } from './exchange.js';
import { bodyTaken, warnOfBodyParser } from './host-middleware.js';

const EMPTY: Buffer = Buffer.alloc(0);

/** Puts `chunk` after the first `used` bytes. One buffer, since a list of one-byte chunks would take a hundred times their size. */
function appended(buffer: Buffer, used: number, chunk: Buffer): Buffer {
  const needed = used + chunk.length;
  const target = needed <= buffer.length ? buffer : Buffer.concat([buffer], Math.max(needed, 2 * used));
  chunk.copy(target, used);
  return target;
}

function checkSize(limits: Limits, bytes: number): void {
  if (bytes > limits.requestBytes) throw overLimit(413, limits, 'requestBytes', 'The request is too large');
}

function readBody({ httpApp, request, response, traffic }: Exchange, weight: RequestWeight): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    let buffer = EMPTY;
    let bytes = 0;
    function giveUp(refusal: unknown) {
      // The rest flows on unread, since a browser takes no answer until it has sent all.
      request.off('data', take);
      buffer = EMPTY;
      reject(refusal);
    }
    function take(chunk: Buffer) {
      try {
        checkSize(httpApp.app.limits, bytes + chunk.length);
        weight.receive(bytes + chunk.length);
        buffer = bytes ? appended(buffer, bytes, chunk) : chunk;
        bytes += chunk.length;
      } catch (refusal) {
        giveUp(refusal);
      }
    }
    request.on('data', take);
    request.on('error', () => reject(new Refusal(400, 'cut-off', 'The request was cut off.')));
    request.on('end', () => resolve(buffer.subarray(0, bytes)));
    traffic.whenStopped(response, () => giveUp(stopping()));
  });
}

function bodyFromHost({ httpApp, request }: Exchange): unknown {
  const body: unknown = Reflect.get(request, 'body');
  if (body === undefined) throw bodyTaken();
  warnOfBodyParser(httpApp.app);
  return body;
}

/** Where a body parser of the host's has been first, its result is used. */
export async function readJson(exchange: Exchange, weight: RequestWeight): Promise<unknown> {
  const { httpApp, request } = exchange;
  checkSize(httpApp.app.limits, Number(request.headers['content-length']));
  const body = request.readableEnded ? bodyFromHost(exchange) : await readBody(exchange, weight);
  if (typeof body !== 'string' && !Buffer.isBuffer(body)) return body;
  weight.parse(body.length);
  try {
    return JSON.parse(body.toString());
  } catch {
    throw new Refusal(400, 'bad-request', 'The body of the request is not JSON.');
  }
}
