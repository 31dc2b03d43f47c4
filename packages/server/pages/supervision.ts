import type { Steps } from '../../zuml/index.js';
import { awaited } from '../engine/awaited.js';
import type { Composer } from './composer.js';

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
