import { randomId } from '../random-id.js';
import { currentExecution } from './context.js';
import type { Desktop } from './desktop.js';
import { Scope } from './scope.js';
import type { WebApp } from './web-app.js';

/** What tells one result of the `authenticate` hook from another. */
export function identityOf(user: unknown): string {
  return String(typeof user === 'object' && user ? Reflect.get(user, 'id') : user);
}

/** One browser's visit: all of its tabs share it. */
export class Session extends Scope {
  /** @internal */
  readonly desktops = new Set<Desktop>();
  /** @internal */
  lastUsed = Date.now();
  declare private timeout?: number;

  constructor(
    readonly webApp: WebApp,
    /** @internal A secret: whoever knows it is this session's user. */
    readonly id = randomId(),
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

  /** Ends the session and its desktops. The reply of the running handler is still sent. */
  invalidate(): void {
    if (!this.isAlive()) return;
    this.webApp.sessions.delete(this.id);
    this.webApp.newSessions.delete(this);
    this.webApp.queues.forget(this);
    for (const desktop of this.desktops) desktop.destroy();
    this.webApp.announce((listener) => listener.sessionCleanup?.(this));
  }
}

export const Sessions = {
  getCurrent: (): Session | null => currentExecution()?.session ?? null,
};
