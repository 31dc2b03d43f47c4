import type { IncomingMessage } from 'node:http';
import { quote } from '../../protocol/index.js';
import { Refusal } from '../refusal.js';
import type { Exchange } from './exchange.js';

const firstOf = (header: string | string[] | undefined) =>
  header && String(header).replace(/,.*/s, '').trim();

/** No page can make a browser send the `X-Forwarded` headers to another origin, so they are safe to read here. */
export function publicHost({ headers }: IncomingMessage): string {
  return firstOf(headers['x-forwarded-host']) || String(headers[':authority'] ?? headers.host ?? '');
}

export function isSecure({ headers, socket }: IncomingMessage): boolean {
  return 'encrypted' in socket || firstOf(headers['x-forwarded-proto'])?.toLowerCase() === 'https';
}

/** Whether the request comes from one of the option `origins`. */
export function isFromListedOrigin({ httpApp, request }: Exchange): boolean {
  const { origin } = request.headers;
  return origin !== undefined && !!httpApp.options.origins?.includes(origin);
}

/** Refuses what a page of another origin made the browser send. Other clients send no `Origin`. */
export function checkOrigin(exchange: Exchange): void {
  const { origin, 'sec-fetch-site': relation } = exchange.request.headers;
  const own = relation
    ? relation === 'same-origin'
    : !origin || origin.slice(origin.indexOf('//') + 2) === publicHost(exchange.request);
  if (own || isFromListedOrigin(exchange)) return;
  const message = `Requests from ${quote(origin ?? relation)} are refused. To allow them, add it to the option origins.`;
  throw new Refusal(403, 'foreign-origin', message);
}

/** Lets a listed origin read the answer. Returns true where that was all that the request asked. */
export function allowListedOrigin(exchange: Exchange): boolean {
  const { request, response } = exchange;
  if (!exchange.httpApp.options.origins) return false;
  response.appendHeader('vary', 'Origin');
  if (!isFromListedOrigin(exchange)) return false;
  response.setHeader('access-control-allow-origin', String(request.headers.origin));
  response.setHeader('access-control-allow-credentials', 'true');
  response.setHeader('access-control-expose-headers', 'Retry-After');
  if (request.method !== 'OPTIONS') return false;
  response.setHeader('access-control-allow-headers', request.headers['access-control-request-headers'] ?? '');
  response.writeHead(204, { 'access-control-max-age': '7200' }).end();
  return true;
}
