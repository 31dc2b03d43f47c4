import { currentHandler, runAs } from '../engine/context.js';
import type { Desktop } from '../engine/desktop.js';
import type { Event, EventListener } from '../engine/event.js';
import { Execution, Handler } from '../engine/execution.js';
import { Mailbox, mailboxOf, type Recipient } from './mailbox.js';

/** Runs in the desktop once an asynchronous listener is done, whether that returned or threw. */
export type QueueCallback<E = Event> =
  ((event: E, outcome: PromiseSettledResult<unknown>) => unknown) | { onEvent(event: E): unknown };

/** The context of an asynchronous listener. It tells whose listener this is, but never holds the desktop. */
class Background extends Handler {}

/** The desktop whose handler or asynchronous listener is running. */
export function listeningDesktop(): Desktop | undefined {
  const handler = currentHandler();
  return handler?.execution?.active || handler instanceof Background ? handler.execution?.desktop : undefined;
}

const call = (listener: EventListener, event: Event) =>
  typeof listener === 'function' ? listener(event) : listener.onEvent(event);

/** One listener of one desktop on one queue. */
export class Subscription implements Recipient {
  readonly mailbox: Mailbox;
  /** Events that are on their way are dropped. */
  isCancelled = false;

  constructor(
    readonly desktop: Desktop,
    readonly listener: EventListener,
    /** False for a plain listener. */
    private readonly callback: QueueCallback | boolean,
  ) {
    this.mailbox = mailboxOf(desktop);
  }

  receive(event: Event): unknown {
    if (this.isCancelled) return undefined;
    if (!this.callback) return call(this.listener, event);
    const run = {};
    this.desktop.enableServerPush(true, run);
    // Even its first lines must not hold up the reply.
    return void setImmediate(() => void this.runOutside(event, run));
  }

  private async runOutside(event: Event, run: object): Promise<void> {
    const { desktop, listener, callback } = this;
    const background = new Background(new Execution(desktop), event);
    const [outcome] = await Promise.allSettled([runAs(background, async () => call(listener, event))]);
    const finish: Recipient = {
      async receive() {
        try {
          if (outcome.status === 'rejected') currentHandler()?.execution?.fail(outcome.reason);
          if (typeof callback === 'function') await callback(event, outcome);
          else if (typeof callback === 'object') await callback.onEvent(event);
        } finally {
          desktop.enableServerPush(false, run);
        }
      },
    };
    // Through the mailbox, so that it follows what the listener has published.
    if (desktop.isAlive()) this.mailbox.add(finish, event, null);
    else if (outcome.status === 'rejected') background.execution?.fail(outcome.reason);
  }
}
