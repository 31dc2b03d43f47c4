import { resolve } from 'node:path';
import { ScriptStore } from '../client-code/script-store.js';
import type { Counters } from '../counters.js';
import type { Execution } from '../engine/execution.js';
import { limitsWith, type Limits } from '../limits.js';
import { consoleLogger, type Logger } from '../logger.js';
import { UploadStore } from '../media/upload-store.js';
import type { PageSource } from '../page-source.js';
import { pageLoaderOf, type PageLoader } from '../pages/page-loader.js';
import { BuiltInPush, type PushOptions, type ServerPush } from '../push/server-push.js';
import { SharedQueues, type QueueBroker } from '../queues/shared-queues.js';
import type { EventQueueProvider } from '../queues/shelf.js';
import { randomId } from '../random-id.js';
import { RemoteAddresses, type TrustProxy } from '../remote-address.js';
import type { Desktop } from './desktop.js';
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
  limits?: Partial<Limits>;
  logger?: Logger;
  listeners?: LifeCycleListener[];
  /** For pages that choose none: settings of the built-in push, or a function that makes each desktop's. */
  push?: PushOptions | ((desktop: Desktop) => ServerPush);
  /** Further scopes of event queues, by name. Each gives the provider of a desktop's queues. */
  queueProviders?: Record<string, (desktop: Desktop) => EventQueueProvider>;
  /** Shares session and application queues with other processes. The application closes it. */
  broker?: QueueBroker;
  /** The proxies whose `X-Forwarded-For` `getRemoteAddr()` believes. By default, those that the host trusts. */
  trustProxy?: TrustProxy;
}

function pushMaker(push: WebAppOptions['push']): (desktop: Desktop) => ServerPush {
  if (typeof push === 'function') return push;
  const { options } = new BuiltInPush(push);
  return () => new BuiltInPush(options);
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
  readonly limits: Limits;
  readonly log: Logger;
  readonly pageSources: PageSource[] = [];
  /** @internal */
  readonly scripts: ScriptStore;
  /** @internal */
  readonly markup: PageLoader;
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
  readonly queues: SharedQueues;
  /** @internal */
  readonly queueProviders: WebAppOptions['queueProviders'];
  /** @internal How many desktops the heap has room for. */
  capacity = Infinity;
  /** @internal What the large requests under way weigh. */
  pendingBytes = 0;
  /** @internal */
  readonly totals = { executions: 0, handlerTime: 0 };
  private listeners: readonly LifeCycleListener[];

  constructor(options: WebAppOptions = {}) {
    super();
    this.root = options.root === undefined ? undefined : resolve(options.root);
    this.development = options.development ?? false;
    this.language = options.language ?? '';
    this.recover = options.recover ?? true;
    this.limits = limitsWith(options.limits);
    this.log = options.logger ?? consoleLogger;
    this.listeners = options.listeners ?? [];
    this.uploads = new UploadStore(this.limits);
    this.remoteAddresses = new RemoteAddresses(options.trustProxy, this.log);
    this.scripts = new ScriptStore(this.limits.clientCodeBytes);
    this.markup = pageLoaderOf(this);
    this.makePush = pushMaker(options.push);
    this.queueProviders = options.queueProviders;
    this.queues = new SharedQueues(this, options.broker);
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
    return [...this.desktops.values()].some((desktop) => desktop.suspended?.size);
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
