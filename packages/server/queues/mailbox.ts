import { currentExecution } from '../engine/context.js';
import type { Execution } from '../engine/execution.js';
import { Handler } from '../engine/handler.js';
import type { Event } from '../events/event.js';
import type { Desktop } from '../scopes/desktop.js';

export interface Recipient {
  /** Runs as a handler of the mailbox's desktop. */
  receive(event: Event): unknown;
}

const due: Mailbox[] = [];

/** A few desktops a turn: the first browsers need not wait for the last listeners, nor requests for either. */
const BATCH = 64;

function emptySome(): void {
  const some = due.splice(0, BATCH);
  if (due.length) setImmediate(emptySome);
  for (const mailbox of some) mailbox.desktop.queue.start(mailbox.takeTurn);
}

/** The published events that wait for one desktop, in order. All that have come by its turn share one execution. */
export class Mailbox {
  private letters: [Recipient, Event][] = [];
  private isDue = false;

  constructor(readonly desktop: Desktop) {}

  /** No listener runs inside this call. The publisher's own desktop hears the event before its reply is sent. */
  add(recipient: Recipient, event: Event, publisher: Execution | null): void {
    const { desktop, letters } = this;
    if (letters.length >= desktop.webApp.limits.waitingEvents) return this.overflow();
    letters.push([recipient, event]);
    if (publisher?.desktop === desktop) return publisher.post(() => void this.post(publisher));
    if (this.isDue) return;
    this.isDue = true;
    if (due.push(this) === 1) setImmediate(emptySome);
  }

  readonly takeTurn = () =>
    this.desktop.runScheduled(() => {
      this.isDue = false;
      this.post(currentExecution()!);
    });

  /** Has the waiting events handled in this execution. */
  post(execution: Execution): void {
    for (const [recipient, event] of this.letters.splice(0))
      execution.post(() => new Handler(execution, event).start(() => recipient.receive(event)));
  }

  /** To drop events would leave the page wrong without a word. */
  private overflow(): void {
    const { desktop } = this;
    const { webApp, requestPath: path } = desktop;
    const message = `A desktop was ended, as its listeners fell behind: limits.waitingEvents is ${webApp.limits.waitingEvents}.`;
    webApp.log({ level: 'warn', code: 'over-limit', message, path });
    this.letters = [];
    desktop.destroy();
    desktop.link?.close();
  }
}
