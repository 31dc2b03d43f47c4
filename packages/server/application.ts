/** Puts an application together from the engine and the layers above it. */
import { reportStrayFields } from './components/stray-fields.js';
import type { Desktop, ServerPush } from './engine/desktop.js';
import { WebApp, type WebAppOptions } from './engine/web-app.js';
import { pageLoaderOf } from './pages/page-loader.js';
import { BuiltInPush, type PushOptions } from './push/server-push.js';
import { SharedQueues, type QueueBroker } from './queues/shared-queues.js';
import type { EventQueueProvider } from './queues/queue-registry.js';
import { Keeper } from './state/keeper.js';
import type { StateStore } from './state/store.js';

export interface ApplicationOptions extends WebAppOptions {
  /** For pages that choose none: settings of the built-in push, or a function that makes each desktop's. */
  push?: PushOptions | ((desktop: Desktop) => ServerPush);
  /** Further scopes of event queues, by name. Each gives the provider of a desktop's queues. */
  queueProviders?: Record<string, (desktop: Desktop) => EventQueueProvider>;
  /** Shares session and application queues with other processes. The application closes it. */
  broker?: QueueBroker;
  /** Keeps pages and sessions where they outlive this process. The application closes it. */
  store?: StateStore;
}

function pushMaker(push: ApplicationOptions['push']): (desktop: Desktop) => ServerPush {
  if (typeof push === 'function') return push;
  const { options } = new BuiltInPush(push);
  return () => new BuiltInPush(options);
}

export function createApplication(options: ApplicationOptions & { authenticate?: unknown }): WebApp {
  const app = new WebApp(options, (made) => ({
    markup: pageLoaderOf(made),
    makePush: pushMaker(options.push),
    queues: new SharedQueues(made, options.broker, options.queueProviders),
  }));
  if (options.store) app.keeper = new Keeper(app, options.store, !options.authenticate);
  if (app.development) app.addListener({ executionCleanup: ({ desktop }) => reportStrayFields(desktop) });
  return app;
}
