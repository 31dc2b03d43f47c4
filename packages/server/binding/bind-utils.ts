import { DEFAULT_QUEUE, globalCommand, notifyChange } from '../../bind/index.js';
import { runSteps } from '../../zuml/index.js';
import { currentHandler } from '../engine/context.js';
import { EventQueues, type QueueScope } from '../queues/event-queues.js';
import { Event } from '../engine/event.js';
import { binderIfAny, GLOBAL_COMMAND } from './desktop-host.js';

export const BindUtils = {
  /** For state that cannot be watched: the bindings that read these properties load again, on every page. `'*'` stands for all. */
  postNotifyChange(target: object, ...names: string[]): void {
    for (const name of names.length ? names : ['*']) notifyChange(target, name);
  },

  /**
   * Runs a command in each view model that listens to the queue and has it, after the running handler. `null` stands for
   * the usual queue and the desktop. In a timer, the desktop is that whose handler set it. Returns false where a scope's
   * name means nothing because no desktop is at work, as in a unit test.
   */
  postGlobalCommand(
    queueName: string | null,
    scope: QueueScope | null,
    name: string,
    args?: Readonly<Record<string, unknown>> | ReadonlyMap<string, unknown> | null,
  ): boolean {
    const command = { name, args: args instanceof Map ? Object.fromEntries(args) : { ...args } };
    const queue = { name: queueName || DEFAULT_QUEUE.name, scope: scope || DEFAULT_QUEUE.scope };
    const publish = (where: QueueScope) =>
      EventQueues.lookup(queue.name, where).publish(new Event(GLOBAL_COMMAND, null, command));
    if (typeof queue.scope !== 'string') return !!publish(queue.scope);
    const desktop = currentHandler()?.desktop;
    if (!desktop) return false;
    const binder = binderIfAny(desktop);
    if (queue.scope === 'desktop')
      binder?.host.post(() => runSteps(globalCommand(binder, { ...queue, scope: 'desktop' }, command)));
    else if (queue.scope === 'session') void publish(desktop.session);
    else if (queue.scope === 'application') void publish(desktop.webApp);
    else void desktop.schedule(() => publish(queue.scope));
    return true;
  },
};
