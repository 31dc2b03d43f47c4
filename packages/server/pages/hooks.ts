import type { Steps } from '../../zuml/index.js';
import { isPending } from '../engine/context.js';
import type { Composer } from './composer.js';

/** Waits for what an app's hook returns, where that is a promise. */
export function* awaited(result: unknown): Steps<unknown> {
  return isPending(result) ? yield result : result;
}

/** Runs `work` under the `doCatch` and `doFinally` of composers or initiators. Later ones may join the list. */
export function* supervised(
  watchers: readonly Pick<Composer, 'doCatch' | 'doFinally'>[],
  work: Steps,
): Steps {
  try {
    yield* work;
  } catch (error) {
    for (const watcher of watchers) if ((yield* awaited(watcher.doCatch?.(error))) === true) return;
    throw error;
  } finally {
    for (const watcher of watchers) yield* awaited(watcher.doFinally?.());
  }
}
