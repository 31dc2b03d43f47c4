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

/** Where a body parser of the host's has been first, its result is used. */
export function readJson(request: IncomingMessage & { body?: unknown }, limits: Limits): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const { body } = request;
    if (request.readableEnded)
      return resolve(typeof body === 'string' || Buffer.isBuffer(body) ? parsed(String(body)) : body);
    const tooLarge = () => reject(overLimit(413, limits, 'requestBytes', 'The request is too large'));
    if (Number(request.headers['content-length']) > limits.requestBytes) return tooLarge();
    const chunks: Buffer[] = [];
    let bytes = 0;
    request.on('data', (chunk: Buffer) => {
      bytes += chunk.length;
      if (bytes <= limits.requestBytes) chunks.push(chunk);
      else if (bytes - chunk.length <= limits.requestBytes) tooLarge();
    });
    request.on('error', () => reject(new Refusal(400, 'cut-off', 'The request was cut off.')));
    request.on('end', () => {
      try {
        resolve(parsed((chunks.length === 1 ? chunks[0]! : Buffer.concat(chunks)).toString()));
      } catch (error) {
        reject(error);
      }
    });
  });
}
