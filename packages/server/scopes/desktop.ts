import type { IncomingMessage } from 'node:http';
import { quote, ZfuseError } from '../../protocol/index.js';
import type { Component } from '../components/component.js';
import { checkAccess, currentExecution, type Activation } from '../engine/context.js';
import type { Echo } from '../events/events.js';
import { Execution } from '../engine/execution.js';
import type { Handler } from '../engine/handler.js';
import { headCommands } from '../engine/head-resources.js';
import { Outbox } from '../engine/outbox.js';
import { Registry } from '../engine/registry.js';
import { AuResponse } from '../engine/responses.js';
import type { SuspendedHandler } from '../engine/suspension.js';
import { UpdateSet } from '../engine/update-set.js';
import { WorkQueue } from '../engine/work-queue.js';
import { EventScope } from '../events/event-scope.js';
import type { Limits } from '../limits.js';
import type { Transfers } from '../media/transfers.js';
import { PushControl, pushChanges } from '../push/control.js';
import type { Link } from '../push/link.js';
import type { ServerPush } from '../push/server-push.js';
import type { Mailbox } from '../queues/mailbox.js';
import type { HeadItem } from './head.js';
import { Page } from './page.js';
import { Scope } from './scope.js';
import type { Session } from './session.js';
import type { WebApp } from './web-app.js';

/** Where a desktop was opened. */
export interface DesktopAddress {
  /** The path of the first page, below `contextPath`. */
  requestPath: string;
  queryString?: string;
  /** The prefix under which the application is served, such as `/admin`, or `''`. */
  contextPath?: string;
}

/** One browser tab or frame. It runs one handler at a time. */
export class Desktop extends EventScope {
  /** Unguessable, and of use only together with its session's cookie. */
  id: string;
  pages: readonly Page[] = [];
  readonly requestPath: string;
  readonly queryString: string;
  readonly contextPath: string;
  /** @internal */
  readonly registry: Registry = new Registry(this);
  /** @internal */
  readonly queue = new WorkQueue();
  /** @internal */
  outbox = new Outbox();
  /** @internal What the browser has yet to be told. */
  pending: UpdateSet | undefined;
  /** @internal Whether a browser shows it. Before that, changes need no record. */
  drawn = false;
  /** @internal */
  lastUsed = Date.now();
  /** @internal The `Accept-Language` of the request that loaded it. */
  acceptedLanguages = '';
  /** @internal The key by which a proxy finds this server. */
  declare route?: string;
  /** @internal */
  declare head?: HeadItem[];
  /** @internal */
  declare suspended?: Set<SuspendedHandler>;
  /** @internal Windows that float above the page, from the bottom up. */
  declare layers?: Component[];
  /** @internal The `seq` of the last request that may bring what the user did before the top layer showed. */
  declare layerSeq?: number;
  /** @internal Events that the browser was asked to send back, by token. */
  declare echoes?: Map<string, Echo>;
  /** @internal Files on their way to or from the browser. */
  declare transfers?: Transfers;
  /** @internal */
  declare currentBookmark?: string;
  /** Keeps the desktop when its page is left, and shows it again when the session next opens its address. */
  declare recyclable?: boolean;
  /** @internal Its browser has left, and it waits to be recycled. */
  declare parked?: boolean;
  /** @internal */
  declare push?: PushControl;
  /** @internal */
  declare link?: Link;
  /** @internal */
  declare mailbox?: Mailbox;
  /** @internal */
  declare activated?: Activation;
  /** @internal */
  declare resumptions?: (() => void)[];
  /** @internal Handlers that hold the desktop while they await something. */
  declare holders?: Set<Handler>;
  /** @internal The requests whose events run or wait. */
  declare callers?: Set<IncomingMessage>;
  /** @internal The `seq` of the last request with an event of a user's, by its target. */
  declare lastHeard?: WeakMap<Component, number>;
  declare private endings?: Set<() => void>;

  constructor(
    readonly session: Session,
    address: DesktopAddress,
  ) {
    super();
    this.id = session.webApp.newDesktopId();
    this.requestPath = address.requestPath;
    this.queryString = address.queryString ?? '';
    this.contextPath = address.contextPath ?? '';
    session.desktops.add(this);
    this.webApp.desktops.set(this.id, this);
  }

  get webApp(): WebApp {
    return this.session.webApp;
  }
  /** @internal */
  get updates(): UpdateSet {
    return (this.pending ??= new UpdateSet(this));
  }
  /** @internal The update set, once there is a browser to update. */
  get changes(): UpdateSet | undefined {
    return this.drawn ? this.updates : undefined;
  }

  enclosingScope(): Session {
    return this.session;
  }
  protected isScope(kind: number): boolean {
    return kind === Scope.DESKTOP_SCOPE;
  }
  override checkAccess(): void {
    checkAccess(this, 'This desktop');
  }
  protected override listenersChanged(name: string): void {
    this.noteListener(name);
  }

  /** @internal A browser describes itself only when asked, so a listener that comes late has to ask. */
  noteListener(name: string): void {
    if (name === 'onClientInfo') this.changes?.respond(new AuResponse('clientInfo'), 'clientInfo');
  }

  /** @internal Whether an event without a target would reach any listener. */
  isHeard(name: string): boolean {
    if (this.isListenerAvailable(name)) return true;
    for (const page of this.pages) {
      if (page.isListenerAvailable(name)) return true;
      for (let root = page.firstLink; root; root = root.nextLink)
        if (root.isListenerAvailable(name)) return true;
    }
    return false;
  }

  /** @internal Puts the application's prefix before a path that starts with one `/`. */
  encodeURL(url: string): string {
    return this.contextPath && /^\/(?![/\\])/.test(url) ? this.contextPath + url : url;
  }

  getId(): string {
    return this.id;
  }
  getSession(): Session {
    return this.session;
  }
  getWebApp(): WebApp {
    return this.webApp;
  }
  getRequestPath(): string {
    return this.requestPath;
  }
  getQueryString(): string {
    return this.queryString;
  }
  isAlive(): boolean {
    return this.session.desktops.has(this);
  }
  getComponentByUuidIfAny(uuid: string): Component | null {
    return this.registry.find(uuid) ?? null;
  }
  getComponents(): Component[] {
    return this.registry.all();
  }
  invalidate(): void {
    this.getFirstPage()?.invalidate();
  }

  getPages(): readonly Page[] {
    return this.pages;
  }
  getFirstPage(): Page | null {
    return this.pages[0] ?? null;
  }
  getPageIfAny(id: string): Page | null {
    return this.pages.find((page) => page.id === id || page.uuid === id) ?? null;
  }
  getPage(id: string): Page {
    const page = this.getPageIfAny(id);
    if (!page) throw new ZfuseError('no-page', `This desktop has no page with the id ${quote(id)}.`);
    return page;
  }

  /**
   * Makes a page. Each but the first has an `owner`, a childless component that shows its roots. The page
   * replaces the owner's earlier one, and is removed when the owner is detached.
   */
  addPage(requestPath: string, owner: Component | null = null): Page {
    if (owner?.ownedPage) this.removePage(owner.ownedPage);
    const page = new Page(this, this.registry.nextUuid(), requestPath, owner);
    if (owner) owner.ownedPage = page;
    this.pages = this.pages.toSpliced(this.pages.length, 0, page);
    return page;
  }

  removePage(page: Page): void {
    page.removeComponents();
    if (page.owner?.ownedPage === page) page.owner.ownedPage = undefined;
    this.pages = this.pages.filter((other) => other !== page);
  }

  /** @internal */
  addHeadItem(item: HeadItem): void {
    const text = JSON.stringify(item);
    if (this.head?.some((other) => JSON.stringify(other) === text)) return;
    (this.head ??= []).push(item);
    if (this.drawn) for (const command of headCommands(this, item)) this.updates.prepare(command);
  }

  getBookmark(): string {
    return this.currentBookmark ?? '';
  }
  /** Sets the address's fragment. Going back sends `onBookmarkChange`. */
  setBookmark(name: string, replace = false): void {
    new AuResponse('bookmark', null, [name, replace]).send(this);
    this.currentBookmark = name;
  }
  /** Going back sends `onHistoryPopState`. */
  pushHistoryState(state: unknown, title = '', url?: string): void {
    new AuResponse('historyState', null, [false, state, title, url]).send(this);
  }
  replaceHistoryState(state: unknown, title = '', url?: string): void {
    new AuResponse('historyState', null, [true, state, title, url]).send(this);
  }

  /**
   * Runs `work` as a handler of this desktop, when its turn comes. It may be called from anywhere; the
   * changes reach the browser by push, or else with the next reply. A failure is reported like that of any handler.
   * The promise settles once the work is done, but at once for a handler, which could else wait for itself.
   */
  schedule(work: () => unknown): Promise<void> {
    const done = this.queue.run(() => this.runScheduled(work));
    return currentExecution() ? Promise.resolve() : done;
  }

  /** @internal Runs `work` in its turn for a request. The desktop does not expire while the client waits for that. */
  serve<T>(request: IncomingMessage | null, work: () => Promise<T>): Promise<T> {
    if (!request) return this.queue.run(work);
    (this.callers ??= new Set()).add(request);
    return this.queue.run(work).finally(() => {
      if (this.callers?.delete(request) && !this.callers.size) this.callers = undefined;
    });
  }

  /** @internal The caller holds the queue. It returns a promise only where the work awaits. */
  runScheduled(work: () => unknown): Promise<void> | void {
    if (!this.isAlive()) return undefined;
    const held = new Execution(this).run([work]);
    return held ? held.then(() => pushChanges(this)) : pushChanges(this);
  }

  /**
   * Turns push on, with the application's kind or the given one, or off. It stays on until each `enabler` that
   * turned it on has turned it off. Returns whether it was on before.
   */
  enableServerPush(push: boolean | ServerPush | null, enabler?: unknown): boolean {
    this.checkAccess();
    const wasEnabled = this.isServerPushEnabled();
    if (push) (this.push ??= new PushControl(this)).hold(enabler, push === true ? undefined : push);
    else this.push?.release(enabler);
    return wasEnabled;
  }
  isServerPushEnabled(): boolean {
    return !!this.push?.current;
  }
  getServerPush(): ServerPush | null {
    return this.push?.current ?? null;
  }

  /** @internal Runs `resumption` as a handler each time that a new browser takes the desktop over. */
  whenRecycled(resumption: () => void): void {
    (this.resumptions ??= []).push(resumption);
  }

  getSuspendedHandlers(): SuspendedHandler[] {
    return [...(this.suspended ?? [])];
  }

  /** Calls `ending` when the desktop is destroyed. Returns the function that cancels this. */
  whenDestroyed(ending: () => void): () => void {
    (this.endings ??= new Set()).add(ending);
    return () => this.endings?.delete(ending);
  }

  /** @internal Ends the desktop with a log line. To drop what waits for it would leave the page wrong without a word. */
  endOverLimit(limit: keyof Limits, reason: string): void {
    if (!this.isAlive()) return;
    const message = `A desktop was ended, as ${reason}: limits.${limit} is ${this.webApp.limits[limit]}.`;
    this.webApp.log({ level: 'warn', code: 'over-limit', message, path: this.requestPath });
    this.drawn = false;
    this.pending = undefined;
    this.link?.close(true);
    this.destroy();
  }

  /** Ends the desktop, after the handler that is running. Its browser is told that the page has expired. */
  destroy(): void {
    if (!this.session.desktops.delete(this)) return;
    this.webApp.desktops.delete(this.id);
    for (const handler of this.holders ?? []) handler.limitTime();
    if (!this.queue.depth && !this.suspended?.size && !this.endings && !this.webApp.isWatched()) return;
    const end = () => {
      for (const handler of this.getSuspendedHandlers()) handler.cease('The desktop is gone.');
      this.webApp.announce((listener) => listener.desktopCleanup?.(this));
    };
    void this.queue.run(() => new Execution(this).run([end, ...(this.endings ?? [])]));
  }
}
