import type { IncomingMessage } from 'node:http';
import { isScriptUrl, quote, ZfuseError } from '../../protocol/index.js';
import { entriesOf, runSteps, type Arguments, type Entries, type Steps } from '../../zuml/index.js';
import type { Component } from '../components/component.js';
import { reportStrayFields } from '../components/stray-fields.js';
import { dispatch } from '../events/dispatch.js';
import type { Event } from '../events/event.js';
import type { Desktop } from '../scopes/desktop.js';
import type { Page } from '../scopes/page.js';
import { Scope } from '../scopes/scope.js';
import type { Session } from '../scopes/session.js';
import { reportFailure } from './failures.js';
import { Handler } from './handler.js';
import { AuResponse } from './responses.js';

interface Job {
  priority: number;
  run(): Promise<void> | undefined;
}

/** Where components go, and what their markup reads as `arg`. Without a parent they are roots of the page. */
export type Placement =
  | [parent?: Component | Page | null, arg?: Arguments]
  | [parent: Component | Page | null, before: Component | null, arg: Arguments];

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
  /** @internal Components that the browser disabled in this request. */
  declare disabledByBrowser?: Set<Component>;
  declare private jobs?: (Job | undefined)[];
  declare private nextJob?: number;
  declare private query?: URLSearchParams;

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
  getNativeRequest(): IncomingMessage | null {
    return this.request;
  }
  /** The query of the address that opened the desktop. */
  get parameters(): URLSearchParams {
    return (this.query ??= new URLSearchParams(this.desktop.queryString));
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
  /** What the `authenticate` hook returned. */
  getUserPrincipal(): unknown {
    return this.session.user ?? null;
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
  createComponents<T extends Component = Component>(path: string, ...placement: Placement): T {
    return this.desktop.webApp.markup.createComponents({ path }, placement) as T;
  }
  /** The same for markup given as text. That is code, so never build it from what a user sent. */
  createComponentsDirectly<T extends Component = Component>(
    text: string,
    ...placement: Placement | [extension: string, ...Placement]
  ): T {
    const hasExtension = typeof placement[0] === 'string' || (placement[0] === null && placement.length > 2);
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
    const listen = () => dispatch(this.desktop, event, target);
    this.post(() => (this.voided ? undefined : new Handler(this, event).start(listen)), priority);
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
    while (index > (this.nextJob ?? 0) && jobs[index - 1]!.priority < priority) index--;
    jobs.splice(index, 0, job);
  }

  /** @internal */
  fail(error: unknown): void {
    reportFailure(this, error);
  }

  /**
   * @internal Runs each piece of work as a handler, followed by what it posts. The caller holds the queue.
   * It returns a promise only where a handler awaits.
   */
  run(works: readonly (() => unknown)[]): Promise<void> | void {
    return runSteps(this.steps(works));
  }

  private *steps(works: readonly (() => unknown)[]): Steps {
    const { webApp } = this.desktop;
    const start = performance.now();
    this.active = true;
    try {
      webApp.announce((listener) => listener.executionInit?.(this));
      for (const work of works) {
        let held = new Handler(this, null).start(work);
        if (held) yield held;
        for (this.nextJob = 0; this.nextJob < (this.jobs?.length ?? 0);) {
          const job = this.jobs![this.nextJob]!;
          // A long chain of events must not keep each of them.
          this.jobs![this.nextJob++] = undefined;
          held = job.run();
          if (held) yield held;
        }
        this.jobs = undefined;
      }
      webApp.announce((listener) => listener.executionCleanup?.(this));
      if (webApp.development) reportStrayFields(this.desktop);
    } finally {
      this.active = false;
      webApp.totals.executions++;
      webApp.totals.handlerTime += performance.now() - start;
    }
  }
}
