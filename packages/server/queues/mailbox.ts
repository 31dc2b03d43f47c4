import { requireExecution } from '../engine/context.js';
import type { Desktop } from '../engine/desktop.js';
import type { Event } from '../engine/event.js';
import type { Execution } from '../engine/execution.js';
import { sizeOf } from './event-size.js';

export interface Recipient {
  /** Runs as a handler of the mailbox's desktop. */
  receive(event: Event): unknown;
}

/** For each event from a broker that numbers them, its number. */
export const positions = new WeakMap<Event, number>();

/** How far one process may lag behind another in reading the broker. The numbers start anew where it loses its events. */
const LAG = 10_000;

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
  /** The position in the broker's order up to which the page has nothing left to hear. */
  heard: number | undefined;
  /** What the page had heard in the process before, and until when this one may still get that. */
  private before: { position: number; until: number } | undefined;
  private waiting: [Recipient, Event][] = [];
  private bytes = 0;
  private isDue = false;

  constructor(readonly desktop: Desktop) {}

  /** No listener runs inside this call. The publisher's own desktop hears the event before its reply is sent. */
  add(recipient: Recipient, event: Event, publisher: Execution | null): void {
    const { desktop, waiting, before } = this;
    if (before && Date.now() < before.until && (positions.get(event) ?? Infinity) <= before.position) return;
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
    for (const [recipient, event] of this.waiting.splice(0)) {
      this.heard = positions.get(event) ?? this.heard;
      execution.postHandler(() => recipient.receive(event), event);
    }
  }

  /** A new subscription starts at the broker's present position. */
  skipTo(position: number): void {
    if (!this.waiting.length) this.heard = Math.max(this.heard ?? 0, position);
  }

  /** Drops the broker's events that wait, and takes only those after `position` from now on. */
  resumeAfter(position: number): void {
    this.waiting = this.waiting.filter(([, event]) => !positions.has(event));
    this.heard = position;
    this.before = { position, until: Date.now() + LAG };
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
