import { createHash, createHmac } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { randomId } from '../random-id.js';
import { withRoute } from '../route-key.js';
import { currentExecution, requireExecution } from './context.js';
import type { Execution } from './execution.js';
import type { Desktop } from './desktop.js';
import { Scope } from './scope.js';
import type { WebApp } from './web-app.js';

/** What tells one result of the `authenticate` hook from another. */
export function identityOf(user: unknown): string {
  return String(typeof user === 'object' && user ? Reflect.get(user, 'id') : user);
}

/** @internal Starts the id of a session that is tied to the host's. */
export const HOST_KEY = 'host ';

/** The length of a first id. A renewed one starts with it, and adds a new secret. */
const STEM = 24;

/** @internal What may stand for a secret in a store or a broker. */
export const digestOf = (secret: string): string => createHash('sha256').update(secret).digest('base64url');

/** @internal Names a session to other processes. It stays the same when the id is renewed. */
export const sessionKeyOf = (id: string): string =>
  digestOf(id.startsWith(HOST_KEY) ? id : id.slice(0, STEM));

/** @internal Below the application's prefix. A browser that has the old id and the ticket gets the new cookie there. */
export const RENEWAL_PATH = '/zkau/renew';

/** @internal */
export const renewedId = (id: string, ticket: string): string =>
  id.slice(0, STEM) + createHmac('sha256', id).update(ticket).digest('base64url').slice(0, STEM);

/** The executions that have renewed their session's id. */
const renewers = new WeakSet<Execution>();

/** The attribute that holds the user of `Auth.signIn`. */
export const SIGNED_IN_USER = 'zfuse.user';

/** One browser's visit: all of its tabs share it. */
export class Session extends Scope {
  /** @internal */
  readonly desktops = new Set<Desktop>();
  /** @internal */
  lastUsed = Date.now();
  /** @internal In seconds, where it is not the application's. */
  declare timeout?: number;
  /** @internal Rises with `endDesktops`. A stored page of an earlier generation is not built again. */
  declare generation?: number;
  /** @internal The request whose answer is to set the cookie with a renewed id. */
  declare renewedBy?: IncomingMessage;

  constructor(
    readonly webApp: WebApp,
    /** @internal A secret: whoever knows it is this session's user. */
    public id = randomId(),
    /** What the `authenticate` hook returned for the latest request. */
    public user?: unknown,
    /** The host's own session, as the `session` hook gave it for the latest request. */
    public nativeSession?: unknown,
  ) {
    super();
    webApp.sessions.set(id, this);
    webApp.newSessions.add(this);
    webApp.announce((listener) => listener.sessionInit?.(this));
  }

  enclosingScope(): WebApp {
    return this.webApp;
  }

  protected isScope(kind: number): boolean {
    return kind === Scope.SESSION_SCOPE;
  }

  getWebApp(): WebApp {
    return this.webApp;
  }

  /** The user of `Auth.signIn`, or else what the `authenticate` hook returned, or `null`. */
  getUser(): unknown {
    return this.getAttribute(SIGNED_IN_USER) ?? this.user ?? null;
  }

  getNativeSession(): unknown {
    return this.nativeSession ?? null;
  }

  getDesktops(): Desktop[] {
    return [...this.desktops];
  }

  /** In seconds. */
  getMaxInactiveInterval(): number {
    return this.timeout ?? this.webApp.limits.sessionTimeout / 1000;
  }

  /** In seconds; a negative number means for ever. */
  setMaxInactiveInterval(seconds: number): void {
    this.timeout = seconds;
  }

  isAlive(): boolean {
    return this.webApp.sessions.get(this.id) === this;
  }

  /**
   * Gives the session a new id, as a sign-in must, so that whoever knew the old one is shut out. Its attributes and desktops
   * stay, and the browser gets the new cookie with the running handler's reply. A host's session is the host's to renew.
   */
  renewId(): void {
    const execution = requireExecution('session.renewId');
    const { desktop, request } = execution;
    if (!this.isAlive() || this.id.startsWith(HOST_KEY) || renewers.has(execution)) return;
    renewers.add(execution);
    const ticket = randomId();
    this.webApp.sessions.delete(this.id);
    this.id = renewedId(this.id, ticket);
    this.webApp.sessions.set(this.id, this);
    // A WebSocket or a push cannot set a cookie, so the browser fetches it before it does anything else.
    if (request && !request.headers.upgrade) this.renewedBy = request;
    else
      desktop.updates.prepare([
        'loadScript',
        desktop.contextPath + withRoute(desktop, `${RENEWAL_PATH}?${ticket}`),
      ]);
    // These were opened with the old id. Their browsers connect again, if they have the new one.
    for (const other of this.desktops) if (other !== desktop) other.link?.close();
  }

  /** @internal Ends all its desktops but one, those in a store too. Renew the id with it, so that other processes drop theirs. */
  endDesktops(spared: Desktop): void {
    this.generation = (this.generation ?? 0) + 1;
    for (const desktop of this.desktops) if (desktop !== spared) desktop.destroy();
  }

  /** Ends the session and its desktops, in every process. The reply of the running handler is still sent. */
  invalidate(): void {
    if (!this.isAlive()) return;
    this.webApp.keeper?.endSession(this);
    for (const desktop of this.desktops) desktop.destroy();
    this.unload();
  }

  /** @internal Takes it out of this process. Without a store, that is its end. */
  unload(): void {
    if (!this.isAlive()) return;
    this.webApp.sessions.delete(this.id);
    this.webApp.newSessions.delete(this);
    this.webApp.queues.forget(this);
    this.webApp.keeper?.forgetSession(this);
    for (const desktop of this.desktops) desktop.unload();
    this.webApp.announce((listener) => listener.sessionCleanup?.(this));
  }
}

export const Sessions = {
  getCurrent: (): Session | null => currentExecution()?.session ?? null,
};
