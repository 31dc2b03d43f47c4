import { answer, JSON_TYPE } from './answers.js';
import { allowMethods, type Exchange } from './exchange.js';

/** Below the application's prefix. */
export const HEALTH_PATH = '/zkau/health';

/** For load balancers, so it asks for no user and starts no session. A server that is stopping answers 503. */
export function serveHealth(exchange: Exchange): void {
  const { app, options } = exchange.httpApp;
  allowMethods(exchange.request, 'GET', 'HEAD');
  const body = JSON.stringify({ status: 'ok', ...(options.publicCounters && app.getCounters()) });
  answer(exchange, 200, { 'content-type': JSON_TYPE, 'cache-control': 'no-store' }, body);
}
