import type { IncomingMessage, ServerResponse } from 'node:http';
import {
  didYouMean,
  FLAG,
  getOwn,
  isRecord,
  isText,
  LIST,
  TEXT,
  TEXTS,
  wrongType,
  ZfuseError,
  type Shape,
} from '../../protocol/index.js';
import type { ApplicationOptions } from '../application.js';
import type { NavigationOptions } from '../navigation/page-table.js';
import type { Page, Richlet } from '../engine/page.js';

/** A session of the host framework's, such as that of express-session or @fastify/session. */
export type HostSession = { id: string } | { sessionId: string };

/** `HostRequest` is what the hooks get: Node's request, Express's or Fastify's. */
export interface ServerOptions<HostRequest = IncomingMessage> extends ApplicationOptions, NavigationOptions {
  /** The path below which the handler answers, such as `/admin`. Express and Fastify need none. */
  prefix?: string;
  /** Pages built in code, by path. A path that ends in `/*` also takes all below it. */
  richlets?: Record<string, Richlet | ((page: Page) => unknown) | (new () => Richlet)>;
  /** Request listeners of the app's own, by path. They run after `authenticate`. */
  routes?: Record<string, (request: HostRequest, response: ServerResponse) => unknown>;
  /** URLs for all pages, loaded after zfuse's own and before the page's. */
  scripts?: string[];
  stylesheets?: string[];
  /** Script URLs by package name, loaded when a widget of the package is first needed. */
  packages?: Record<string, string>;
  /** `true` sends a strict content security policy with each page; text is sent as the policy. */
  csp?: boolean | string;
  /** Other origins whose pages may mount this application's, such as `https://www.example.com`. */
  origins?: string[];
  /** Adds `app.getCounters()` to the answer of `/zkau/health`, which anyone can read. */
  publicCounters?: boolean;
  /** A copy of the package's `dist`, or a folder with `zk.js` and `zk.css` alone, for a server that is bundled away from the package. */
  assets?: string;
  /**
   * Returns the user, or `true` to let a stranger in. With a falsy result the answer is 401, unless the
   * hook has answered itself. A session ends when the user, or the user's `id`, changes.
   */
  authenticate?(request: HostRequest, response: ServerResponse): unknown;
  /** Ties desktops to the host's session, instead of to a cookie of zfuse's. */
  session?(request: HostRequest): HostSession | null | undefined | Promise<HostSession | null | undefined>;
}

const RECORD: Shape = ['an object', isRecord];
const HOOK: Shape = ['a function', (value) => typeof value === 'function'];

const KINDS: Record<keyof ServerOptions, Shape> = {
  root: TEXT,
  development: FLAG,
  recover: FLAG,
  errorReload: [
    "addresses by status, such as { 410: '/sign-in' }",
    (value) =>
      isRecord(value) &&
      Object.entries(value).every(([status, url]) => /^\d{3}$/.test(status) && isText(url)),
  ],
  duplicateIgnored: FLAG,
  titleExpressions: FLAG,
  limits: RECORD,
  logger: HOOK,
  push: ['an object or a function', (value) => isRecord(value) || typeof value === 'function'],
  queueProviders: ['functions by scope', (value) => isRecord(value) && Object.values(value).every(HOOK[1])],
  broker: ['the result of await redisBroker(url)', (value) => HOOK[1](Object(value).publish)],
  store: [
    'the result of await diskStore(folder) or await redisStore(url)',
    (value) => HOOK[1](Object(value).lease),
  ],
  listeners: LIST,
  prefix: ['a path such as "/admin"', (value) => isText(value) && /^(\/[\w.~%@-]+)*\/?$/.test(value)],
  richlets: RECORD,
  routes: RECORD,
  pages: RECORD,
  shell: TEXT,
  notFound: TEXT,
  signIn: ['an address such as "/sign-in"', (value) => isText(value) && /^(\/|https?:)/.test(value)],
  scripts: TEXTS,
  stylesheets: TEXTS,
  packages: RECORD,
  language: TEXT,
  csp: ['true, false or a policy', (value) => typeof value === 'boolean' || isText(value)],
  origins: TEXTS,
  trustProxy: [
    'true, false, a number of proxies or their addresses',
    (value) =>
      FLAG[1](value) || isText(value) || TEXTS[1](value) || (Number.isInteger(value) && Number(value) >= 0),
  ],
  publicCounters: FLAG,
  assets: TEXT,
  authenticate: HOOK,
  session: HOOK,
};

/** Options come from untyped configuration files too, where a misspelt `authenticate` would let everyone in. */
export function checkOptions(options: object): void {
  for (const [name, value] of Object.entries(options)) {
    const kind = getOwn(KINDS, name);
    if (!kind)
      throw new ZfuseError(
        'unknown-option',
        `"${name}" is not an option.${didYouMean(name, Object.keys(KINDS))}`,
      );
    if (value !== undefined && !kind[1](value)) throw wrongType(`The option ${name}`, kind[0], value);
  }
}
