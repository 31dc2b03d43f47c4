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
export class DesktopQueue extends EventQueue {
  protected override readonly needsPush = false;
}
