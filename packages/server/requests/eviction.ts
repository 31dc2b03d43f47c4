import type { Desktop } from '../engine/desktop.js';
import type { Session } from '../engine/session.js';
import type { WebApp } from '../engine/web-app.js';
import type { Limits } from '../limits.js';
import { overLimit } from '../refusal.js';
import { watchHeap } from './heap.js';

const SWEEP_PERIOD = 15_000;

/** A handler that has run for this long will never end. */
const HUNG = 6 * 60 * 60_000;

/** A desktop is in use, even past its timeout, while a client is connected and waits for its handler. */
function isBusy(desktop: Desktop): boolean {
  return Date.now() - desktop.lastUsed < HUNG && desktop.hasWaitingClient();
}

export function isExpired(session: Session, now = Date.now()): boolean {
  const timeout = session.getMaxInactiveInterval() * 1000;
  return timeout >= 0 && now - session.lastUsed > timeout;
}

/** Ends the session if its time is up, and says whether it lives. */
export function checkSessionAlive(session: Session, now = Date.now()): boolean {
  if (isExpired(session, now) && !session.getDesktops().some(isBusy)) session.unload();
  return session.isAlive();
}

/** The same for a desktop. */
export function checkDesktopAlive(desktop: Desktop, now = Date.now()): boolean {
  if (now - desktop.lastUsed > desktop.webApp.limits.desktopTimeout && !isBusy(desktop)) desktop.unload();
  return desktop.isAlive();
}

/** Frees what nobody asks for again. Requests check the time themselves. Returns the function that stops it. */
export function startSweeping(app: WebApp): () => void {
  const sweep = () => {
    const now = Date.now();
    for (const session of app.sessions.values()) checkSessionAlive(session, now);
    for (const desktop of app.desktops.values()) checkDesktopAlive(desktop, now);
    app.keeper?.sweep(now);
  };
  const period = Math.min(
    SWEEP_PERIOD,
    app.limits.sessionTimeout,
    app.limits.desktopTimeout,
    app.limits.idleTime || Infinity,
  );
  const timer = setInterval(sweep, period).unref();
  const stopWatching = watchHeap(app, () => evictWhile(app, () => app.desktops.size > app.capacity));
  return () => (clearInterval(timer), stopWatching());
}

/** Sessions that never came back give way; those in use never do. Returns whether that was enough. */
function evictWhile(app: WebApp, isFull: () => boolean, spared?: Session): boolean {
  for (const session of app.newSessions) {
    if (!isFull()) return true;
    if (session !== spared) session.unload();
  }
  return !isFull();
}

const serverFull = (app: WebApp, name: keyof Limits) =>
  overLimit(503, app.limits, name, 'The server is full', 30);

function makeRoom(app: WebApp, name: 'sessions' | 'desktops' | 'newSessions', spared?: Session): void {
  if (!evictWhile(app, () => app[name].size >= app.limits[name], spared)) throw serverFull(app, name);
}

export function makeRoomForSession(app: WebApp): void {
  makeRoom(app, 'newSessions');
  makeRoom(app, 'sessions');
}

function idlestOf(desktops: Iterable<Desktop>): Desktop | undefined {
  let idlest: Desktop | undefined;
  for (const desktop of desktops) if (!idlest || desktop.lastUsed < idlest.lastUsed) idlest = desktop;
  return idlest;
}

export function makeRoomForDesktop(session: Session): void {
  const { desktops, webApp } = session;
  if (desktops.size >= webApp.limits.desktopsPerSession) idlestOf(desktops)?.unload();
  makeRoom(webApp, 'desktops', session);
  if (!evictWhile(webApp, () => webApp.desktops.size >= webApp.capacity, session))
    throw serverFull(webApp, 'heapBytes');
}
