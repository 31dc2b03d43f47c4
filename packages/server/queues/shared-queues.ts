/** Session and application queues: in this process alone, or by way of a broker in all. */
import { messageOf, quote, ZfuseError, type Json } from '../../protocol/index.js';
import { fromStored, toStored } from '../components/stored-values.js';
import { requireExecution } from '../engine/context.js';
import type { Desktop } from '../engine/desktop.js';
import { Event } from '../engine/event.js';
import { sessionKeyOf, type Session } from '../engine/session.js';
import type { QueueOwner, WebApp } from '../engine/web-app.js';
import type { Logger } from '../logger.js';
import { EventQueue } from './event-queue.js';
import { mailboxOf, positions } from './mailbox.js';
import { QueueRegistry, type EventQueueProvider } from './queue-registry.js';
import { RecentEvents } from './recent-events.js';

/** Carries entries between the processes of an application. */
export interface QueueBroker {
  /**
   * From now on `receive` gets each entry of every process, its own too, once and in one order. With its
   * `position` in that order, a page that moves to another process misses no event and hears none twice.
   */
  start(receive: (entry: string, position?: number) => void, log: Logger): void;
  /** The position of the last entry before those that `receive` gets. */
  readonly startPosition?: number;
  /** Resolves once the entry is stored. Entries keep the order of these calls. */
  publish(entry: string): Promise<void>;
  close(): Promise<void>;
}

interface Entry {
  version: 1;
  /** A digest, since a session's id is a secret. `''` for the application. */
  session: string;
  queue: string;
  name: string;
  data: Json;
}

class BrokeredQueue extends EventQueue {
  constructor(
    private readonly app: WebApp,
    private readonly broker: QueueBroker,
    private readonly address: Pick<Entry, 'session' | 'queue'>,
  ) {
    super();
  }

  override subscribe(...args: Parameters<EventQueue['subscribe']>): void {
    super.subscribe(...args);
    if (this.app.keeper)
      mailboxOf(requireExecution('subscribe').desktop).skipTo(sharedQueuesOf(this.app).position);
  }

  protected override send({ name, data }: Event): Promise<void> {
    const what = `${quote(name)} on the queue ${quote(this.address.queue)}`;
    const stored = toStored(data, new Map(), `The data of ${what}`);
    const entry: Entry = { version: 1, ...this.address, name, data: stored };
    const published = this.broker.publish(JSON.stringify(entry)).catch((cause: unknown) => {
      throw new ZfuseError('not-published', `Could not publish ${what}. ${messageOf(cause)}`, { cause });
    });
    // A publisher that does not await must neither end the process nor fail unseen.
    published.catch((error: ZfuseError) =>
      this.app.log({ level: 'error', code: error.code, message: error.message }),
    );
    return published;
  }
}

/** The application's queue on which the processes tell each other of pages and sessions. */
const NOTICES = 'zfuse:notices';

const byApp = new WeakMap<WebApp, SharedQueues>();

export function sharedQueuesOf(app: WebApp): SharedQueues {
  return byApp.get(app) ?? new SharedQueues(app);
}

export class SharedQueues implements QueueOwner {
  /** That of the broker's latest entry. */
  position: number;
  private readonly recent = new RecentEvents();
  private readonly registries = new Map<string, QueueRegistry>();
  private readonly noticeListeners = new Map<string, (data: unknown) => void>();

  constructor(
    private readonly app: WebApp,
    private readonly broker?: QueueBroker,
    /** The application's own scopes of queues, by name. */
    readonly providers?: Record<string, (desktop: Desktop) => EventQueueProvider>,
  ) {
    byApp.set(app, this);
    this.position = broker?.startPosition ?? 0;
    broker?.start((entry, position) => this.receive(entry, position), app.log);
  }

  /** Without a session, the application's. */
  registryOf(session?: Session): QueueRegistry {
    const { app, broker, registries } = this;
    const key = session ? sessionKeyOf(session.id) : '';
    const registry =
      registries.get(key) ??
      new QueueRegistry((queue) =>
        broker ? new BrokeredQueue(app, broker, { session: key, queue }) : new EventQueue(),
      );
    if (!session || session.isAlive()) registries.set(key, registry);
    return registry;
  }

  /** `listener` hears what any process gives to `notify`, this one too. */
  onNotice(name: string, listener: (data: unknown) => void): void {
    this.noticeListeners.set(name, listener);
  }

  /** Does nothing without a broker, or where nothing here listens. It never rejects: the broker logs its own failures. */
  notify(name: string, data: unknown): Promise<void> | undefined {
    if (!this.broker || !this.noticeListeners.has(name)) return undefined;
    const entry: Entry = {
      version: 1,
      session: '',
      queue: NOTICES,
      name,
      data: toStored(data, new Map(), `The data of ${name}`),
    };
    return this.broker.publish(JSON.stringify(entry)).catch(() => {});
  }

  /** Gives a page that has come from another process the events after the last that it heard there. */
  resume(desktop: Desktop, heard: number): void {
    mailboxOf(desktop).resumeAfter(heard);
    for (const { session, queue, event } of this.recent.after(heard))
      this.registries.get(session)?.lookup(queue, false)?.deliverTo(desktop, event);
  }

  forget(session: Session): void {
    if (this.registries.size) this.registries.delete(sessionKeyOf(session.id));
  }

  async close(): Promise<void> {
    await this.broker?.close();
  }

  private receive(text: string, position?: number): void {
    this.position = position ?? 0;
    try {
      const { version, session, queue, name, data }: Entry = JSON.parse(text);
      if (version !== 1)
        throw new Error(`It has version ${quote(version)}, and this server reads version 1.`);
      if (queue === NOTICES) return this.noticeListeners.get(name)?.(fromStored(data, []));
      const event = new Event(name, null, fromStored(data, []));
      if (position !== undefined && this.app.keeper) {
        positions.set(event, position);
        this.recent.add({ position, session, queue, event, bytes: text.length });
      }
      this.registries.get(session)?.lookup(queue, false)?.deliver(event);
    } catch (error) {
      const message = `Skipped an event from the broker. ${messageOf(error)}`;
      this.app.log({ level: 'error', code: 'unreadable-event', message });
    }
  }
}
