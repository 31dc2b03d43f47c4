/** Lets code that runs outside any handler hold a desktop for a while. */
import { wrongType, ZfuseError } from '../../protocol/index.js';
import { activations, handlers, type Activation } from '../engine/context.js';
import type { Desktop } from '../scopes/desktop.js';

/** The desktop has ended, so work for it should stop. */
export class DesktopUnavailableException extends ZfuseError {
  constructor() {
    super('desktop-gone', 'The desktop has ended: its page was closed, or its session expired.');
  }
}

export function checkDesktop(desktop: Desktop, place: string): Desktop {
  if (typeof desktop?.whenDestroyed !== 'function') throw wrongType(place, 'a desktop', desktop);
  return desktop;
}

/** Runs `work` as a handler, and resolves as it begins; with false where its turn did not come in time. */
function takeTurn(desktop: Desktop, timeout: number, work: () => unknown): Promise<boolean> {
  return new Promise((resolve, reject) => {
    let isLate = false;
    const giveUp = () => resolve(!(isLate = true));
    const timer = timeout > 0 ? setTimeout(giveUp, Math.min(timeout, 2 ** 31 - 1)) : undefined;
    void desktop.schedule(() => (isLate ? undefined : (clearTimeout(timer), resolve(true), work())));
    // A desktop that has ended skips the work.
    void desktop.queue.run(() => (clearTimeout(timer), reject(new DesktopUnavailableException())));
  });
}

function liveFrom(start: Activation | undefined): Activation | undefined {
  let activation = start;
  while (activation?.isOver) activation = activation.earlier;
  return activation;
}

/** It must not be `async`: the caller's context has to be entered before the caller awaits. */
export function activate(desktop: Desktop, timeout = 0): Promise<boolean> {
  checkDesktop(desktop, 'Executions.activate');
  const activation: Activation = { outer: handlers.getStore(), earlier: liveFrom(activations.getStore()) };
  activations.enterWith(activation);
  const hold = () =>
    new Promise<void>((release) => {
      Object.assign(activation, { handler: handlers.getStore(), release });
      desktop.activated = activation;
    });
  return takeTurn(desktop, timeout, hold).finally(() => (activation.isOver ??= !activation.handler));
}

/** Does nothing unless the caller has activated the desktop, so it is safe in `finally` after a timeout. */
export function deactivate(desktop: Desktop): void {
  const { activated } = checkDesktop(desktop, 'Executions.deactivate');
  let own = activations.getStore();
  while (own && own !== activated) own = own.earlier;
  if (!own) return;
  Object.assign(own, { isOver: true, handler: undefined });
  desktop.activated = undefined;
  own.release!();
}

export async function withDesktop<T>(
  desktop: Desktop,
  work: () => T | PromiseLike<T>,
  timeout = 0,
): Promise<T> {
  let result!: Promise<T>;
  const run = () => (result = (async () => work())()).catch(() => {});
  if (await takeTurn(checkDesktop(desktop, 'Executions.withDesktop'), timeout, run)) return result;
  throw new ZfuseError('desktop-busy', `The desktop was still busy after ${timeout} ms.`);
}
