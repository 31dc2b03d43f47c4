import { timerDelay } from '../../protocol/index.js';
import { RequestFailure } from '../errors.js';
import { showProgress } from '../notices/progress.js';
import { texts } from '../notices/texts.js';
import { offerFailure } from './failure.js';

const FIRST_DELAY = 300;
const LONGEST_DELAY = 10_000;

/** Doubles with each retry. The jitter keeps the browsers of a restarted server from all coming at once. */
export function backoff(retries: number): number {
  return Math.min(FIRST_DELAY * 2 ** retries, LONGEST_DELAY) * (0.5 + Math.random() / 2);
}

/** Waits. It ends early when `signal` aborts, and with `eager` also when the network comes back. */
export function pause(delay: number, signal: AbortSignal, eager = true): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(wake, timerDelay(delay));
    function wake() {
      clearTimeout(timer);
      removeEventListener('online', wake);
      signal.removeEventListener('abort', wake);
      resolve();
    }
    if (eager) addEventListener('online', wake);
    signal.addEventListener('abort', wake);
  });
}

/**
 * Calls `send` until the server can be reached, behind a notice. Gives `undefined` where `signal` aborts
 * or the app takes the failure over. `onTrouble` is called before each wait.
 */
export async function withRetries<Result>(
  send: (retries: number) => Promise<Result>,
  signal: AbortSignal,
  onTrouble?: () => void,
  source?: 'request' | 'push',
): Promise<Result | undefined> {
  let endNotice: (() => void) | undefined;
  try {
    for (let retries = 0; !signal.aborted; retries++) {
      try {
        return await send(retries);
      } catch (error) {
        if (signal.aborted) break;
        if (!(error instanceof RequestFailure) || error.code !== 'unreachable') throw error;
        if (offerFailure(error, source)) break;
        onTrouble?.();
        endNotice ??= showProgress(texts.reconnecting);
        const { retryAfter } = error.details;
        await pause(Math.max(retryAfter ?? 0, backoff(retries)), signal, !retryAfter);
      }
    }
    return undefined;
  } finally {
    endNotice?.();
  }
}

/** Runs `send` with a signal that also aborts after `timeout` milliseconds, where that is set. */
export async function withTimeout<Result>(
  send: (signal: AbortSignal) => Promise<Result>,
  signal: AbortSignal,
  timeout?: number,
): Promise<Result> {
  if (!timeout) return send(signal);
  const controller = new AbortController();
  const abort = () => controller.abort();
  const timer = setTimeout(abort, timerDelay(timeout));
  signal.addEventListener('abort', abort);
  try {
    return await send(controller.signal);
  } finally {
    clearTimeout(timer);
    signal.removeEventListener('abort', abort);
  }
}
