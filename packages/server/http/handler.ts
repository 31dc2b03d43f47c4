import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Message } from '../../protocol/index.js';
import { createApplication } from '../application.js';
import type { Desktop } from '../engine/desktop.js';
import { logFailure } from '../engine/failures.js';
import { containStrayErrors } from '../engine/stray-errors.js';
import { WebApp } from '../engine/web-app.js';
import { setUpNavigation } from '../navigation/page-table.js';
import { notFound, Refusal } from '../refusal.js';
import { startSweeping } from '../requests/eviction.js';
import { answer } from './answers.js';
import { Assets } from './assets.js';
import { bridge } from './bridge.js';
import { closeApplication, type CloseOptions } from './closing.js';
import { warnOfUnreadConfiguration } from './configuration.js';
import { errorPage, RELOAD_SCRIPT } from './error-page.js';
import { splitUrl, type Arrival, type HttpApp } from './exchange.js';
import { fastifyPlugin, type FastifyScope } from './fastify.js';
import { checkOptions, type ServerOptions } from './options.js';
import { richletSource } from './richlets.js';
import { route } from './routes.js';
import { watchPace } from './slow-requests.js';
import { Traffic } from './traffic.js';
import { acceptUpgrades, type HostServer } from './upgrades.js';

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
  /** Refuses further requests, waits for the running handlers, ends all sessions and deletes their uploads. */
  close(): Promise<void>;
  /** Where handlers outlast `timeout`, it logs them, does the rest without them, and rejects. */
  close(options: CloseOptions): Promise<void>;
}

/** How long a sender gets to read a refusal. A connection that closes while data still arrives may lose it. */
const LINGER = 500;

function refuse({ app, options }: HttpApp, arrival: Arrival, error: unknown): void {
  const { request, response } = arrival;
  const path = (request.url ?? '').replace(/\?.*/s, '');
  const { status, code, message, headers } =
    error instanceof Refusal ? error : new Refusal(500, 'server-failed', logFailure(app, path, error));
  if (code === 'over-limit' || code === 'foreign-origin') app.log({ level: 'warn', code, message, path });
  if (response.headersSent) return void response.destroy();
  const own = { 'content-type': 'text/plain; charset=utf-8', 'x-content-type-options': 'nosniff' };
  const all = { ...own, ...headers, 'cache-control': 'no-store', 'zfuse-error': code };
  if (
    status === 500 &&
    options.scripts?.includes(RELOAD_SCRIPT) &&
    request.headers.accept?.includes('text/html')
  )
    return answer(
      arrival,
      status,
      { ...all, 'content-type': 'text/html; charset=utf-8' },
      errorPage(message, arrival.prefix),
    );
  if (code !== 'stopping' || request.httpVersionMajor > 1) return answer(arrival, status, all, message);
  response.writeHead(status, { ...all, connection: 'close', 'content-length': message.length });
  if (request.complete) return void response.end(message);
  response.write(message);
  const timer = setTimeout(() => response.end(), LINGER);
  request.resume().once('end', () => (clearTimeout(timer), response.end()));
}

/** Makes an application of pages and files. */
export function createHandler<HostRequest = IncomingMessage>(
  options: ServerOptions<HostRequest> = {},
): RequestHandler<HostRequest> {
  checkOptions(options);
  const app = createApplication(options);
  warnOfUnreadConfiguration(app);
  containStrayErrors();
  setUpNavigation(app, options);
  if (options.richlets) app.pageSources.push(richletSource(options.richlets));
  app.pageSources.push(app.markup);
  const httpApp: HttpApp = {
    app,
    options: options as HttpApp['options'],
    assets: new Assets(options.assets),
  };
  const ownPrefix = options.prefix?.replace(/\/$/, '') ?? '';
  const stopSweeping = startSweeping(app);
  const traffic = new Traffic();
  const allTraffic = [traffic];
  let isClosed = false;

  function openTraffic(): Traffic {
    const opened = new Traffic();
    allTraffic.push(opened);
    if (isClosed) opened.stop();
    return opened;
  }

  async function serve(arrival: Arrival, url: string, passOn?: () => void): Promise<void> {
    const unwatch = watchPace(arrival.request, app.limits, (refusal) => refuse(httpApp, arrival, refusal));
    const next = passOn && (() => (unwatch?.(), passOn()));
    try {
      const [path, query = ''] = splitUrl(url, arrival.prefix) ?? [];
      arrival.traffic.check();
      arrival.traffic.add(arrival.response);
      if (path !== undefined) await route({ httpApp, path, query, ...arrival }, next);
      else if (next) next();
      else throw notFound();
    } catch (error) {
      refuse(httpApp, arrival, error);
    }
  }

  function handle(
    request: IncomingMessage & { baseUrl?: string; originalUrl?: string },
    response: ServerResponse,
    next?: () => void,
  ): void {
    // Express takes the path where middleware is mounted off the URL, and leaves "/" for none.
    const { baseUrl = '', originalUrl = '' } = request;
    const url = baseUrl && originalUrl.startsWith(baseUrl) ? originalUrl : baseUrl + (request.url ?? '');
    void serve({ request, response, hostRequest: request, prefix: baseUrl || ownPrefix, traffic }, url, next);
  }

  return Object.assign(handle, {
    app,
    fastify: fastifyPlugin(app, openTraffic, (arrival) => void serve(arrival, arrival.request.url ?? '')),
    bridge: (
      hostRequest: HostRequest,
      response: ServerResponse,
      id: string,
      work: (desktop: Desktop) => unknown,
    ) =>
      bridge(
        { httpApp, request: response.req, response, hostRequest, traffic, prefix: '', path: '', query: '' },
        id,
        work,
      ),
    attach: (server: HostServer) => acceptUpgrades(httpApp, server),
    close(closeOptions?: CloseOptions) {
      isClosed = true;
      for (const each of allTraffic) each.stop();
      stopSweeping();
      return closeApplication(app, closeOptions?.timeout);
    },
  });
}
