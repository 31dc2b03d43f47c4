import type { Steps } from '../../zuml/index.js';
import { isPending } from './context.js';

/** Waits for what an app's hook or model returns, where that is a promise. */
export function* awaited(result: unknown): Steps<unknown> {
  return isPending(result) ? yield result : result;
}
