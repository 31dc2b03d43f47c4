import { didYouMean, getOwn, quote, wrongType, ZfuseError } from '../../protocol/index.js';
import { currentHandler } from '../engine/context.js';
import type { Desktop } from '../engine/desktop.js';
import { Session } from '../engine/session.js';
import { WebApp } from '../engine/web-app.js';
import type { EventQueue } from './event-queue.js';
import { GroupMember } from './groups.js';
import { sharedQueuesOf } from './shared-queues.js';
import { DesktopEventQueue, QueueRegistry, type EventQueueProvider } from './queue-registry.js';
import { listeningDesktop } from './subscription.js';

/** A name, which counts from the current desktop; or a session or an application, which need none. */
export type QueueScope = 'desktop' | 'group' | 'session' | 'application' | (string & {}) | Session | WebApp;

const desktopRegistries = new WeakMap<Desktop, QueueRegistry>();

const BUILT_IN: Record<string, (desktop: Desktop) => EventQueueProvider> = {
  desktop(desktop) {
    const registry = desktopRegistries.get(desktop) ?? new QueueRegistry(() => new DesktopEventQueue());
    desktopRegistries.set(desktop, registry);
    return registry;
  },
  group: (desktop) => GroupMember.of(desktop),
  session: ({ webApp, session }) => sharedQueuesOf(webApp).registryOf(session),
  application: ({ webApp }) => sharedQueuesOf(webApp).registryOf(),
};

function providerOf(name: string, scope: QueueScope): EventQueueProvider {
  if (typeof name !== 'string' || !name) throw wrongType("A queue's name", 'some text', name);
  if (scope instanceof WebApp) return sharedQueuesOf(scope).registryOf();
  if (scope instanceof Session) return sharedQueuesOf(scope.webApp).registryOf(scope);
  if (typeof scope !== 'string')
    throw wrongType("A queue's scope", 'a name, a session or an application', scope);
  // A timer inherits the handler that set it, and may serve other users. Only that handler's application can be relied on.
  const desktop = scope === 'application' ? currentHandler()?.execution?.desktop : listeningDesktop();
  if (!desktop) {
    const advice =
      'Look it up in a handler and keep it, or pass the session or the application as the scope.';
    throw new ZfuseError(
      'no-execution',
      `No desktop is current to find the queue ${quote(name)} by. ${advice}`,
    );
  }
  const queueProviders = sharedQueuesOf(desktop.webApp).providers;
  const provider = getOwn(queueProviders, scope)?.(desktop) ?? getOwn(BUILT_IN, scope)?.(desktop);
  if (provider) return provider;
  const advice = didYouMean(scope, Object.keys({ ...BUILT_IN, ...queueProviders }));
  throw new ZfuseError(
    'unknown-scope',
    `${quote(scope)} is not a scope of queues.${advice || ' Add it to the option queueProviders.'}`,
  );
}

/** Finds a queue, or makes it. With `autoCreate` false, a missing one gives `null`. */
function lookup<Data = unknown>(name: string, scope?: QueueScope, autoCreate?: true): EventQueue<Data>;
function lookup<Data = unknown>(name: string, autoCreate: boolean): EventQueue<Data> | null;
function lookup<Data = unknown>(
  name: string,
  scope: QueueScope,
  autoCreate: boolean,
): EventQueue<Data> | null;
function lookup(name: string, scope: QueueScope | boolean = 'desktop', autoCreate = true): EventQueue | null {
  if (typeof scope === 'boolean') return lookup(name, 'desktop', scope);
  return providerOf(name, scope).lookup(name, autoCreate) ?? null;
}

export const EventQueues = {
  DESKTOP: 'desktop',
  GROUP: 'group',
  SESSION: 'session',
  APPLICATION: 'application',
  lookup,
  exists: (name: string, scope: QueueScope = 'desktop'): boolean => !!lookup(name, scope, false),
  /** Closes the queue and forgets it. False where there is none. */
  remove: (name: string, scope: QueueScope = 'desktop'): boolean => providerOf(name, scope).remove(name),
} as const;
