import type { Richlet } from '../engine/page.js';
import { shownIn } from '../navigation/views.js';
import { loadPage } from '../requests/page-load.js';
import { answer, JSON_TYPE, redirect } from './answers.js';
import { htmlDocument, jsonDocument } from './document.js';
import { allowMethods, type Exchange } from './exchange.js';
import { passedJsonParser, warnOfBodyParser } from './host-middleware.js';
import { isFromListedOrigin, isSecure, publicHost } from './origins.js';
import { loadSessions, openSession, sendRenewedId } from './sessions.js';

const STRICT_POLICY =
  "script-src 'self'; style-src 'self'; require-trusted-types-for 'script'; trusted-types zfuse";

/** A page of another origin would resolve bare paths against its own. */
function contextPathOf(exchange: Exchange): string {
  const { request, prefix } = exchange;
  return isFromListedOrigin(exchange)
    ? `http${isSecure(request) ? 's' : ''}://${publicHost(request)}${prefix}`
    : prefix;
}

/** Opens a desktop, as HTML or, for a request that accepts only that, as JSON. */
export async function servePage(exchange: Exchange, richlet: Richlet, requestPath: string): Promise<void> {
  const { httpApp, request, response, query } = exchange;
  allowMethods(request, 'GET', 'HEAD');
  const { accept = '' } = request.headers;
  const asJson = accept.includes('application/json') && !accept.includes('text/html');
  const headers: Record<string, string> = {
    'content-type': asJson ? JSON_TYPE : 'text/html; charset=utf-8',
    'cache-control': 'no-store',
    'x-content-type-options': 'nosniff',
  };
  const { csp } = httpApp.options;
  if (csp) headers['content-security-policy'] = csp === true ? STRICT_POLICY : csp;
  if (request.method === 'HEAD') return void response.writeHead(200, headers).end();

  if (passedJsonParser(request)) warnOfBodyParser(httpApp.app);
  if (httpApp.app.keeper) await loadSessions(exchange);
  const session = openSession(exchange);
  const visit = { session, request, requestPath, queryString: query, contextPath: contextPathOf(exchange) };
  const draw = asJson ? jsonDocument : htmlDocument;
  let status = 200;
  const result = await loadPage(richlet, visit, (desktop, mount) => {
    status = shownIn(desktop)?.status ?? status;
    return draw(httpApp, desktop, mount);
  }).finally(() => sendRenewedId(exchange, session));
  if (typeof result === 'string') answer(exchange, status, headers, result);
  else if (!asJson) redirect(exchange, result.redirect);
  else
    answer(exchange, 200, headers, JSON.stringify({ roots: [], commands: [['redirect', result.redirect]] }));
}
