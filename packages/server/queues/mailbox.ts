import { requireExecution } from '../engine/context.js';
import type { Desktop } from '../engine/desktop.js';
import type { Event } from '../engine/event.js';
import type { Execution } from '../engine/execution.js';
import { sizeOf } from './event-size.js';

export interface Recipient {
  /** Runs as a handler of the mailbox's desktop. */
  receive(event: Event): unknown;
}

const due: Mailbox[] = [];

/** How many mailboxes are emptied before other I/O gets a turn, so that a broadcast holds up neither replies nor requests. */
const BATCH = 64;

function emptySome(): void {
  const some = due.splice(0, BATCH);
  if (due.length) setImmediate(emptySome);
  for (const mailbox of some) mailbox.desktop.queue.start(mailbox.takeTurn);
}

/** The published events that wait for one desktop, in order. All that have come by its turn share one execution. */
export class Mailbox {
  private waiting: [Recipient, Event][] = [];
  private bytes = 0;
  private isDue = false;

  constructor(readonly desktop: Desktop) {}

  /** No listener runs inside this call. The publisher's own desktop hears the event before its reply is sent. */
  add(recipient: Recipient, event: Event, publisher: Execution | null): void {
    const { desktop, waiting } = this;
    const { waitingEvents, waitingEventBytes } = desktop.webApp.limits;
    if (waiting.length >= waitingEvents) return this.overflow('waitingEvents');
    if (this.bytes > waitingEventBytes) return this.overflow('waitingEventBytes');
    this.bytes += sizeOf(event);
    waiting.push([recipient, event]);
    if (publisher?.desktop === desktop) return publisher.post(() => void this.post(publisher));
    if (this.isDue) return;
    this.isDue = true;
    if (due.push(this) === 1) setImmediate(emptySome);
  }

  readonly takeTurn = () =>
    this.desktop.runScheduled(() => {
      this.isDue = false;
      this.post(requireExecution('A queue'));
    });

  /** Has the waiting events handled in this execution. */
  post(execution: Execution): void {
    this.bytes = 0;
    for (const [recipient, event] of this.waiting.splice(0))
      execution.postHandler(() => recipient.receive(event), event);
  }

  private overflow(limit: 'waitingEvents' | 'waitingEventBytes'): void {
    this.waiting = [];
    this.desktop.endOverLimit(limit, 'its listeners fell behind');
  }
}

const mailboxes = new WeakMap<Desktop, Mailbox>();

export const mailboxIfAny = (desktop: Desktop): Mailbox | undefined => mailboxes.get(desktop);

export function mailboxOf(desktop: Desktop): Mailbox {
  let mailbox = mailboxes.get(desktop);
  if (!mailbox) mailboxes.set(desktop, (mailbox = new Mailbox(desktop)));
  return mailbox;
}
