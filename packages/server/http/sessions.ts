import { parse, serialize } from 'cookie';
import { wrongType } from '../../protocol/index.js';
import type { Desktop } from '../engine/desktop.js';
import { HOST_KEY, identityOf, renewedId, Session, sessionKeyOf } from '../engine/session.js';
import { randomId } from '../random-id.js';
import { desktopGone, isPageMoved, Refusal } from '../refusal.js';
import { checkDesktopAlive, checkSessionAlive, isExpired, makeRoomForSession } from '../requests/eviction.js';
import { keeperOf } from '../state/keeper.js';
import { answer, SCRIPT_TYPE } from './answers.js';
import type { Exchange } from './exchange.js';
import { findPage } from './find-page.js';
import { isSecure, publicHost } from './origins.js';

/** Of one request, so many are looked up in a store. */
const MOST_COOKIES = 20;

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
export async function serveRenewal(exchange: Exchange): Promise<void> {
  const { app } = exchange.httpApp;
  for (const [name, old] of ownCookies(exchange)) {
    const id = renewedId(old, exchange.query);
    await keeperOf(app)?.loadSession(id, exchange.user);
    if (app.sessions.has(id)) setCookie(exchange, id, name);
  }
  answer(exchange, 200, { 'content-type': SCRIPT_TYPE, 'cache-control': 'no-store' }, '');
}

/** The ids of the sessions that the request claims. */
export function sessionIdsOf(exchange: Exchange): string[] {
  const key = hostKey(exchange);
  if (key) return [key];
  // A route of the host's knows no prefix, and so not the cookie's full name.
  const cookies = Object.entries(parse(exchange.request.headers.cookie ?? ''));
  const stem = cookieStem(exchange).slice(0, -1);
  return cookies
    .flatMap(([name, id]) => (name.startsWith(stem) && id && !id.startsWith(HOST_KEY) ? id : []))
    .slice(-MOST_COOKIES);
}

/** With a store, brings this process's copies of the request's sessions up to date. Returns false where that has failed. */
export async function loadSessions(exchange: Exchange): Promise<boolean> {
  const keeper = keeperOf(exchange.httpApp.app);
  const results = await Promise.all(
    sessionIdsOf(exchange).map((id) => keeper?.loadSession(id, exchange.user)),
  );
  return !results.includes(false);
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
  const { sessions, stamp, keeper } = exchange.httpApp.app;
  const ids = [hostKey(exchange), ...Object.values(parse(exchange.request.headers.cookie ?? ''))];
  const lives = (session?: Session) =>
    !!session && belongsTo(exchange, session) && checkSessionAlive(session);
  return desktopGone(
    (!keeper && !desktopId.startsWith(stamp)) || ids.some((id) => lives(sessions.get(id ?? ''))),
  );
}

/** Brings the desktop from the store, unless this process has it. The host's hooks have judged the request by now. */
async function takeOver(exchange: Exchange, id: string): Promise<void> {
  const {
    httpApp: { app },
    request,
    prefix,
  } = exchange;
  const [keeper, here] = [keeperOf(app), app.desktops.get(id)];
  const isCurrent =
    here && belongsTo(exchange, here.session) && !isExpired(here.session) && checkDesktopAlive(here);
  if (!keeper || isCurrent) return;
  if (!(await loadSessions(exchange))) keeper.checkOutage();
  const claim = { request, prefix, findPage: async (path: string) => (await findPage(app, path))?.[0] };
  for (const sessionId of sessionIdsOf(exchange)) {
    const session = app.sessions.get(sessionId);
    if (!app.desktops.has(id) && session && resume(exchange, session))
      await keeper.takeOver(session, id, claim);
  }
}

/** Runs `work` with the request's desktop, and again where that turns out to be an outdated copy. */
export async function withDesktop<T>(
  exchange: Exchange,
  id: string,
  work: (desktop: Desktop) => Promise<T>,
): Promise<T> {
  for (let tries = 1; ; tries++) {
    const desktop = await findDesktop(exchange, id);
    try {
      return await work(desktop);
    } catch (error) {
      if (!isPageMoved(error) || desktop.isAlive() || tries === 3) throw error;
    }
  }
}

/** The desktop with this id, if it lives and the request comes from its session. Else rejects with the 410. */
export async function findDesktop(exchange: Exchange, id: string): Promise<Desktop> {
  const { app } = exchange.httpApp;
  if (app.keeper) await takeOver(exchange, id);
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
