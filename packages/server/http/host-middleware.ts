/** What zfuse does about the middleware that a host runs before it. */
import type { IncomingMessage } from 'node:http';
import { ZfuseError } from '../../protocol/index.js';
import type { WebApp } from '../engine/web-app.js';
import type { Exchange } from './exchange.js';

/** Middleware acts on an answer by wrapping these. */
export const WRITING_METHODS = ['writeHead', 'flushHeaders', 'write', 'end'] as const;

/**
 * For a request that no user made, such as one of push: its answer goes out past the host's middleware. Session
 * middleware would renew an idle session on it, or save a copy that is older than a sign-out.
 */
export function makePassive(exchange: Exchange): void {
  const { request, response } = exchange;
  exchange.isPassive = true;
  exchange.takeOver?.();
  for (const name of WRITING_METHODS) Reflect.deleteProperty(response, name);
  // connect-timeout would no longer see the answer start.
  (request as { clearTimeout?(): void }).clearTimeout?.();
}

/** For a long transfer. express-session saves as a response ends, and so would undo all that happened meanwhile. */
export function keepSessionUnsaved({ request }: Exchange): void {
  if ('sessionID' in request) request.sessionID = undefined;
}

const warned = new WeakSet<WebApp>();

/** A parser refuses a large request before zfuse sees it, so this is said as soon as the parser is noticed. */
export function warnOfBodyParser(app: WebApp): void {
  if (warned.has(app)) return;
  warned.add(app);
  const message =
    `The host's body parser runs before zfuse, so its limit (100 kB by default in express.json()) applies ` +
    `besides limits.requestBytes, which is ${app.limits.requestBytes}. Mount zfuse before the parser.`;
  app.log({ level: 'warn', code: 'host-body-parser', message });
}

/** Whether `express.json()` has seen this request, which it shows even where there is no body. */
export function passedJsonParser(request: IncomingMessage): boolean {
  type Router = { stack?: { name: string }[] };
  const { app } = request as { app?: { _router?: Router; router?: Router } };
  if (!app || !('body' in request)) return false;
  // Express 4 has `_router`, and throws on `router`.
  return !!(app['_router'] ?? app.router)?.stack?.some(({ name }) => name === 'jsonParser');
}

/** The error for a body that the host has read, and left nowhere that zfuse can use. */
export function bodyTaken(): ZfuseError {
  const message = "The host's middleware has read the request's body. Mount zfuse before its body parsers.";
  return new ZfuseError('host-body-parser', message);
}
