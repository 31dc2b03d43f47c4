import type { IncomingMessage } from 'node:http';
import { isScriptUrl, quote, timerDelay, ZfuseError } from '../../protocol/index.js';
import { entriesOf, runSteps, type Arguments, type Entries, type Steps } from '../../zuml/index.js';
import { isPending } from './awaited.js';
import type { Component } from './component.js';
import { currentHandler, runAs } from './context.js';
import type { Desktop } from './desktop.js';
import { dispatch, type Event } from './event.js';
import { logFailure } from './failures.js';
import type { Page, VariableResolver } from './page.js';
import { AuResponse, WrongValueException, WrongValuesException } from './responses.js';
import { Scope } from './scope.js';
import type { Session } from './session.js';

interface Job {
  priority: number;
  run(): Promise<void> | undefined;
}

/** Where components go, and what their markup reads as `arg`. Without a parent they are roots of the page. */
export type Placement =
  | [parent?: Component | Page | null, arg?: Arguments]
  | [parent: Component | Page | null, before: Component | null, arg: Arguments]
  | [
      parent: Component | Page | null,
      before: Component | null,
      resolver: VariableResolver | null,
      arg?: Arguments,
    ];

/** Markup that has been read and checked, and can be made into components again and again. */
export interface PageDefinition {
  readonly path: string;
}

/** @internal */
export type MarkupSource = { path: string } | { text: string } | { definition: PageDefinition };

export const isResolver = (value: unknown): value is VariableResolver =>
  typeof value === 'function' || typeof Object(value).resolveVariable === 'function';

/** One turn of a desktop: the loading of its page, a request's events, or scheduled work. */
export class Execution extends Scope {
  /** @internal Whether it holds the desktop. */
  active = false;
  /** @internal No further listener runs. */
  declare voided?: boolean;
  /** @internal Where a page that is loading sends its browser instead. */
  declare redirect?: string;
  /** @internal What stopped a page from loading. */
  declare failure?: { error: unknown };
  /** @internal Components whose changes the browser is not told. */
  declare muted?: Set<Component>;
  /** @internal Of the markup that is being made into components: its arguments, its file and its depth. */
  declare arg?: Entries;
  /** @internal */
  declare composedPath?: string;
  /** @internal */
  declare nesting?: number;
  /** @internal The sum of the depths of the files that are open. */
  declare openLevels?: number;
  /** @internal */
  declare eventId?: string;
  declare private jobs?: (Job | undefined)[];
  declare private nextJob?: number;

  constructor(
    readonly desktop: Desktop,
    /** `null` in scheduled work. */
    readonly request: IncomingMessage | null = null,
  ) {
    super();
  }

  get session(): Session {
    return this.desktop.session;
  }
  enclosingScope(): Desktop {
    return this.desktop;
  }
  protected isScope(kind: number): boolean {
    return kind === Scope.REQUEST_SCOPE;
  }

  getDesktop(): Desktop {
    return this.desktop;
  }
  getSession(): Session {
    return this.session;
  }
  /**
   * Names the browser's event that is being handled, or is `null` where there is none. An event that was cut off with its
   * process runs again under the same id, so a handler can store it with its own writes, and skip those the second time.
   */
  getEventId(): string | null {
    return this.eventId ?? null;
  }
  getNativeRequest(): IncomingMessage | null {
    return this.request;
  }
  /** The query of the desktop's address. */
  get parameters(): URLSearchParams {
    return new URLSearchParams(this.desktop.queryString);
  }
  getParameter(name: string): string | null {
    return this.parameters.get(name);
  }
  getParameterValues(name: string): string[] {
    return this.parameters.getAll(name);
  }
  getHeader(name: string): string | null {
    const headers = this.request?.headers ?? {};
    const asked = name.toLowerCase();
    // HTTP/2 has its own name for the host.
    const key = asked === 'host' && !headers.host ? ':authority' : asked;
    return Object.hasOwn(headers, key) ? String(headers[key]) : null;
  }
  /** The client's address, behind the proxies that the option `trustProxy` or the host trusts. */
  getRemoteAddr(): string | null {
    return this.request && this.desktop.webApp.remoteAddresses.of(this.request);
  }
  /** As `session.getUser`. */
  getUserPrincipal(): unknown {
    return this.session.getUser();
  }
  getContextPath(): string {
    return this.desktop.contextPath;
  }
  /** Puts the application's prefix before a path that starts with one `/`. */
  encodeURL(url: string): string {
    return this.desktop.encodeURL(url);
  }
  /** False while the page loads. */
  isAsyncUpdate(): boolean {
    return this.desktop.drawn;
  }
  isVoided(): boolean {
    return !!this.voided;
  }

  /** The arguments of the markup that is being made into components, for its composers. */
  getArg(): Entries {
    return this.arg ?? entriesOf(null);
  }
  /** Returns the first of the file's top components. Where the file awaits, the result is a promise: await it. */
  createComponents<T extends Component = Component>(
    path: string | PageDefinition,
    ...placement: Placement
  ): T {
    const from = typeof path === 'string' ? { path } : { definition: path };
    return this.desktop.webApp.markup.createComponents(from, placement) as T;
  }
  getPageDefinition(path: string): PageDefinition {
    return this.desktop.webApp.markup.define({ path });
  }
  getPageDefinitionDirectly(text: string): PageDefinition {
    return this.desktop.webApp.markup.define({ text });
  }
  /** The same for markup given as text. That is code, so never build it from what a user sent. */
  createComponentsDirectly<T extends Component = Component>(
    text: string,
    ...placement: Placement | [extension: string, ...Placement]
  ): T {
    const hasExtension =
      typeof placement[0] === 'string' ||
      (placement[0] === null && placement.length > 2 && !isResolver(placement[2]));
    return this.desktop.webApp.markup.createComponents(
      { text },
      placement.slice(+hasExtension) as Placement,
    ) as T;
  }

  /** A later response with the same key and component replaces an earlier one. Higher priorities go first. */
  addAuResponse(...args: [AuResponse] | [key: string | null, AuResponse, priority?: number]): void {
    if (args.length === 1) args[0].send(this.desktop);
    else args[1].send(this.desktop, args[0], args[2]);
  }

  /** Without a URL the page reloads. Unless another window is the target, no further listener runs. */
  sendRedirect(url: string | null, target?: string | null): void {
    if (url && isScriptUrl(url))
      throw new ZfuseError('script-url', `The redirect to ${quote(url)} is refused, as it can run code.`);
    const address = this.encodeURL(url ?? '');
    if (!target) this.voided = true;
    if (!target && address && !this.desktop.drawn) this.redirect = address;
    else this.addAuResponse(new AuResponse('redirect', null, target ? [address, target] : [address]));
  }

  /** Drops what is pending and ends the desktop, since its browser no longer matches. The user is told why. */
  abort(reason = 'This page was stopped. Reload it to go on.'): void {
    this.voided = true;
    this.desktop.pending = undefined;
    this.addAuResponse(new AuResponse('obsolete', null, [reason]));
    this.desktop.drawn = false;
    this.desktop.destroy();
  }

  postEvent(event: Event, priority = 0, target = event.target): void {
    this.postHandler(
      () => (this.voided ? undefined : dispatch(this.desktop, event, target)),
      event,
      priority,
    );
  }

  /**
   * @internal Calls the listeners of a browser's event, in the handler that has just admitted it. Where taking
   * the event's state posted work, such as the refresh of a model's rows, the event waits behind that work.
   */
  deliver(event: Event, target = event.target): Promise<void> | void {
    const handler = currentHandler();
    if (this.jobs || this.voided || !handler) return this.postEvent(event, 0, target);
    handler.event = event;
    return dispatch(this.desktop, event, target);
  }

  /** @internal Queues `work` to run as a handler of its own, after the running one. */
  postHandler(work: () => unknown, event: Event | null = null, priority = 0): void {
    this.post(() => new Handler(this, event).start(work), priority);
  }

  /** @internal Queues a job to follow the running handler. */
  post(run: Job['run'], priority = 0): void {
    const job = { priority, run };
    const { jobs } = this;
    if (!jobs) return void (this.jobs = [job]);
    const most = this.desktop.webApp.limits.postedEvents;
    if (jobs.length >= most) {
      const message = `Handlers keep posting events to each other: limits.postedEvents is ${most}. Break the loop.`;
      throw new ZfuseError('too-many-events', message);
    }
    let index = jobs.length;
    while (index > (this.nextJob ?? 0) && (jobs[index - 1]?.priority ?? Infinity) < priority) index--;
    jobs.splice(index, 0, job);
  }

  /** @internal A handler threw. Its desktop lives on, unless its page was still loading. */
  fail(error: unknown): void {
    const { desktop } = this;
    if (error instanceof ZfuseError && error.code === 'handler-ceased') return;
    if (this.active && !desktop.drawn && desktop.isAlive()) {
      this.failure ??= { error };
      this.voided = true;
    } else if (error instanceof WrongValueException) {
      const all = error instanceof WrongValuesException ? error.exceptions : [error];
      for (const exception of all) desktop.updates.respond(responseTo(exception));
    } else {
      const message = logFailure(desktop.webApp, desktop.requestPath, error);
      desktop.updates.respond(new AuResponse('alert', null, [message, null, 'error']), 'failure');
    }
  }

  /**
   * @internal Runs each piece of work as a handler, followed by what it posts. The caller holds the queue.
   * It returns a promise only where a handler awaits.
   */
  run(works: Iterable<() => unknown>): Promise<void> | void {
    return runSteps(this.steps(works));
  }

  private takeJob(): Job | undefined {
    const { jobs, nextJob = 0 } = this;
    const job = jobs?.[nextJob];
    if (!job) return undefined;
    // Cleared, so that a long chain of events does not keep each of them.
    jobs[nextJob] = undefined;
    this.nextJob = nextJob + 1;
    return job;
  }

  /** Runs `work` as a handler, and then what it posts. */
  private *handle(work: () => unknown): Steps {
    let held = new Handler(this, null).start(work);
    if (held) yield held;
    for (let job; (job = this.takeJob());) {
      held = job.run();
      if (held) yield held;
    }
    this.jobs = this.nextJob = undefined;
  }

  private *steps(works: Iterable<() => unknown>): Steps {
    const { webApp } = this.desktop;
    const start = performance.now();
    this.active = true;
    try {
      webApp.announce((listener) => listener.executionInit?.(this));
      for (const work of works) {
        yield* this.handle(work);
        if (this.desktop.afterHandlers) yield* this.handle(this.desktop.afterHandlers);
      }
      webApp.announce((listener) => listener.executionCleanup?.(this));
    } finally {
      this.active = false;
      webApp.totals.executions++;
      webApp.totals.handlerTime += performance.now() - start;
    }
  }
}

function responseTo({ component, message }: WrongValueException): AuResponse {
  return component?.desktop
    ? new AuResponse('wrongValue', component, [component, message])
    : new AuResponse('alert', null, [message, null, 'warning']);
}

/** By desktop, the handlers that hold it while they await something. */
const holders = new WeakMap<Desktop, Set<Handler>>();

export const handlersHolding = (desktop: Desktop): Iterable<Handler> => holders.get(desktop) ?? [];

/** One run of an app's code. It holds the desktop until it ends or awaits a dialog. */
export class Handler {
  readonly desktop: Desktop;
  execution: Execution | null;
  /** Its function has returned, though asynchronous code that it started may go on. */
  ended = false;
  /** How many suspensions it awaits. */
  waits = 0;
  private release: (() => void) | undefined;
  private heldSince = 0;
  private deadline: NodeJS.Timeout | undefined;

  constructor(
    execution: Execution,
    public event: Event | null,
  ) {
    this.desktop = execution.desktop;
    this.execution = execution;
  }

  /** Returns a promise only where the handler still holds the desktop. */
  start(work: () => unknown): Promise<void> | undefined {
    const first = this.execution;
    const fail = (error: unknown) => (this.execution ?? first)?.fail(error);
    try {
      const result = runAs(this, work);
      if (isPending(result)) {
        const end = () => {
          this.ended = true;
          this.release?.();
        };
        Promise.resolve(result).then(end, (error) => (fail(error), end()));
        return this.hold();
      }
    } catch (error) {
      fail(error);
    }
    this.ended = true;
    return undefined;
  }

  suspend(): void {
    this.waits++;
    this.execution = null;
    this.release?.();
  }

  /** Moves the handler into `execution`, where `wake` lets it go on. */
  resume(execution: Execution, wake: () => void): Promise<void> {
    this.waits--;
    this.execution = execution;
    const held = this.hold();
    const { release } = this;
    wake();
    // Nothing would say when such code is done, so it keeps the desktop until it first waits for I/O.
    if (this.ended || this.waits) setImmediate(() => release?.());
    return held;
  }

  /** The desktop has ended. Its clean-up waits for this handler, but no longer than a desktop may idle. */
  limitTime(): void {
    const { desktopTimeout, sessionTimeout } = this.desktop.webApp.limits;
    const left = this.heldSince + Math.min(desktopTimeout, sessionTimeout) - Date.now();
    this.deadline ??= setTimeout(() => this.abandon(), timerDelay(Math.max(left, 0))).unref();
  }

  toString(): string {
    const { event, desktop } = this;
    if (event) return `The handler of ${event.name}${event.target ? ` for ${event.target}` : ''}`;
    return desktop.drawn ? 'Scheduled work' : 'A script or composer of the loading page';
  }

  /** Resolves when the handler lets the desktop go. */
  private hold(): Promise<void> {
    const { desktop } = this;
    const holding = holders.get(desktop) ?? new Set();
    holders.set(desktop, holding.add(this));
    this.heldSince = Date.now();
    if (!desktop.isAlive()) this.limitTime();
    return new Promise((resolve) => {
      this.release = () => {
        if (holding.delete(this) && !holding.size) holders.delete(desktop);
        clearTimeout(this.deadline);
        this.deadline = undefined;
        resolve();
      };
    });
  }

  private abandon(): void {
    const { webApp, requestPath: path } = this.desktop;
    const seconds = Math.round((Date.now() - this.heldSince) / 1000);
    const message = `${this} was given up: it has awaited something for ${seconds} s, and its desktop has ended.`;
    webApp.log({ level: 'warn', code: 'handler-hung', message, path });
    if (this.execution) this.execution.voided = true;
    this.execution = null;
    this.release?.();
  }
}
