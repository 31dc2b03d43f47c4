import type { IncomingMessage, OutgoingHttpHeaders } from 'node:http';
import { gzip } from 'node:zlib';
import type { Exchange } from './exchange.js';

export const JSON_TYPE = 'application/json; charset=utf-8';
export const SCRIPT_TYPE = 'text/javascript; charset=utf-8';
export const STYLE_TYPE = 'text/css; charset=utf-8';
export const FOR_EVER = 'max-age=31536000, immutable';

/** Less than this fits in a few packets as it is. */
const WORTH_COMPRESSING = 4096;

type Channel = Pick<Exchange, 'request' | 'response'>;

export function acceptsEncoding(request: IncomingMessage, encoding: 'br' | 'gzip'): boolean {
  return (request.headers['accept-encoding'] ?? '').split(',').some((entry) => {
    const [name = '', weight] = entry.split(/;\s*q=/);
    return name.trim() === encoding && Number(weight ?? 1) > 0;
  });
}

/** Sends text, compressed where that pays. It adds to `headers`. */
export function answer(channel: Channel, status: number, headers: OutgoingHttpHeaders, body: string): void {
  const { request, response } = channel;
  const end = (content: string | Buffer) => {
    const length = (headers['content-length'] = Buffer.byteLength(content));
    // Text with a byte for each character is ASCII, which Node then only has to copy.
    response.writeHead(status, headers).end(content, length === content.length ? 'latin1' : 'utf8');
  };
  if (body.length < WORTH_COMPRESSING || !acceptsEncoding(request, 'gzip')) return end(body);
  gzip(body, (error, packed) => {
    // A host's own timeout may have answered meanwhile.
    if (response.headersSent) return;
    response.appendHeader('vary', 'Accept-Encoding');
    if (!error) headers['content-encoding'] = 'gzip';
    end(error ? body : packed);
  });
}

export function answerJson(channel: Channel, json: string | undefined): void {
  if (json) answer(channel, 200, { 'content-type': JSON_TYPE }, json);
  else channel.response.writeHead(204).end();
}

export function redirect({ response }: Channel, url: string): void {
  const location = url.replace(/[^!-~]+/g, (text) => encodeURI(Buffer.from(text).toString()));
  response.writeHead(302, { location, 'cache-control': 'no-store', 'content-length': 0 }).end();
}
