import { resolve } from 'node:path';
import { ScriptStore } from '../client-code/script-store.js';
import type { Counters } from '../counters.js';
import { limitsWith, type Limits } from '../limits.js';
import { consoleLogger, type Logger } from '../logger.js';
import { UploadStore } from '../media/upload-store.js';
import { randomId } from '../random-id.js';
import { RemoteAddresses, type TrustProxy } from '../remote-address.js';
import type { Component } from './component.js';
import type { Desktop, ServerPush } from './desktop.js';
import type { Execution, MarkupSource, PageDefinition, Placement } from './execution.js';
import type { AppKeeper } from './keeping.js';
import type { Page, PageSource } from './page.js';
import { Scope } from './scope.js';
import type { Session } from './session.js';

/** Told of the beginning and the end of sessions, desktops and executions. */
export interface LifeCycleListener {
  sessionInit?(session: Session): void;
  sessionCleanup?(session: Session): void;
  desktopInit?(desktop: Desktop): void;
  desktopCleanup?(desktop: Desktop): void;
  executionInit?(execution: Execution): void;
  executionCleanup?(execution: Execution): void;
}

export interface WebAppOptions {
  /** The folder of pages and static files. */
  root?: string;
  /** Shows the detail of errors to users, and lets edited files take effect at once. */
  development?: boolean;
  /** For pages that name none: the document's `lang`, and the language of built-in texts. */
  language?: string;
  /** `false` keeps an expired page from coming back by itself, and its entries out of the browser's storage. */
  recover?: boolean;
  /** Where the browser goes when a request ends with a status, such as `{ 410: '/sign-in' }`. `''` reloads the page. */
  errorReload?: Record<number, string>;
  /** Adding a listener that is there already does nothing, and returns false. */
  duplicateIgnored?: boolean;
  /** `page.setTitle` evaluates `${…}`. A title must then never hold a user's text. */
  titleExpressions?: boolean;
  limits?: Partial<Limits>;
  logger?: Logger;
  listeners?: LifeCycleListener[];
  /** The proxies whose `X-Forwarded-For` `getRemoteAddr()` believes. By default, those that the host trusts. */
  trustProxy?: TrustProxy;
}

/** @internal What pages and executions need of markup. `pages/page-loader` implements it. */
export interface MarkupEngine extends PageSource {
  createComponents(from: MarkupSource, placement: Placement): unknown;
  define(from: MarkupSource): PageDefinition;
  evaluateText(page: Page, text: string): string;
  interpret(page: Page, self: Component | null, code: string): void | Promise<void>;
  scriptVariable(page: Page, self: Component | null, name: string): unknown;
  variable(page: Page, name: string): unknown;
}

/** @internal What sessions and a closing application need of the shared event queues. */
export interface QueueOwner {
  forget(session: Session): void;
  close(): Promise<void>;
}

/** The parts of an application that higher layers implement. `createApplication` supplies them. */
export interface WebAppParts {
  /** @internal */
  markup: MarkupEngine;
  /** @internal */
  queues: QueueOwner;
  /** @internal */
  makePush(desktop: Desktop): ServerPush;
}

/** The application: the outermost scope, and what all of its sessions share. */
export class WebApp extends Scope {
  /** An absolute path, or `undefined` for an app of richlets alone. */
  readonly root: string | undefined;
  readonly development: boolean;
  readonly language: string;
  /** @internal */
  readonly recover: boolean;
  /** @internal Starts the id of each desktop, so that one from before a restart is known as such. */
  readonly stamp = randomId(3);
  /** @internal */
  readonly errorReload: Record<number, string> | undefined;
  /** @internal */
  readonly duplicateIgnored: boolean;
  /** @internal */
  readonly titleExpressions: boolean;
  readonly limits: Limits;
  readonly log: Logger;
  readonly pageSources: PageSource[] = [];
  /** @internal */
  readonly scripts: ScriptStore;
  /** @internal */
  readonly markup: MarkupEngine;
  /** @internal By id. */
  readonly sessions = new Map<string, Session>();
  /** @internal Those whose browser has never come back, oldest first. */
  readonly newSessions = new Set<Session>();
  /** @internal By id. */
  readonly desktops = new Map<string, Desktop>();
  /** @internal */
  readonly uploads: UploadStore;
  /** @internal */
  readonly remoteAddresses: RemoteAddresses;
  /** @internal */
  readonly makePush: (desktop: Desktop) => ServerPush;
  /** @internal What WebSockets carry, once a server is attached. */
  sockets: 'push-only' | 'both-ways' | undefined;
  /** @internal */
  readonly queues: QueueOwner;
  /** @internal Present with the option `store`. */
  keeper: AppKeeper | undefined;
  /** @internal How many desktops the heap has room for. */
  capacity = Infinity;
  /** @internal What the large requests under way weigh. */
  pendingBytes = 0;
  /** @internal */
  readonly totals = { executions: 0, handlerTime: 0 };
  private listeners: readonly LifeCycleListener[];

  constructor(options: WebAppOptions, makeParts: (app: WebApp) => WebAppParts) {
    super();
    this.root = options.root === undefined ? undefined : resolve(options.root);
    this.development = options.development ?? false;
    this.language = options.language ?? '';
    this.recover = options.recover ?? true;
    this.errorReload = options.errorReload;
    this.duplicateIgnored = !!options.duplicateIgnored;
    this.titleExpressions = !!options.titleExpressions;
    this.limits = limitsWith(options.limits);
    this.log = options.logger ?? consoleLogger;
    this.listeners = options.listeners ?? [];
    this.uploads = new UploadStore(this.limits);
    this.remoteAddresses = new RemoteAddresses(options.trustProxy, this.log);
    this.scripts = new ScriptStore(this.limits.clientCodeBytes);
    ({ markup: this.markup, queues: this.queues, makePush: this.makePush } = makeParts(this));
  }

  enclosingScope(): null {
    return null;
  }

  protected isScope(kind: number): boolean {
    return kind === Scope.APPLICATION_SCOPE;
  }

  addListener(listener: LifeCycleListener): void {
    this.listeners = [...this.listeners, listener];
  }

  removeListener(listener: LifeCycleListener): void {
    this.listeners = this.listeners.filter((other) => other !== listener);
  }

  /** @internal */
  newDesktopId(): string {
    return this.stamp + randomId();
  }

  getCounters(): Counters {
    let queueDepth = 0;
    for (const { queue } of this.desktops.values()) queueDepth += queue.depth;
    return { sessions: this.sessions.size, desktops: this.desktops.size, queueDepth, ...this.totals };
  }

  hasSuspendedHandler(): boolean {
    return [...this.desktops.values()].some((desktop) => desktop.getSuspendedHandlers().length);
  }

  /** @internal Whether `announce` would tell anyone. */
  isWatched(): boolean {
    return this.listeners.length > 0;
  }

  /** @internal A listener that throws is logged, and the others still run. */
  announce(tell: (listener: LifeCycleListener) => void): void {
    for (const listener of this.listeners) {
      try {
        tell(listener);
      } catch (error) {
        this.log({ level: 'error', code: 'listener-failed', message: String(error), error });
      }
    }
  }
}
