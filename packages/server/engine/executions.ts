import { activate, checkDesktop, deactivate, isActivated, withDesktop } from './activation.js';
import type { Component } from './component.js';
import { currentExecution, requireExecution } from './context.js';
import type { Desktop, Scheduler, ServerPush } from './desktop.js';
import type { Event, EventListener } from './event.js';
import type { Execution, PageDefinition, Placement } from './execution.js';
import { Suspension } from './suspension.js';

function wake(all: boolean, args: [unknown] | [Desktop, unknown]): void {
  const desktop = args.length === 2 ? args[0] : requireExecution('Executions.notify').desktop;
  for (const handler of desktop.getSuspendedHandlers()) {
    if (handler.waitsFor !== args.at(-1)) continue;
    handler.suspension.resolve(undefined);
    if (!all) return;
  }
}

const callingPush = new WeakSet<Desktop>();

/** Gives `work` the desktop's push, unless it is that push which calls. */
function throughPush<Result>(desktop: Desktop, work: (push: ServerPush | null) => Result): Result {
  if (callingPush.has(desktop)) return work(null);
  callingPush.add(desktop);
  try {
    return work(desktop.getServerPush());
  } finally {
    callingPush.delete(desktop);
  }
}

export const Executions = {
  /** `null` outside a handler. */
  getCurrent: (): Execution | null => currentExecution(),

  /** Makes the components of a `.zul` file, and returns the first. Await the result where the file awaits. */
  createComponents: <T extends Component = Component>(
    path: string | PageDefinition,
    ...placement: Placement
  ): T => requireExecution('Executions.createComponents').createComponents<T>(path, ...placement),

  createComponentsDirectly: <T extends Component = Component>(
    text: string,
    ...placement: Placement | [extension: string, ...Placement]
  ): T =>
    requireExecution('Executions.createComponentsDirectly').createComponentsDirectly<T>(text, ...placement),

  sendRedirect(url: string | null, target?: string | null): void {
    requireExecution('Executions.sendRedirect').sendRedirect(url, target);
  },

  encodeURL: (url: string): string => requireExecution('Executions.encodeURL').encodeURL(url),

  /** Runs `task` as a handler of the desktop when its turn comes, unless it has ended by then. */
  schedule<E extends Event = Event>(
    desktop: Desktop,
    task: EventListener<E>,
    event?: E | null,
  ): Promise<void> {
    const push = checkDesktop(desktop, 'Executions.schedule').getServerPush();
    const [listener, given] = [task as EventListener, event as Event];
    const scheduler: Scheduler = {
      schedule: (work, cause) =>
        desktop.schedule(() => (typeof work === 'function' ? work(cause) : work.onEvent(cause))),
    };
    return Promise.resolve((push?.schedule ? push : scheduler).schedule?.(listener, given, scheduler));
  },

  /**
   * Once this has resolved with true, the caller holds the desktop until `deactivate`. False means that
   * `timeout` milliseconds passed first. It rejects with a `DesktopUnavailableException` for one that has ended.
   */
  activate: (desktop: Desktop, timeout = 0): Promise<boolean> =>
    throughPush(
      checkDesktop(desktop, 'Executions.activate'),
      (push) => push?.activate?.(timeout) ?? activate(desktop, timeout),
    ),
  /** With `stop`, push is turned off too. */
  deactivate: (desktop: Desktop, stop = false): void =>
    throughPush(checkDesktop(desktop, 'Executions.deactivate'), (push) =>
      push?.deactivate ? void push.deactivate(stop) : void deactivate(desktop, stop),
    ),
  isActive: isActivated,
  /** Holds the desktop while `work` runs, and gives its result or its error. A timeout rejects. */
  withDesktop,

  /** Awaiting this lets the desktop go and sends the reply, until `notify` is called with the same object. */
  wait: (monitor: unknown): Suspension<void> =>
    new Suspension(requireExecution('Executions.wait').desktop, monitor),

  /** Resumes the handler that has waited longest. Outside a handler, name the desktop too. */
  notify: (...args: [monitor: unknown] | [desktop: Desktop, monitor: unknown]): void => wake(false, args),

  notifyAll: (...args: [monitor: unknown] | [desktop: Desktop, monitor: unknown]): void => wake(true, args),
};
