import type { IncomingMessage, ServerResponse } from 'node:http';
import type { WebApp } from '../engine/web-app.js';
import { Refusal } from '../refusal.js';
import { withoutRoute } from '../route-key.js';
import type { Assets } from './assets.js';
import type { HostSession, ServerOptions } from './options.js';
import type { Traffic } from './traffic.js';

/** What all the requests of one handler share. */
export interface HttpApp {
  readonly app: WebApp;
  readonly options: ServerOptions<unknown>;
  readonly assets: Assets;
}

/** A request as its host hands it over. */
export interface Arrival {
  readonly request: IncomingMessage;
  readonly response: ServerResponse;
  /** What the hooks get. */
  readonly hostRequest: unknown;
  readonly prefix: string;
  readonly traffic: Traffic;
  /** Tells the host's framework to leave the answer alone. */
  takeOver?(): void;
}

/** One request on its way to an answer. */
export interface Exchange extends Arrival {
  readonly httpApp: HttpApp;
  /** Decoded, and below the prefix. It is `''` for the bare prefix, and else starts with `/`. */
  readonly path: string;
  readonly query: string;
  /** What the hooks gave. */
  user?: unknown;
  hostSession?: HostSession | null;
  /** No user made the request, and the host saves nothing of it. */
  isPassive?: boolean;
}

/** Steps that would name one file in several ways, or another file than they seem to. */
const AMBIGUOUS = /\/\.\.?(\/|$)|\/\/|[\\\p{Cc}]/u;

/** A host's prefix with a parameter is the client's text, and goes into cookies and addresses. */
const UNFIT_PREFIX = /\/(\/|$)|[^!-~]|[;<>"\\]/;

/** The path and the query of `url` below `prefix`, or `undefined` where it lies elsewhere. */
export function splitUrl(url: string, prefix: string): [path: string, query: string] | undefined {
  const mark = url.indexOf('?');
  const whole = mark < 0 ? url : url.slice(0, mark);
  if (whole !== prefix && !whole.startsWith(`${prefix}/`)) return undefined;
  if (UNFIT_PREFIX.test(prefix)) return undefined;
  let path;
  try {
    path = withoutRoute(decodeURIComponent(whole.slice(prefix.length)));
  } catch {
    throw new Refusal(400, 'bad-path', 'The address has a % that starts no valid escape.');
  }
  return AMBIGUOUS.test(path) ? undefined : [path, mark < 0 ? '' : url.slice(mark + 1)];
}

export function allowMethods({ method = '' }: IncomingMessage, ...methods: string[]): void {
  if (methods.includes(method)) return;
  const allow = methods.join(', ');
  throw new Refusal(405, 'wrong-method', `This address takes ${allow} only.`, { allow });
}
