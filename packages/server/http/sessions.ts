import { parse, serialize } from 'cookie';
import { wrongType } from '../../protocol/index.js';
import type { Desktop } from '../engine/desktop.js';
import { HOST_KEY, identityOf, renewedId, Session, sessionKeyOf } from '../engine/session.js';
import { randomId } from '../random-id.js';
import { desktopGone, Refusal } from '../refusal.js';
import { checkDesktopAlive, checkSessionAlive, makeRoomForSession } from '../requests/eviction.js';
import { answer, SCRIPT_TYPE } from './answers.js';
import type { Exchange } from './exchange.js';
import { isSecure, publicHost } from './origins.js';

/** Runs the host's hooks. Returns false where one of them has answered the request. */
export async function identify(exchange: Exchange): Promise<boolean> {
  const { httpApp, hostRequest, response } = exchange;
  const { options } = httpApp;
  if (options.authenticate) {
    exchange.user = await options.authenticate(hostRequest, response);
    if (response.headersSent) return false;
    if (!exchange.user) throw new Refusal(401, 'not-signed-in', 'You need to sign in.');
  }
  exchange.hostSession = await options.session?.(hostRequest);
  return true;
}

function hostKey({ hostSession }: Exchange): string | undefined {
  if (!hostSession) return undefined;
  const id = 'id' in hostSession ? hostSession.id : hostSession.sessionId;
  if (!id) throw wrongType('The result of the session hook', 'an object with an id', hostSession);
  return HOST_KEY + id;
}

/** Browsers share cookies between ports, and applications must not take each other's for stale. */
function cookieStem({ request, prefix }: Exchange): string {
  return `zfuse${/:(\d+)$/.exec(publicHost(request))?.[1] ?? ''}${prefix.replace(/\W/g, '_')}.`;
}

/** The names and values of the request's cookies that are this application's. */
function ownCookies(exchange: Exchange): [name: string, id: string][] {
  const stem = cookieStem(exchange);
  return Object.entries(parse(exchange.request.headers.cookie ?? '')).flatMap(([name, id = '']) =>
    name.startsWith(stem) && /^[\w.]+$/.test(name) ? [[name, id.startsWith(HOST_KEY) ? '' : id]] : [],
  );
}

/** An empty `id` deletes the cookie. */
function setCookie(exchange: Exchange, id: string, name = cookieStem(exchange) + randomId(3, 'hex')): void {
  const { request, response, prefix } = exchange;
  const flags = { path: prefix || '/', httpOnly: true, sameSite: 'lax', secure: isSecure(request) } as const;
  response.appendHeader('set-cookie', serialize(name, id, id ? flags : { ...flags, maxAge: 0 }));
}

/** Sets the cookie anew where this request's handlers have renewed the session's id. */
export function sendRenewedId(exchange: Exchange, session: Session): void {
  if (session.renewedBy !== exchange.request) return;
  session.renewedBy = undefined;
  const key = sessionKeyOf(session.id);
  setCookie(exchange, session.id, ownCookies(exchange).find(([, id]) => sessionKeyOf(id) === key)?.[0]);
}

/** The same for an id that was renewed over a WebSocket or in scheduled work. The query is the ticket. */
export function serveRenewal(exchange: Exchange): void {
  const { app } = exchange.httpApp;
  for (const [name, old] of ownCookies(exchange)) {
    const id = renewedId(old, exchange.query);
    if (app.sessions.has(id)) setCookie(exchange, id, name);
  }
  answer(exchange, 200, { 'content-type': SCRIPT_TYPE, 'cache-control': 'no-store' }, '');
}

/** Takes a returning browser into its session, unless that has expired or was another user's. */
function resume({ user, hostSession, isPassive }: Exchange, session: Session): boolean {
  if (session.user !== user && identityOf(session.user) !== identityOf(user)) session.invalidate();
  if (!checkSessionAlive(session)) return false;
  session.webApp.newSessions.delete(session);
  if (user) session.user = user;
  // A running handler must keep the copy that its own request will save.
  if (hostSession && !isPassive) session.nativeSession = hostSession;
  return true;
}

function startSession({ httpApp, user, hostSession }: Exchange, id?: string): Session {
  makeRoomForSession(httpApp.app);
  return new Session(httpApp.app, id, user, hostSession);
}

/**
 * The session of a page that is being opened. Each session's cookie has a name of its own: first requests
 * that race (two mounts in a page, restored tabs) would otherwise overwrite each other's, and lose a desktop.
 */
export function openSession(exchange: Exchange): Session {
  const { httpApp } = exchange;
  const resumed = (id: string) => {
    const session = httpApp.app.sessions.get(id);
    if (!session || !resume(exchange, session)) return undefined;
    session.lastUsed = Date.now();
    return session;
  };
  const key = hostKey(exchange);
  if (key) return resumed(key) ?? startSession(exchange, key);

  const own = ownCookies(exchange);
  for (const [, id] of own) {
    const session = resumed(id);
    if (session) return session;
  }
  const session = startSession(exchange);
  setCookie(exchange, session.id);
  for (const [name] of own) setCookie(exchange, '', name);
  return session;
}

function belongsTo(exchange: Exchange, { id }: Session): boolean {
  if (id.startsWith(HOST_KEY)) return hostKey(exchange) === id;
  return Object.values(parse(exchange.request.headers.cookie ?? '')).includes(id);
}

/**
 * A page may come back unasked after a restart, and while its user's session lives. One whose session has
 * ended may not, or an idle page would start session after session.
 */
function gone(exchange: Exchange, desktopId: string): Refusal {
  const { sessions, stamp } = exchange.httpApp.app;
  const ids = [hostKey(exchange), ...Object.values(parse(exchange.request.headers.cookie ?? ''))];
  const lives = (session?: Session) =>
    !!session && belongsTo(exchange, session) && checkSessionAlive(session);
  return desktopGone(!desktopId.startsWith(stamp) || ids.some((id) => lives(sessions.get(id ?? ''))));
}

/** The desktop with this id, if it lives and the request comes from its session. Else throws the 410. */
export function findDesktop(exchange: Exchange, id: string): Desktop {
  const { app } = exchange.httpApp;
  const desktop = app.desktops.get(id);
  // The hooks have judged this prefix, which may be another tenant's than the desktop's.
  if (!desktop?.contextPath.endsWith(exchange.prefix)) throw gone(exchange, id);
  if (!belongsTo(exchange, desktop.session)) {
    const message = "Dropped a request for a desktop of another session. Is the browser's cookie blocked?";
    app.log({ level: 'warn', code: 'foreign-desktop', message, path: desktop.requestPath });
    throw gone(exchange, id);
  }
  if (!resume(exchange, desktop.session) || !checkDesktopAlive(desktop)) throw gone(exchange, id);
  return desktop;
}
