import { ZfuseError } from '../../protocol/index.js';
import { currentHandler } from '../engine/context.js';
import type { Event } from '../engine/event.js';
import { EventQueue } from './event-queue.js';

/** Finds the queues of a scope. Those of an app's own scopes are asked only while a desktop is current. */
export interface EventQueueProvider {
  /** Returns `null` for a queue that does not exist and is not to be made. */
  lookup(name: string, autoCreate: boolean): EventQueue | null;
  /** Closes the queue and forgets it. False where there is none. */
  remove(name: string): boolean;
}

/** The open queues of one desktop, session or application, by name. */
export class QueueRegistry<Queue extends EventQueue = EventQueue> implements EventQueueProvider {
  private readonly queues = new Map<string, Queue>();

  constructor(private readonly make: (name: string) => Queue) {}

  lookup(name: string, autoCreate: boolean): Queue | null {
    if (this.queues.get(name)?.isClose()) this.queues.delete(name);
    if (autoCreate && !this.queues.has(name)) this.queues.set(name, this.make(name));
    return this.queues.get(name) ?? null;
  }

  remove(name: string): boolean {
    this.lookup(name, false)?.close();
    return this.queues.delete(name);
  }
}

/** Its events begin in a handler of its desktop, and go out with that reply. */
export class DesktopEventQueue<Data = unknown> extends EventQueue<Data> {
  protected override readonly needsPush = false;

  /** Throws unless the caller is a handler, an asynchronous listener, or code that one of them has started. */
  override publish(event: Event<Data>): Promise<void> {
    if (currentHandler()) return super.publish(event);
    const advice = 'Use Executions.schedule, or a queue of the session or the application.';
    throw new ZfuseError(
      'no-execution',
      `A desktop's or group's queue takes events only from a handler. ${advice}`,
    );
  }
}
