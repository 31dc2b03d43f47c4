import { setImmediate } from 'node:timers/promises';
import { timerDelay, ZfuseError } from '../../protocol/index.js';
import type { Desktop } from '../engine/desktop.js';
import { handlersHolding } from '../engine/execution.js';
import type { WebApp } from '../engine/web-app.js';
import type { LogEntry } from '../logger.js';

export interface CloseOptions {
  /** Milliseconds after which running handlers are given up. By default there is no limit. */
  timeout?: number;
}

/** After so long the log says what is awaited, since a supervisor may kill the process before any timeout. */
const PATIENCE = 1000;

/** Logs the handlers that hold these desktops, and returns whether there are any. */
function logRunning(desktops: Desktop[], entry: Pick<LogEntry, 'level' | 'code'>, fate: string): boolean {
  const busy = desktops.filter(({ queue }) => queue.depth);
  for (const desktop of busy) {
    const handlers = [...handlersHolding(desktop)];
    for (const handler of handlers.length ? handlers : ['Work that activated the desktop'])
      desktop.webApp.log({ ...entry, message: `${handler} ${fate}.`, path: desktop.requestPath });
  }
  return busy.length > 0;
}

/** Ends all sessions after their running handlers, or leaves them to the store. Past `timeout` it cleans up without those, and rejects. */
export async function closeApplication(app: WebApp, timeout = Infinity): Promise<void> {
  const desktops = [...app.desktops.values()];
  const logAwaited = () => logRunning(desktops, { level: 'info', code: 'stopping' }, 'delays the stop');
  const timers = [setTimeout(logAwaited, PATIENCE)];
  const expired = new Promise<void>((resolve) => {
    if (timeout < Infinity) timers.push(setTimeout(resolve, timerDelay(timeout)));
  });
  const settled = () => Promise.all(desktops.map(({ queue }) => queue.run(() => {})));

  // The keeper's last words to other processes go through the queues.
  const closeShared = () => Promise.race([app.keeper?.close(), expired]).then(() => app.queues.close());

  await Promise.race([settled(), expired]);
  for (const session of app.sessions.values()) session.unload();
  // Past the timeout, idle desktops still get a turn for their clean-up.
  await Promise.race([settled(), expired.then(() => setImmediate())]);
  const cutOff = logRunning(desktops, { level: 'error', code: 'cut-off' }, `was cut off after ${timeout} ms`);
  await Promise.all([app.uploads.close(), closeShared()]);
  timers.forEach(clearTimeout);
  if (cutOff)
    throw new ZfuseError('cut-off', `Not all handlers ended within ${timeout} ms. The log names them.`);
}
