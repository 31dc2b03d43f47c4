import { timerDelay, ZfuseError, type Message, type Mount, type Request } from '../../protocol/index.js';
import { attempt, report } from '../errors.js';
import type { ZkEvent } from '../events/event.js';
import { pressEnded } from '../events/press.js';
import { zWatch } from '../events/watch.js';
import type { Desktop } from '../mount/desktop.js';
import { showProgress } from '../notices/progress.js';
import { texts } from '../notices/texts.js';
import { runCommands } from './commands.js';
import { offerFailure, RequestFailure, showFailure } from './failure.js';
import { httpTransport } from './http.js';
import { Inbox } from './inbox.js';
import { EventQueue, stateOf, toMessage, type Queued } from './queue.js';
import { backoff, withRetries, withTimeout } from './retry.js';
import type { Transport } from './transport.js';
import { formValues } from './values.js';
import { afterResponse, settings, zAu } from './zau.js';

const GAP_ASKS = 4;

/** The line between a desktop and its server: one request at a time, and messages in order. */
export class Channel {
  transport: Transport = httpTransport;
  /** Unique to this mount, for `Idempotency-Key`. */
  readonly key = crypto
    .getRandomValues(new Uint32Array(4))
    .reduce((key, part) => key + part.toString(36), '');
  readonly queue = new EventQueue();
  readonly inbox = new Inbox(
    (message, cause) => this.#apply(message, cause),
    () => this.#watchForGap(),
  );
  readonly #controller = new AbortController();
  /** Aborts when the desktop is unmounted or the server has dropped it. */
  readonly signal = this.#controller.signal;
  /** Whether the latest request has failed. */
  hasFailed = false;
  /** @internal Called when the user has been told that the desktop is gone, with the events that got no answer. */
  declare onGone: ((failure: RequestFailure, events: ZkEvent[]) => void) | undefined;
  #seq = 0;
  #inFlight: Queued[] | undefined;
  /** The waiting events are to go as soon as the line is free. */
  #isDue = false;
  #timers: ReturnType<typeof setTimeout>[] = [];
  #polls: (() => void)[] = [];
  #whenAnswered: (() => void)[] = [];
  #gapAsks = 0;
  #gapTimer: ReturnType<typeof setTimeout> | undefined;
  #withdrawNotice: (() => void) | undefined;

  constructor(
    private readonly desktop: Desktop,
    /** @internal */
    readonly options: Pick<Mount, 'values' | 'timeout' | 'desktop'>,
  ) {
    desktop.signal.addEventListener('abort', () => {
      this.#close();
      this.#withdrawNotice?.();
    });
  }

  /** True while an event is about to go or awaits its reply, or commands are waiting to run. */
  get isProcessing(): boolean {
    const hasEvents = this.#isDue || this.#timers.length > 0 || !!this.#inFlight?.length;
    return !this.signal.aborted && (hasEvents || this.inbox.isBusy);
  }

  /** A negative timeout waits for the next request. Without one, the events of one task go together. */
  send(event: ZkEvent, timeout = 0, ahead = false): void {
    if (this.signal.aborted || !this.desktop.url) return;
    const deferred = timeout < 0 || !!event.opts.defer;
    this.queue.add(event, deferred, ahead);
    const makeDue = () => {
      this.#isDue = true;
      queueMicrotask(() => this.#next());
    };
    if (deferred) return;
    if (timeout > 0) this.#timers.push(setTimeout(makeDue, timerDelay(timeout)));
    else makeDue();
  }

  /** Asks for news with a request that needs no events. Resolves when it is over, however it went. */
  poll(): Promise<void> {
    if (this.signal.aborted || !this.desktop.url) return Promise.resolve();
    return new Promise((resolve) => {
      this.#polls.push(resolve);
      this.#next();
    });
  }

  /** Takes messages that came outside a reply. */
  receive(messages: readonly Message[]): void {
    if (!this.signal.aborted) this.inbox.accept(messages);
  }

  /** Calls `callback` when the events that are about to go are answered, before the commands run, or have failed. */
  whenAnswered(callback: () => void): void {
    if (this.#isDue || this.#timers.length) this.#whenAnswered.push(callback);
    else attempt(callback);
  }

  /** Tells the app or the user of a failure. A desktop that is gone stops for good. */
  fail(failure: RequestFailure, source?: 'request' | 'push', sent: Queued[] = []): void {
    if (this.signal.aborted) return;
    this.hasFailed = true;
    const unanswered = failure.code === 'gone' ? [...sent, ...this.queue.take()] : [];
    if (failure.code === 'gone') this.#close();
    if (offerFailure(failure, source)) return;
    this.#withdrawNotice = showFailure(failure);
    if (failure.code === 'gone')
      this.onGone?.(
        failure,
        unanswered.flatMap(({ event, deferred }) => (deferred ? [] : event)),
      );
  }

  #close(): void {
    this.#controller.abort();
    for (const timer of [...this.#timers, this.#gapTimer]) clearTimeout(timer);
    for (const resolve of this.#polls.splice(0)) resolve();
    this.queue.take();
  }

  #next(): void {
    if (this.#inFlight || this.signal.aborted || !(this.#isDue || this.#polls.length)) return;
    if (this.#isDue)
      zWatch.fire(
        'onSend',
        null,
        null,
        this.queue.entries.every(({ event }) => event.opts.implicit),
      );
    const entries = (this.#inFlight = this.#isDue ? this.queue.take() : []);
    if (this.#isDue) for (const timer of this.#timers.splice(0)) clearTimeout(timer);
    this.#isDue = false;
    const polls = this.#polls.splice(0);
    void this.#exchange(entries).finally(() => {
      this.#inFlight = undefined;
      for (const resolve of polls) resolve();
      this.#next();
      this.#watchForGap();
    });
  }

  /** With `values`, a state event that the server did not ask for only marks its property as unsent. */
  #requestOf(entries: Queued[]): [Request, ZkEvent[]] {
    const { values, desktop } = this.options;
    const isMark = ({ event }: Queued) =>
      stateOf(event) && !event.opts.toServer && !event.target!.isListen(event.name, { asapOnly: true });
    const sent = values ? entries.filter((entry) => !entry.deferred || !isMark(entry)) : entries;
    const request = { desktop, seq: ++this.#seq, ack: this.inbox.ack, events: sent.map(toMessage) };
    return [
      values ? { ...request, values: formValues(this.desktop) } : request,
      sent.map(({ event }) => event),
    ];
  }

  async #exchange(entries: Queued[]): Promise<void> {
    const { desktop, signal } = this;
    const isNoticed = entries.some(({ event, deferred }) => !deferred && !event.opts.ignorable);
    const endNotice = isNoticed ? showProgress(texts.processing, settings.procDelay) : undefined;
    const callbacks = entries.length ? this.#whenAnswered.splice(0) : [];
    const source = entries.length ? 'request' : 'push';
    const runCallbacks = () => callbacks.splice(0).forEach(attempt);
    try {
      const [request, events] = this.#requestOf(entries);
      const url = events.reduce((uri, event) => zAu.beforeSend(uri, event, desktop) ?? uri, desktop.url!);
      const send = (retries: number) =>
        withTimeout(
          (limited) => this.transport(request, { desktop, url, events, retries, signal: limited }),
          signal,
          this.options.timeout,
        );
      const messages = await withRetries(send, signal, endNotice, source);
      if (signal.aborted) return;
      if (!messages) return this.queue.restoreState(entries, true);
      this.hasFailed = false;
      this.#withdrawNotice?.();
      runCallbacks();
      this.inbox.accept(messages.length || !entries.length ? messages : [{}], events);
    } catch (error) {
      const failure = error instanceof RequestFailure ? error : undefined;
      this.queue.restoreState(entries, failure?.code === 'sign-in');
      if (failure) this.fail(failure, source, entries);
      else report(error);
    } finally {
      endNotice?.();
      runCallbacks();
    }
  }

  #apply({ commands }: Message, cause: readonly ZkEvent[]): Promise<void> | void {
    const press = commands?.length ? pressEnded() : undefined;
    if (press) return press.then(() => this.#apply({ commands }, cause));
    zWatch.fire('onCommandReady', null, null, cause);
    const waiting = runCommands(this.desktop, commands ?? [], cause);
    return waiting ? waiting.then(afterResponse) : afterResponse();
  }

  #watchForGap(): void {
    if (!this.inbox.hasGap) this.#gapAsks = 0;
    else if (!this.#inFlight && !this.signal.aborted)
      this.#gapTimer ??= setTimeout(() => this.#askForGap(), this.#gapAsks && backoff(this.#gapAsks));
  }

  #askForGap(): void {
    this.#gapTimer = undefined;
    if (!this.inbox.hasGap) return;
    if (this.#gapAsks++ < GAP_ASKS) return void this.poll();
    this.#gapAsks = 0;
    const cause = `The server never sent message ${this.inbox.skipGap()}, so the page may be out of date.`;
    report(new ZfuseError('lost-message', cause));
  }
}
