import { wrongType, ZfuseError } from '../../protocol/index.js';
import { currentExecution, requireExecution } from '../engine/context.js';
import type { Desktop } from '../engine/desktop.js';
import { checkEvent, Event, type EventListener } from '../engine/event.js';
import { journalOf, noteConnection } from '../engine/keeping.js';
import { isListener } from '../engine/listeners.js';
import { mailboxOf } from './mailbox.js';
import { listeningDesktop, Subscription, type QueueCallback } from './subscription.js';

export type QueueListener<Data = unknown> = EventListener<Event<Data>>;

/** A desktop's subscriptions to one queue. The list is replaced and never changed. */
interface Member {
  subscriptions: readonly Subscription[];
  forget(): void;
}

/**
 * Brings each published event to all listeners, each in the desktop that subscribed it. As it stands it is a
 * queue of one process, which a provider may hand out; a subclass overrides `send` to take another way.
 */
export class EventQueue<Data = unknown> {
  /** Whether events may come while a subscriber's browser asks for nothing. */
  protected readonly needsPush: boolean = true;
  private readonly members = new Map<Desktop, Member>();
  private isClosed = false;

  /** Resolves once the queue has taken the event, which may be before any listener has run. */
  publish(event: Event<Data>): Promise<void> {
    checkEvent(event, 'publish');
    this.checkOpen();
    return this.send(event) ?? Promise.resolve();
  }

  /**
   * A plain listener runs as a handler of the current desktop. With `true` or a callback it is asynchronous:
   * it runs outside the desktop and holds nothing up, and the callback then runs inside.
   */
  subscribe(listener: QueueListener<Data>, asynchronous: boolean | QueueCallback<Event<Data>> = false): void {
    const { desktop } = requireExecution('subscribe');
    if (!isListener(listener)) throw wrongType('subscribe', 'a function', listener);
    if (typeof asynchronous !== 'boolean' && !isListener(asynchronous))
      throw wrongType("subscribe's second argument", 'true, false or a function', asynchronous);
    this.checkOpen();
    if (!desktop.isAlive()) return;
    noteConnection(desktop);
    journalOf(desktop)?.unrepeatable(
      desktop,
      'subscribed to a queue in a handler. Subscribe in init or afterCompose',
    );
    const added = new Subscription(desktop, listener as EventListener, asynchronous as QueueCallback);
    if (this.needsPush || asynchronous) desktop.enableServerPush(true, added);
    const member = this.members.get(desktop) ?? {
      subscriptions: [],
      forget: desktop.whenDestroyed(() => this.members.delete(desktop)),
    };
    member.subscriptions = [...member.subscriptions, added];
    this.members.set(desktop, member);
  }

  /** Ends one subscription of the current desktop. False where there is none. */
  unsubscribe(listener: QueueListener<Data>): boolean {
    const { desktop } = requireExecution('unsubscribe');
    const found = this.find(desktop, listener);
    const member = this.members.get(desktop);
    if (!found || !member) return false;
    member.subscriptions = member.subscriptions.filter((other) => other !== found);
    if (!member.subscriptions.length) this.dismiss(desktop, member);
    found.isCancelled = true;
    desktop.enableServerPush(false, found);
    return true;
  }

  /** For the current desktop. */
  isSubscribed(listener: QueueListener<Data>): boolean {
    return !!this.find(listeningDesktop() ?? requireExecution('isSubscribed').desktop, listener);
  }

  /** True where no listener is subscribed. */
  isIdle(): boolean {
    return !this.members.size;
  }

  /** Ends all subscriptions. Events that were published before still arrive. */
  close(): void {
    this.isClosed = true;
    for (const [desktop, member] of this.members) {
      this.dismiss(desktop, member);
      const receive = () => member.subscriptions.forEach((one) => desktop.enableServerPush(false, one));
      // The browser must not stop listening before those events have reached it.
      mailboxOf(desktop).add({ receive }, new Event('onClose'), currentExecution());
    }
  }

  isClose(): boolean {
    return this.isClosed;
  }

  /** Sets the event on its way, at the end of which `deliver` is called. */
  protected send(event: Event<Data>): Promise<void> | void {
    this.deliver(event);
  }

  /** Hands the event to this queue's own listeners. */
  deliver(event: Event<Data>): void {
    const publisher = currentExecution();
    for (const [desktop, { subscriptions }] of this.members) {
      // A desktop whose handler hangs never gets to clean up after itself.
      if (!desktop.isAlive()) this.members.delete(desktop);
      else for (const subscription of subscriptions) subscription.mailbox.add(subscription, event, publisher);
    }
  }

  /** @internal The same for one desktop's. */
  deliverTo(desktop: Desktop, event: Event<Data>): void {
    for (const one of this.members.get(desktop)?.subscriptions ?? []) one.mailbox.add(one, event, null);
  }

  private find(desktop: Desktop, listener: unknown): Subscription | undefined {
    return this.members.get(desktop)?.subscriptions.find((one) => one.listener === listener);
  }

  private dismiss(desktop: Desktop, member: Member): void {
    this.members.delete(desktop);
    member.forget();
  }

  private checkOpen(): void {
    if (this.isClosed)
      throw new ZfuseError(
        'queue-closed',
        'This event queue is closed. Get a new one from EventQueues.lookup.',
      );
  }
}
