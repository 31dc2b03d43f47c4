import { timerDelay, ZfuseError, type Message, type Request } from '../../protocol/index.js';
import { pressEnded } from '../dom/press.js';
import { attempt, report, RequestFailure } from '../errors.js';
import { offerFailure, showFailure } from '../network/failure.js';
import { httpTransport } from '../network/http.js';
import { backoff, withRetries, withTimeout } from '../network/retry.js';
import { showProgress } from '../notices/progress.js';
import { texts } from '../notices/texts.js';
import type { Desktop, Queued, Transport } from '../widget/desktop.js';
import type { ZkEvent } from '../widget/event.js';
import { zWatch } from '../widget/watch.js';
import { runCommands } from './commands.js';
import { Inbox } from './inbox.js';
import { EventQueue, stateOf, toMessage } from './queue.js';
import { formValues } from './values.js';
import { afterResponse, settings, zAu } from './zau.js';
import type * as ports from '../widget/desktop.js';

const GAP_ASKS = 4;

export class Channel implements ports.Channel {
  transport: Transport = httpTransport;
  readonly key = crypto
    .getRandomValues(new Uint32Array(4))
    .reduce((key, part) => key + part.toString(36), '');
  readonly queue = new EventQueue();
  readonly inbox = new Inbox(
    (message, cause) => this.#apply(message, cause),
    () => this.#watchForGap(),
  );
  readonly #controller = new AbortController();
  readonly signal = this.#controller.signal;
  hasFailed = false;
  declare onGone: ports.Channel['onGone'];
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
    readonly options: ports.Channel['options'],
  ) {
    desktop.signal.addEventListener('abort', () => {
      this.#close();
      this.#withdrawNotice?.();
    });
  }

  get isProcessing(): boolean {
    const hasEvents = this.#isDue || this.#timers.length > 0 || !!this.#inFlight?.length;
    return !this.signal.aborted && (hasEvents || this.inbox.isBusy);
  }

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

  poll(): Promise<void> {
    if (this.signal.aborted || !this.desktop.url) return Promise.resolve();
    return new Promise((resolve) => {
      this.#polls.push(resolve);
      this.#next();
    });
  }

  receive(messages: readonly Message[]): void {
    if (!this.signal.aborted) this.inbox.accept(messages);
  }

  whenAnswered(callback: () => void): void {
    if (this.#isDue || this.#timers.length) this.#whenAnswered.push(callback);
    else attempt(callback);
  }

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
      stateOf(event) && !event.opts.toServer && !event.target?.isListen(event.name, { asapOnly: true });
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
