import { createHash } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import type { Mount } from '../../protocol/index.js';
import { Desktop, type DesktopAddress } from '../engine/desktop.js';
import { Execution } from '../engine/execution.js';
import { logFailure } from '../engine/failures.js';
import type { Richlet } from '../engine/page.js';
import { identityOf, type Session } from '../engine/session.js';
import { pushSettingsOf } from '../push/server-push.js';
import { Refusal } from '../refusal.js';
import { withRoute } from '../route-key.js';
import { renderChildren } from '../updates/render.js';
import { makeRoomForDesktop } from './eviction.js';

/** After so long without an answer, the browser sends a request again. That is safe, as a repeat runs nothing. */
const RETRY_AFTER_SILENCE = 60_000;

/** By session, the desktops whose browser has left, and which wait to be recycled. */
const parkedIn = new WeakMap<Session, WeakSet<Desktop>>();

export const isParked = (desktop: Desktop): boolean => !!parkedIn.get(desktop.session)?.has(desktop);

/** Turns a desktop and its mount into what is sent, while the desktop is still held. */
export type Draw<T> = (desktop: Desktop, mount: Mount) => T;

export interface Visit extends Required<DesktopAddress> {
  session: Session;
  request: IncomingMessage;
}

/** The key under which the browser keeps what the user typed. It is a hash, since a hook may return a token as the user. */
function recoveryOf(session: Session): Mount['recover'] {
  const [{ webApp }, user] = [session, session.getUser()];
  if (!webApp.recover || !user) return webApp.recover;
  return createHash('sha256').update(identityOf(user)).digest('base64url').slice(0, 16);
}

function mountOf(desktop: Desktop): Mount {
  const page = desktop.mainPage;
  const commands = desktop.pending?.responseCommands() ?? [];
  if (desktop.hasListenerAnywhere('onClientInfo')) commands.push(['clientInfo']);
  const errorPages = Object.entries(desktop.webApp.errorReload ?? {}).map(([status, url]) => [
    status,
    desktop.encodeURL(url),
  ]);
  if (errorPages.length) commands.unshift(['errorPages', Object.fromEntries(errorPages)]);
  const roots = renderChildren(page);
  desktop.pending = undefined;
  desktop.drawn = true;
  desktop.lastUsed = Date.now();
  return {
    url: desktop.contextPath + withRoute(desktop, '/zkau'),
    desktop: desktop.id,
    page: page.uuid,
    on: ['onBookmarkChange', 'onHistoryPopState'],
    farewell: true,
    recover: recoveryOf(desktop.session),
    timeout: RETRY_AFTER_SILENCE,
    uploadBytes: desktop.webApp.limits.uploadBytes,
    push: pushSettingsOf(desktop),
    roots,
    commands,
  };
}

/** On a reload the old page's unload request comes after the new request, so the desktop in use is taken over. */
function findRecyclable({
  session,
  request,
  contextPath,
  requestPath,
  queryString,
}: Visit): Desktop | undefined {
  const reloads = /max-age=0|no-cache/.test(request.headers['cache-control'] ?? '');
  if (!reloads && !parkedIn.has(session)) return undefined;
  let latest: Desktop | undefined;
  for (const desktop of session.desktops) {
    if (!desktop.recyclable || !desktop.drawn || !(isParked(desktop) || reloads)) continue;
    const matches =
      desktop.contextPath === contextPath &&
      desktop.requestPath === requestPath &&
      desktop.queryString === queryString;
    if (matches && desktop.lastUsed >= (latest?.lastUsed ?? 0)) latest = desktop;
  }
  return latest;
}

/** Builds a desktop with one page, or recycles one. A page that fails is logged, and gives a `Refusal`. */
export function loadPage<T>(
  richlet: Richlet,
  visit: Visit,
  draw: Draw<T>,
): Promise<T | { redirect: string }> {
  const { session, requestPath } = visit;
  const recycled = findRecyclable(visit);
  if (!recycled) makeRoomForDesktop(session);
  const desktop = recycled ?? new Desktop(session, visit);
  session.webApp.keeper?.keep(desktop);
  desktop.noteVisit(visit.request);
  const build = () => {
    const page = desktop.addPage(requestPath);
    session.webApp.announce((listener) => listener.desktopInit?.(desktop));
    return richlet.service(page);
  };
  const load = async () => {
    const execution = new Execution(desktop, visit.request);
    try {
      parkedIn.get(session)?.delete(desktop);
      if (!recycled) await execution.run([build]);
      else if (desktop.isAlive()) await desktop.recycle(execution);
      if (execution.failure) throw execution.failure.error;
      if (!execution.redirect) return draw(desktop, mountOf(desktop));
      desktop.destroy();
      return { redirect: execution.redirect };
    } catch (error) {
      desktop.destroy();
      throw new Refusal(500, 'page-failed', logFailure(session.webApp, requestPath, error));
    }
  };
  return desktop.serve(visit.request, () => desktop.turn(load));
}

/** The browser has left the page. */
export function leave(desktop: Desktop): void {
  const { session } = desktop;
  if (desktop.recyclable) parkedIn.set(session, (parkedIn.get(session) ?? new WeakSet()).add(desktop));
  else desktop.destroy();
}
