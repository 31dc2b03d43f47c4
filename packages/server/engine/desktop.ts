import type { IncomingMessage } from 'node:http';
import { quote, wrongType, ZfuseError } from '../../protocol/index.js';
import { headCommands, type HeadItem } from '../client-code/head.js';
import type { Limits } from '../limits.js';
import { isPageMoved } from '../refusal.js';
import { routeOf } from '../route-key.js';
import { Registry } from '../tree/registry.js';
import { Outbox } from '../updates/outbox.js';
import { UpdateSet } from '../updates/update-set.js';
import type { Component } from './component.js';
import { checkAccess, currentExecution } from './context.js';
import type { Event, EventListener } from './event.js';
import { Execution, handlersHolding } from './execution.js';
import { noteConnection, type DesktopKeeper, type Sequence } from './keeping.js';
import {
  addListener,
  hasListener,
  listenersNamed,
  removeListener,
  urgentEvents,
  type ListenerArguments,
  type ListenerOptions,
  type Registration,
} from './listeners.js';
import { Page } from './page.js';
import { PushControl } from './push-control.js';
import { AuResponse } from './responses.js';
import { Scope } from './scope.js';
import type { Session } from './session.js';
import type { WebApp } from './web-app.js';
import { WorkQueue } from './work-queue.js';

/** Where a desktop was opened. */
export interface DesktopAddress {
  /** The path of the first page, below `contextPath`. */
  requestPath: string;
  queryString?: string;
  /** The prefix under which the application is served, such as `/admin`, or `''`. */
  contextPath?: string;
}

/** @internal */
export interface HistoryEntry {
  /** As it was given, so perhaps relative. Absent while the address is the page's first. */
  url?: string;
  state: unknown;
}

/** Gets the changes of one desktop to its browser. All but `onUpdate` run as handlers of that desktop. */
export interface ServerPush {
  start(desktop: Desktop): void;
  /** Push was turned off, or the desktop has ended. */
  stop(): void;
  /** The desktop was recycled, so a new browser shows it. */
  resume?(): void;
  /** A request is about to be answered. */
  onPiggyback?(): void;
  /** Changes wait for the browser, which `desktop.channel.poll()` fetches there. */
  onUpdate?(): void;
  /** Takes over `Executions.schedule`. `scheduler` does the usual. */
  schedule?(task: EventListener, event: Event, scheduler: Scheduler): Promise<void> | void;
  /** Take over `Executions.activate` and `deactivate`, which do the usual when these two call them. */
  activate?(timeout: number): Promise<boolean>;
  deactivate?(stop: boolean): unknown;
}

export interface Scheduler {
  schedule(task: EventListener, event: Event): Promise<void>;
}

/** An event as the browser sent it. Nothing in it has been checked. */
export class AuRequest {
  constructor(
    readonly desktop: Desktop,
    readonly component: Component | null,
    readonly command: string,
    readonly data: unknown,
  ) {}

  getDesktop(): Desktop {
    return this.desktop;
  }
  getComponent(): Component | null {
    return this.component;
  }
  getCommand(): string {
    return this.command;
  }
  getData(): unknown {
    return this.data;
  }
}

/** Sees each event from the browser before its component does. With `true`, the event goes no further. */
export interface AuService {
  service(request: AuRequest): boolean | void;
}

/** Code that waits for a dialog or a notification. */
export interface SuspendedHandler {
  /** The event that it was handling. */
  readonly event: Event | null;
  /** The window, or the object given to `Executions.wait`. */
  readonly waitsFor: unknown;
  /** @internal */
  readonly suspension: { resolve(value: undefined): void };
  /** Makes its `await` throw an error with the code `handler-ceased`. False if it no longer waits. */
  cease(cause?: string): boolean;
}

/** @internal An open connection over which the browser gets messages unasked. `push/link` implements it. */
export interface PushLink {
  /** Whether it takes one of the few HTTP connections that a browser opens to a host. */
  readonly holdsConnection: boolean;
  acknowledge(ack: number): void;
  flush(): void;
  close(abruptly?: boolean): void;
}

/** One browser tab or frame. It runs one handler at a time. */
export class Desktop extends Scope {
  /** Unguessable, and of use only together with its session's cookie. */
  id: string;
  pages: readonly Page[] = [];
  /** With `queryString`, the address that it shows. `Router` changes both. */
  requestPath: string;
  queryString: string;
  readonly contextPath: string;
  /** @internal */
  readonly registry: Registry<Component> = new Registry<Component>(this);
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
  /** @internal Runs as a handler after each event or piece of scheduled work, and after all that those have posted. */
  declare afterHandlers?: () => unknown;
  /** @internal Present with the option `store`. */
  declare keeper?: DesktopKeeper;
  /** @internal The browser's entry of history, once that is no longer the one that the page was loaded with. */
  declare history?: HistoryEntry;
  /** Keeps the desktop when its page is left, and shows it again when the session next opens its address. */
  declare recyclable?: boolean;
  /** @internal */
  declare registrations?: readonly Registration<EventListener>[];
  /** @internal */
  declare services?: readonly AuService[];
  declare private head?: HeadItem[];
  declare private bookmark?: string;
  declare private suspended?: Set<SuspendedHandler>;
  /** The requests whose events run or wait. */
  declare private requests?: Set<IncomingMessage>;
  declare private push?: PushControl<Desktop, ServerPush>;
  declare private openLink?: PushLink;
  declare private recycleCallbacks?: (() => void)[];
  declare private destroyCallbacks?: Set<() => void>;

  constructor(
    readonly session: Session,
    address: DesktopAddress,
    id = session.webApp.newDesktopId(),
  ) {
    super();
    this.id = id;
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

  addEventListener<E = Event>(name: string, listener: EventListener<E>, options?: ListenerOptions): boolean;
  addEventListener<E = Event>(priority: number, name: string, listener: EventListener<E>): boolean;
  addEventListener(...args: ListenerArguments<EventListener>): boolean {
    return addListener(this, args, (name) => this.listenersChanged(name));
  }
  removeEventListener<E = Event>(name: string, listener: EventListener<E>): boolean {
    return removeListener(this, name, listener, () => this.listenersChanged(name));
  }
  getEventListeners(name: string): EventListener[] {
    return listenersNamed(this, name);
  }
  /** With `atOnce`, deferrable listeners do not count. */
  isListenerAvailable(name: string, atOnce = false): boolean {
    return hasListener(this, name, atOnce);
  }
  /** The events that the browser must send at once. */
  wantedEvents(): readonly string[] {
    return urgentEvents(this);
  }
  protected listenersChanged(name: string): void {
    this.noteListener(name);
  }

  addListener(service: AuService): void {
    if (typeof service?.service !== 'function')
      throw wrongType('addListener', 'an object with service(request)', service);
    this.keeper?.journal.unrepeatable(this, 'got an AuService from a handler');
    this.services = [...(this.services ?? []), service];
  }
  removeListener(service: AuService): boolean {
    const had = !!this.services?.includes(service);
    this.services = this.services?.filter((other) => other !== service);
    return had;
  }

  /** @internal Asks the browser for `onClientInfo` when a listener for it is added after the page has loaded. */
  noteListener(name: string): void {
    if (name === 'onClientInfo') this.changes?.respond(new AuResponse('clientInfo'), 'clientInfo');
  }

  /** @internal Whether an event without a target would reach any listener. */
  hasListenerAnywhere(name: string): boolean {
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
  /** @internal The first page, which a desktop has from before any of the app's code runs. */
  get mainPage(): Page {
    const page = this.getFirstPage();
    if (!page) throw new ZfuseError('no-page', 'This desktop has no page.');
    return page;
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
  get headItems(): readonly HeadItem[] {
    return this.head ?? [];
  }
  /** @internal */
  addHeadItem(item: HeadItem): void {
    const text = JSON.stringify(item);
    if (this.head?.some((other) => JSON.stringify(other) === text)) return;
    (this.head ??= []).push(item);
    if (this.drawn) for (const command of headCommands(this, item)) this.updates.prepare(command);
  }

  getBookmark(): string {
    return this.bookmark ?? '';
  }
  /** Sets the address's fragment. Going back sends `onBookmarkChange`. */
  setBookmark(name: string, replace = false): void {
    new AuResponse('bookmark', null, [name, replace]).send(this);
    this.bookmark = name;
  }
  /** @internal The browser has changed the address's fragment. */
  noteBookmark(name: string): void {
    this.bookmark = name;
  }
  /** Going back sends `onHistoryPopState`. */
  pushHistoryState(state: unknown, title = '', url?: string): void {
    new AuResponse('historyState', null, [false, state, title, url]).send(this);
    this.noteHistory(state, url);
  }
  replaceHistoryState(state: unknown, title = '', url?: string): void {
    new AuResponse('historyState', null, [true, state, title, url]).send(this);
    this.noteHistory(state, url);
  }
  /** @internal */
  noteHistory(state: unknown, url = this.history?.url): void {
    this.history = { url, state };
  }

  /**
   * Runs `work` as a handler of this desktop, when its turn comes. It may be called from anywhere; the
   * changes reach the browser by push, or else with the next reply. A failure is reported like that of any handler.
   * The promise settles once the work is done, but at once for a handler, which could else wait for itself.
   */
  schedule(work: () => unknown): Promise<void> {
    const done = this.queue.run(() => {
      if (!this.keeper) return this.runScheduled(work);
      let hasRun = false;
      const ran = this.runScheduled(() => ((hasRun = true), work()));
      return Promise.resolve(ran).then(() => void (hasRun || this.keeper?.noteDroppedWork()));
    });
    return currentExecution() ? Promise.resolve() : done;
  }

  /** @internal Takes a turn without work, which stores and sends what is pending. */
  catchUp(): void {
    this.queue.start(() => this.runScheduled());
  }

  /** @internal Runs `work`, and with a store has its result stored. The caller holds the queue. */
  turn<T>(work: () => Promise<T>, request?: Sequence): Promise<T> {
    return this.keeper ? this.keeper.turn(work, request) : work();
  }

  /** @internal Runs `work` in its turn for a request. The desktop does not expire while the client waits for that. */
  serve<T>(request: IncomingMessage | null, work: () => Promise<T>): Promise<T> {
    if (!request) return this.queue.run(work);
    (this.requests ??= new Set()).add(request);
    return this.queue.run(work).finally(() => {
      if (this.requests?.delete(request) && !this.requests.size) this.requests = undefined;
    });
  }

  /** @internal Takes the language and the route from the request that loads it. */
  noteVisit(request: IncomingMessage): void {
    this.acceptedLanguages = request.headers['accept-language'] ?? '';
    const route = routeOf(request);
    if (route) this.route = route;
  }

  /** @internal Whether a client is connected and waits for one of its handlers. */
  hasWaitingClient(): boolean {
    return [...(this.requests ?? [])].some(({ socket }) => socket && !socket.destroyed);
  }

  /** @internal The caller holds the queue. It returns a promise only where the work awaits. */
  runScheduled(work?: () => unknown): Promise<void> | void {
    if (!this.isAlive()) return undefined;
    const run = () => work && new Execution(this).run([work]);
    const held = this.keeper ? this.keeper.turn(run) : run();
    if (!held) return this.pushChanges();
    return held.then(
      () => this.pushChanges(),
      (error: unknown) => {
        if (!isPageMoved(error)) throw error;
      },
    );
  }

  /** Sends what scheduled work has changed, or else keeps it within bounds. */
  private pushChanges(): void {
    this.link?.flush();
    const isUnsent = this.keeper && this.outbox.sent < this.outbox.rid;
    if (!(this.pending || isUnsent) || !this.drawn) return;
    this.pending?.bound(this.webApp.limits.backlogUpdates);
    try {
      this.getServerPush()?.onUpdate?.();
    } catch (error) {
      this.webApp.log({ level: 'error', code: 'push-failed', message: String(error), error });
    }
  }

  /** @internal */
  get link(): PushLink | undefined {
    return this.openLink;
  }
  /** @internal A desktop has one link at most, so this closes the earlier one. */
  attachLink(link: PushLink): void {
    this.openLink?.close(true);
    this.openLink = link;
  }
  /** @internal False where another link has taken its place. */
  detachLink(link: PushLink): boolean {
    if (this.openLink !== link) return false;
    this.openLink = undefined;
    return true;
  }

  /**
   * Turns push on, with the application's kind or the given one, or off. It stays on until each `enabler` that
   * turned it on has turned it off. Returns whether it was on before.
   */
  enableServerPush(push: boolean | ServerPush | null, enabler?: unknown): boolean {
    this.checkAccess();
    const wasEnabled = this.isServerPushEnabled();
    if (push) noteConnection(this);
    if (push)
      (this.push ??= new PushControl<Desktop, ServerPush>(this, this.webApp.makePush)).hold(
        enabler,
        push === true ? undefined : push,
      );
    else this.push?.release(enabler);
    return wasEnabled;
  }
  isServerPushEnabled(): boolean {
    return !!this.push?.current;
  }
  getServerPush(): ServerPush | null {
    return this.push?.current ?? null;
  }

  /** @internal Runs `callback` as a handler each time that a new browser takes the desktop over. */
  whenRecycled(callback: () => void): void {
    (this.recycleCallbacks ??= []).push(callback);
  }

  /** @internal Hands it to a new browser. The new id shuts out the earlier browser, and its late unload request. */
  recycle(execution: Execution): Promise<void> | void {
    const { webApp } = this;
    webApp.desktops.delete(this.id);
    this.id = webApp.newDesktopId();
    webApp.desktops.set(this.id, this);
    this.link?.close();
    this.outbox = new Outbox();
    return execution.run(this.recycleCallbacks ?? []);
  }

  /** @internal */
  addSuspended(handler: SuspendedHandler): void {
    (this.suspended ??= new Set()).add(handler);
  }
  /** @internal */
  removeSuspended(handler: SuspendedHandler): void {
    this.suspended?.delete(handler);
  }
  getSuspendedHandlers(): SuspendedHandler[] {
    return [...(this.suspended ?? [])];
  }

  /** Calls `callback` when the desktop is destroyed. Returns the function that cancels this. */
  whenDestroyed(callback: () => void): () => void {
    (this.destroyCallbacks ??= new Set()).add(callback);
    return () => this.destroyCallbacks?.delete(callback);
  }

  /** @internal Ends the desktop with a log line. Merely dropping its changes would leave the page wrong, and the user would not know. */
  endOverLimit(limit: keyof Limits, reason: string): void {
    this.pending = undefined;
    if (!this.isAlive()) return;
    const message = `A desktop was ended, as ${reason}: limits.${limit} is ${this.webApp.limits[limit]}.`;
    this.webApp.log({ level: 'warn', code: 'over-limit', message, path: this.requestPath });
    this.drawn = false;
    this.link?.close(true);
    this.destroy();
  }

  /** @internal Takes it out of this process, and tells its browser nothing. Unless a store has it, that is its end. */
  unload(): void {
    if (!this.keeper?.isStored || !this.isAlive()) return this.destroy();
    this.link?.close();
    this.end(true);
  }

  /** Ends the desktop, after the handler that is running. Its browser is told that the page has expired. */
  destroy(): void {
    this.end(false);
  }

  private end(isUnloaded: boolean): void {
    if (!this.session.desktops.delete(this)) return;
    this.webApp.desktops.delete(this.id);
    this.keeper?.end(isUnloaded);
    for (const handler of handlersHolding(this)) handler.limitTime();
    if (!this.queue.depth && !this.suspended?.size && !this.destroyCallbacks && !this.webApp.isWatched())
      return;
    const end = () => {
      for (const handler of this.getSuspendedHandlers()) handler.cease('The desktop is gone.');
      this.webApp.announce((listener) => listener.desktopCleanup?.(this));
    };
    void this.queue.run(() => new Execution(this).run([end, ...(this.destroyCallbacks ?? [])]));
  }
}
