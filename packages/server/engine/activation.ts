/** Lets code that runs outside any handler hold a desktop for a while. */
import { timerDelay, wrongType, ZfuseError } from '../../protocol/index.js';
import { activations, currentExecution, inheritedHandler, type Activation } from './context.js';
import type { Desktop } from './desktop.js';

/** The desktop has ended, so work for it should stop. */
export class DesktopUnavailableException extends ZfuseError {
  constructor() {
    super('desktop-gone', 'The desktop has ended: its page was closed, or its session expired.');
  }
}

const activated = new WeakMap<Desktop, Activation>();

/** True between `activate` and `deactivate`. */
export const isActivated = (desktop: Desktop): boolean => activated.has(desktop);

export function checkDesktop(desktop: Desktop, place: string): Desktop {
  if (typeof desktop?.whenDestroyed !== 'function') throw wrongType(place, 'a desktop', desktop);
  return desktop;
}

/** Runs `work` as a handler, if its turn comes in time. Resolves once the desktop is let go, or with false. */
function takeTurn(desktop: Desktop, timeout: number, work: () => unknown): Promise<boolean> {
  return new Promise((resolve, reject) => {
    let state: 'waiting' | 'late' | 'begun' = 'waiting';
    function giveUp() {
      if (state !== 'waiting') return;
      state = 'late';
      resolve(false);
    }
    const timer = timeout > 0 ? setTimeout(giveUp, timerDelay(timeout)) : undefined;
    void desktop.schedule(() => {
      if (state === 'late') return undefined;
      state = 'begun';
      return work();
    });
    void desktop.queue.run(() => {
      clearTimeout(timer);
      if (state === 'begun') resolve(true);
      else reject(new DesktopUnavailableException());
    });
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
  const activation: Activation = { outer: inheritedHandler(), earlier: liveFrom(activations.getStore()) };
  activations.enterWith(activation);
  return new Promise<boolean>((resolve, reject) => {
    const hold = () =>
      new Promise<void>((release) => {
        activated.set(desktop, Object.assign(activation, { handler: inheritedHandler(), release }));
        resolve(true);
      });
    takeTurn(desktop, timeout, hold).then(resolve, reject);
  }).finally(() => (activation.isOver ??= !activation.handler));
}

/** Does nothing unless the caller has activated the desktop, so it is safe in `finally` after a timeout. Returns whether it stopped push. */
export function deactivate(desktop: Desktop, stop = false): boolean {
  const holder = activated.get(checkDesktop(desktop, 'Executions.deactivate'));
  let own = activations.getStore();
  while (own && own !== holder) own = own.earlier;
  if (!own) return false;
  const stopped = stop && desktop.enableServerPush(false) && !desktop.isServerPushEnabled();
  Object.assign(own, { isOver: true, handler: undefined });
  activated.delete(desktop);
  own.release?.();
  return stopped;
}

export async function withDesktop<T>(
  desktop: Desktop,
  work: () => T | PromiseLike<T>,
  timeout = 0,
): Promise<T> {
  if (currentExecution()?.desktop === checkDesktop(desktop, 'Executions.withDesktop')) return work();
  let result!: Promise<T>;
  const run = () => (result = (async () => work())()).catch(() => {});
  if (await takeTurn(desktop, timeout, run)) return result;
  throw new ZfuseError('desktop-busy', `The desktop was still busy after ${timeout} ms.`);
}
