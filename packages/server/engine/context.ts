import { AsyncLocalStorage } from 'node:async_hooks';
import { ZfuseError } from '../../protocol/index.js';
import type { Desktop } from './desktop.js';
import type { Execution, Handler } from './execution.js';
import type { Page } from './page.js';

/**
 * Holds the running handler, and not its execution: timers and resumed code keep the value that they inherited,
 * and a handler moves to another execution each time that it is suspended and resumed.
 */
const store = new AsyncLocalStorage<Handler>();

/** The handler whose call is on the stack. It saves reading the store, which is slow, for each change of a component. */
let calling: Handler | undefined;

/** The handler that the running code descends from. */
export function inheritedHandler(): Handler | undefined {
  return calling ?? store.getStore();
}

/** Runs `work`, and all that it starts, as `handler`. */
export function runAs<T>(handler: Handler, work: () => T): T {
  const outer = calling;
  calling = handler;
  try {
    return store.run(handler, work);
  } finally {
    calling = outer;
  }
}

/** A call of `Executions.activate`. While it holds its desktop, its handler stands in for `outer`. */
export interface Activation {
  readonly outer: Handler | undefined;
  readonly earlier: Activation | undefined;
  handler?: Handler;
  release?: () => void;
  isOver?: boolean;
}

/** A store of its own, because `activate` has to use `enterWith`, which also changes the value for its caller's caller. */
export const activations = new AsyncLocalStorage<Activation>();

export function currentHandler(): Handler | undefined {
  const handler = inheritedHandler();
  for (let activation = activations.getStore(); activation; activation = activation.earlier)
    if (activation.handler && activation.outer === handler) return activation.handler;
  return handler;
}

export function currentExecution(): Execution | null {
  const execution = currentHandler()?.execution;
  return execution?.active ? execution : null;
}

const ADVICE =
  'Await the work inside the handler, or from a timer or a callback use desktop.schedule(() => { … }).';

export function requireExecution(what: string): Execution {
  const execution = currentExecution();
  if (execution) return execution;
  throw new ZfuseError('no-execution', `${what} works only while a handler runs. ${ADVICE}`);
}

/** The page of the event that is being handled, or else the desktop's first. */
export function currentPage(what: string): Page {
  const { desktop } = requireExecution(what);
  const page = currentHandler()?.event?.page;
  return page?.desktop === desktop && page.isAlive() ? page : desktop.mainPage;
}

/** Throws unless the caller holds `desktop`. */
export function checkAccess(desktop: Desktop, what: object | string): void {
  const execution = currentExecution();
  if (execution?.desktop === desktop) return;
  if (!execution)
    throw new ZfuseError('no-execution', `${what} can be changed only while a handler runs. ${ADVICE}`);
  throw new ZfuseError(
    'other-desktop',
    `${what} belongs to another desktop. Keep no component in a module or a session: make a new one, ` +
      'or change it inside component.desktop.schedule(() => { … }).',
  );
}
