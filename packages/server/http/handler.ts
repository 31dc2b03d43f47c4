import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Message } from '../../protocol/index.js';
import { warnOfUnreadConfiguration } from '../configuration.js';
import { logFailure } from '../engine/failures.js';
import { startSweeping } from '../engine/population.js';
import { containStrayErrors } from '../engine/stray-errors.js';
import { acceptUpgrades, type HostServer } from '../push/connections.js';
import { notFound, Refusal } from '../refusal.js';
import { richletSource } from '../richlets.js';
import type { Desktop } from '../scopes/desktop.js';
import { WebApp } from '../scopes/web-app.js';
import { answer } from './answers.js';
import { Assets } from './assets.js';
import { bridge } from './bridge.js';
import { splitUrl, type Exchange, type Site } from './exchange.js';
import { fastifyPlugin, type FastifyScope } from './fastify.js';
import { checkOptions, type ServerOptions } from './options.js';
import { route } from './routes.js';
import { watchPace } from './slow-requests.js';

/** A listener for `node:http`, which is also Express middleware. */
export interface RequestHandler<HostRequest = IncomingMessage> {
  (request: IncomingMessage, response: ServerResponse, next?: () => void): void;
  readonly app: WebApp;
  /** For `fastify.register(handler.fastify, { prefix })`. */
  readonly fastify: (scope: FastifyScope) => Promise<void>;
  /**
   * Runs `work` as a handler of a desktop, from a route of the host's. The request must come from the
   * desktop's session. The result is a reply of the protocol, for `desktop.channel.receive` in the browser.
   */
  bridge(
    request: HostRequest,
    response: ServerResponse,
    desktopId: string,
    work: (desktop: Desktop) => unknown,
  ): Promise<Message[]>;
  /** Takes the WebSockets that `server` gets for this application. Without it, push uses server-sent events. */
  attach(server: HostServer): void;
  /** Refuses further requests, waits for the running handlers, and ends all sessions. */
  close(): Promise<void>;
}

type Arrival = Pick<Exchange, 'request' | 'response' | 'hostRequest' | 'prefix'>;

function refuse(app: WebApp, arrival: Arrival, error: unknown): void {
  const path = arrival.request.url!.split('?')[0]!;
  const { status, code, message, headers } =
    error instanceof Refusal ? error : new Refusal(500, 'server-failed', logFailure(app, path, error));
  if (code === 'over-limit' || code === 'foreign-origin') app.log({ level: 'warn', code, message, path });
  if (arrival.response.headersSent) return void arrival.response.destroy();
  const own = { 'content-type': 'text/plain; charset=utf-8', 'x-content-type-options': 'nosniff' };
  answer(arrival, status, { ...own, ...headers, 'cache-control': 'no-store', 'zfuse-error': code }, message);
}

async function endSessions(app: WebApp): Promise<void> {
  const desktops = [...app.desktops.values()];
  const settled = () => Promise.all(desktops.map(({ queue }) => queue.run(() => {})));
  await settled();
  for (const session of app.sessions.values()) session.invalidate();
  await settled();
  await Promise.all([app.uploads.close(), app.queues.close()]);
}

/** Makes an application of pages and files. */
export function createHandler<HostRequest = IncomingMessage>(
  options: ServerOptions<HostRequest> = {},
): RequestHandler<HostRequest> {
  checkOptions(options);
  const app = new WebApp(options);
  warnOfUnreadConfiguration(app);
  containStrayErrors();
  if (options.richlets) app.pageSources.push(richletSource(options.richlets));
  app.pageSources.push(app.markup);
  const site: Site = { app, options: options as Site['options'], assets: new Assets(options.assets) };
  const ownPrefix = options.prefix?.replace(/\/$/, '') ?? '';
  const stopSweeping = startSweeping(app);
  let closed = false;

  async function serve(arrival: Arrival, url: string, passOn?: () => void): Promise<void> {
    const unwatch = watchPace(arrival.request, app.limits, (refusal) => refuse(app, arrival, refusal));
    const next = passOn && (() => (unwatch?.(), passOn()));
    try {
      const [path, query = ''] = splitUrl(url, arrival.prefix) ?? [];
      if (closed) throw new Refusal(503, 'stopping', 'The server is stopping.', { connection: 'close' });
      if (path !== undefined) await route({ site, path, query, ...arrival }, next);
      else if (next) next();
      else throw notFound();
    } catch (error) {
      refuse(app, arrival, error);
    }
  }

  function handle(request: IncomingMessage, response: ServerResponse, next?: () => void): void {
    // Express takes the path where middleware is mounted off the URL, and leaves "/" for none.
    const { baseUrl = '', originalUrl = '' } = request as { baseUrl?: string; originalUrl?: string };
    const url = baseUrl && originalUrl.startsWith(baseUrl) ? originalUrl : baseUrl + request.url!;
    void serve({ request, response, hostRequest: request, prefix: baseUrl || ownPrefix }, url, next);
  }

  return Object.assign(handle, {
    app,
    fastify: fastifyPlugin((request, response, prefix, hostRequest) => {
      void serve({ request, response, hostRequest, prefix }, request.url!);
    }),
    bridge: (
      hostRequest: HostRequest,
      response: ServerResponse,
      id: string,
      work: (desktop: Desktop) => unknown,
    ) =>
      bridge(
        { site, request: response.req, response, hostRequest, prefix: '', path: '', query: '' },
        id,
        work,
      ),
    attach: (server: HostServer) => acceptUpgrades(site, server),
    close() {
      closed = true;
      stopSweeping();
      return endSessions(app);
    },
  });
}
