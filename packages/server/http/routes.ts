import { getOwn } from '../../protocol/index.js';
import { CODE_PATH } from '../client-code/script-store.js';
import { RENEWAL_PATH } from '../engine/session.js';
import { pageTableOf } from '../navigation/page-table.js';
import { guardedPage } from '../navigation/views.js';
import { notFound } from '../refusal.js';
import { keeperOf } from '../state/keeper.js';
import { MEDIA_PATH } from '../transfers/transfers.js';
import { answer, FOR_EVER, SCRIPT_TYPE, STYLE_TYPE } from './answers.js';
import { ASSET_PATH } from './assets.js';
import { serveEvents } from './events.js';
import { allowMethods, type Exchange } from './exchange.js';
import { findPage } from './find-page.js';
import { HEALTH_PATH, serveHealth } from './health.js';
import { makePassive } from './host-middleware.js';
import { serveMedia } from './media.js';
import { checkOrigin, allowListedOrigin } from './origins.js';
import { servePage } from './pages.js';
import { serveStream } from './push-connections.js';
import { identify, serveRenewal } from './sessions.js';
import { findFile, redirectToFolder, serveFile } from './static-files.js';
import { serveUpload } from './uploads.js';

/** Answers a request whose user is known. */
type Responder = (exchange: Exchange) => unknown;

async function serveCode(exchange: Exchange): Promise<void> {
  const { httpApp, path } = exchange;
  const name = path.slice(CODE_PATH.length);
  const text = httpApp.app.scripts.get(name) ?? (await keeperOf(httpApp.app)?.scripts.find(name));
  if (text === undefined) throw notFound();
  const type = path.endsWith('.js') ? SCRIPT_TYPE : STYLE_TYPE;
  answer(exchange, 200, { 'content-type': type, 'cache-control': `private, ${FOR_EVER}` }, text);
}

/** Shared caches keep these, so they carry nobody's cookie. */
function serveAsset(exchange: Exchange): unknown {
  makePassive(exchange);
  exchange.response.removeHeader('set-cookie');
  return allowListedOrigin(exchange) || exchange.httpApp.assets.serve(exchange);
}

function serveProtocol(exchange: Exchange): Promise<void> | void {
  if (exchange.request.method === 'GET' && exchange.query) return serveStream(exchange);
  allowMethods(exchange.request, 'POST');
  checkOrigin(exchange);
  return exchange.query.startsWith('upload&') ? serveUpload(exchange) : serveEvents(exchange);
}

function fixedResponder(path: string): Responder | undefined {
  if (path === '/zkau') return serveProtocol;
  if (path === RENEWAL_PATH) return serveRenewal;
  if (path.startsWith(CODE_PATH)) return serveCode;
  if (path.startsWith(MEDIA_PATH)) return serveMedia;
  return path ? undefined : redirectToFolder;
}

function ownResponder({ httpApp, path, hostRequest, response }: Exchange): Responder | undefined {
  const listener = getOwn(httpApp.options.routes, path);
  return listener && (() => listener(hostRequest as never, response));
}

async function contentResponder(exchange: Exchange): Promise<Responder | undefined> {
  const page = await findPage(exchange.httpApp.app, exchange.path);
  if (page) return () => servePage(exchange, ...page);
  const file = await findFile(exchange);
  return file && (() => serveFile(exchange, file));
}

function serveNothing(exchange: Exchange): Promise<void> | void {
  const { httpApp, path, request, response } = exchange;
  const table = pageTableOf(httpApp.app);
  if (table && request.method === 'GET' && request.headers.accept?.includes('text/html'))
    return servePage(exchange, guardedPage(table, path), path);
  // Browsers ask for it unbidden, and would report a 404 on every page.
  if (path !== '/favicon.ico') throw notFound();
  response.writeHead(204).end();
}

/**
 * Answers the request. What is not the application's goes to `next` unchecked, since it may be the host's
 * own sign-in page; without `next`, a stranger cannot tell it from what is there.
 */
export async function route(exchange: Exchange, next?: () => void): Promise<unknown> {
  const { httpApp, path } = exchange;
  if (path.startsWith(ASSET_PATH)) return serveAsset(exchange);
  if (path === HEALTH_PATH) return serveHealth(exchange);
  const respond = fixedResponder(path) ?? ownResponder(exchange) ?? (await contentResponder(exchange));
  if (!respond && next) return next();
  if (allowListedOrigin(exchange)) return undefined;
  if ((httpApp.options.authenticate || httpApp.options.session) && !(await identify(exchange)))
    return undefined;
  // The server may have begun to stop while the hooks ran.
  exchange.traffic.check();
  return await (respond ?? serveNothing)(exchange);
}
