/**
 * The frames of one browser tab. Only the browser knows which they are, so each desktop asks it for the name
 * of its tab. After an event, the publisher's browser tells the other frames to fetch their changes.
 */
import { isRecord, messageOf } from '../../protocol/index.js';
import { currentExecution } from '../engine/context.js';
import type { Desktop } from '../engine/desktop.js';
import { Event } from '../engine/event.js';
import { deriving } from '../engine/keeping.js';
import { AuResponse } from '../engine/responses.js';
import { sessionKeyOf, type Session } from '../engine/session.js';
import type { EventQueue } from './event-queue.js';
import { DesktopEventQueue, QueueRegistry, type EventQueueProvider } from './queue-registry.js';
import { sharedQueuesOf } from './shared-queues.js';

const frames = new WeakMap<Desktop, GroupMember>();

/** Passes its events on to the other frames of the browser tab. `EventQueues.lookup(name, 'group')` gives one. */
export class GroupEventQueue<Data = unknown> extends DesktopEventQueue<Data> {
  constructor(private readonly passOn?: (event: Event) => void) {
    super();
  }

  protected override send(event: Event<Data>): void {
    this.deliver(event);
    this.passOn?.(event);
  }
}

/** A desktop as a member of its group. It has a queue of its own for each of the group's that it uses. */
export class GroupMember implements EventQueueProvider {
  private readonly registry: QueueRegistry = new QueueRegistry(
    (name) => new GroupEventQueue((event) => this.pass(name, event)),
  );
  private tab: string | undefined;
  /** What was published before the browser named the tab. */
  private early: [name: string, event: Event][] = [];

  /** Settles once the broker has the latest event for frames in other processes. */
  private sending: Promise<void> | undefined;

  private constructor(private readonly desktop: Desktop) {
    const ask = () => {
      this.tab = undefined;
      new AuResponse('group', null, [true]).send(desktop);
    };
    this.inside(() => {
      deriving(desktop, () =>
        desktop.addEventListener<Event<{ tab: string }>>('onGroup', ({ data }) => this.join(data.tab)),
      );
      ask();
    });
    desktop.whenRecycled(ask);
  }

  static of(desktop: Desktop): GroupMember {
    const member = frames.get(desktop) ?? new GroupMember(desktop);
    frames.set(desktop, member);
    return member;
  }

  static tabOf(desktop: Desktop): string | undefined {
    return frames.get(desktop)?.tab;
  }

  static sent(desktop: Desktop): Promise<void> | undefined {
    return frames.get(desktop)?.sending;
  }

  /** Takes what `passToOtherProcesses` has sent. */
  static hear(session: Session, notice: unknown): void {
    if (!isRecord(notice) || notice.process === session.webApp.stamp) return;
    const event = new Event(String(notice.name), null, notice.data);
    for (const desktop of session.desktops) {
      const frame = frames.get(desktop);
      if (frame && frame.tab === notice.tab && desktop.id !== notice.desktop)
        frame.registry.lookup(String(notice.queue), false)?.deliver(event);
    }
  }

  lookup(name: string, autoCreate: boolean): EventQueue | null {
    return this.registry.lookup(
      name,
      autoCreate || this.others().some(({ registry }) => registry.lookup(name, false)),
    );
  }

  remove(name: string): boolean {
    return [this, ...this.others()].filter(({ registry }) => registry.remove(name)).length > 0;
  }

  /** Hands an event to the other frames. */
  pass(name: string, event: Event): void {
    if (!this.tab) {
      if (this.early.push([name, event]) > this.desktop.webApp.limits.waitingEvents) this.early.shift();
      return;
    }
    const queues = this.others().flatMap(({ registry }) => registry.lookup(name, false) ?? []);
    for (const queue of queues) queue.deliver(event);
    this.passToOtherProcesses(name, event);
    if (queues.length || this.sending) this.inside(() => new AuResponse('group').send(this.desktop, 'group'));
  }

  private passToOtherProcesses(queue: string, { name, data }: Event): void {
    const { id, session, webApp, requestPath: path } = this.desktop;
    if (!webApp.keeper) return;
    const address = {
      process: webApp.stamp,
      session: sessionKeyOf(session.id),
      tab: this.tab,
      desktop: id,
      queue,
    };
    try {
      this.sending = sharedQueuesOf(webApp).notify('onGroupEvent', { ...address, name, data });
    } catch (error) {
      const message = `${name} reaches only the frames in this process. ${messageOf(error)}`;
      webApp.log({ level: 'warn', code: 'not-published', message, path });
    }
  }

  /** Takes the browser's name for its tab. */
  join(tab: string): void {
    this.tab = tab;
    if (tab) for (const [name, event] of this.early.splice(0)) this.pass(name, event);
  }

  /** A browser could name any tab, but only within its own session. */
  private others(): GroupMember[] {
    const all = this.tab ? this.desktop.session.getDesktops().flatMap((one) => frames.get(one) ?? []) : [];
    return all.filter((frame) => frame !== this && frame.tab === this.tab);
  }

  private inside(work: () => void): void {
    if (currentExecution()?.desktop === this.desktop) work();
    else void this.desktop.schedule(work);
  }
}
