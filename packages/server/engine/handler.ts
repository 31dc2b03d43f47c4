import { timerDelay } from '../../protocol/index.js';
import type { Event } from '../events/event.js';
import type { Desktop } from '../scopes/desktop.js';
import { isPending, runAs } from './context.js';
import type { Execution } from './execution.js';

/** One run of an app's code. It holds the desktop until it ends or awaits a dialog. */
export class Handler {
  readonly desktop: Desktop;
  execution: Execution | null;
  /** Its function has returned, though asynchronous code that it started may go on. */
  ended = false;
  /** How many suspensions it awaits. */
  waits = 0;
  private letGo: (() => void) | undefined;
  private heldSince = 0;
  private deadline: NodeJS.Timeout | undefined;

  constructor(
    execution: Execution,
    readonly event: Event | null,
  ) {
    this.desktop = execution.desktop;
    this.execution = execution;
  }

  /** Returns a promise only where the handler still holds the desktop. */
  start(work: () => unknown): Promise<void> | undefined {
    const first = this.execution!;
    const fail = (error: unknown) => (this.execution ?? first).fail(error);
    try {
      const result = runAs(this, work);
      if (isPending(result)) {
        const end = () => {
          this.ended = true;
          this.letGo?.();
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
    this.letGo?.();
  }

  /** Moves the handler into `execution`, where `wake` lets it go on. */
  resume(execution: Execution, wake: () => void): Promise<void> {
    this.waits--;
    this.execution = execution;
    const held = this.hold();
    const { letGo } = this;
    wake();
    // Nothing would say when such code is done, so it keeps the desktop until it first waits for I/O.
    if (this.ended || this.waits) setImmediate(() => letGo?.());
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
    (desktop.holders ??= new Set()).add(this);
    this.heldSince = Date.now();
    if (!desktop.isAlive()) this.limitTime();
    return new Promise((resolve) => {
      this.letGo = () => {
        if (desktop.holders?.delete(this) && !desktop.holders.size) desktop.holders = undefined;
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
    this.letGo?.();
  }
}
