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
        return new Promise((resolve) => (this.letGo = resolve));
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
    return new Promise((resolve) => {
      this.letGo = resolve;
      wake();
      // Nothing would say when such code is done, so it keeps the desktop until it first waits for I/O.
      if (this.ended || this.waits) setImmediate(resolve);
    });
  }
}
