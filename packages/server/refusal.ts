import { ZfuseError } from '../protocol/index.js';
import type { Limits } from './limits.js';

/** A request that is not served. Its message is for the browser, so it tells nothing of the server. */
export class Refusal extends ZfuseError {
  constructor(
    readonly status: number,
    code: string,
    message: string,
    readonly headers: Readonly<Record<string, string>> = {},
  ) {
    super(code, message);
  }
}

/** With 429 and 503 the browser tries again after `seconds`. */
export function overLimit(status: number, limits: Limits, name: keyof Limits, what: string, seconds = 1) {
  const headers = status === 429 || status === 503 ? { 'retry-after': String(seconds) } : undefined;
  return new Refusal(status, 'over-limit', `${what}: limits.${name} is ${limits[name]}.`, headers);
}

/** Also the answer for another session's desktop, so that nobody learns whether an id exists. */
export function desktopGone(mayReturn = false): Refusal {
  const headers = mayReturn ? { 'retry-after': '0' } : undefined;
  return new Refusal(410, 'desktop-gone', 'This page has expired. Reload it.', headers);
}

/** Another process has the page, or had it last. The request has had no effect on the page, and can be repeated. */
export function pageMoved(): Refusal {
  return new Refusal(503, 'page-moved', 'This page is on another server just now.', { 'retry-after': '0' });
}

export const isPageMoved = (error: unknown): boolean =>
  error instanceof Refusal && error.code === 'page-moved';

export function stopping(): Refusal {
  return new Refusal(503, 'stopping', 'The server is stopping.');
}

export function notFound(): Refusal {
  return new Refusal(404, 'not-found', 'There is nothing at this address.');
}
