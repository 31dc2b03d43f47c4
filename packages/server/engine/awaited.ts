import type { Steps } from '../../zuml/index.js';

/** Whether a handler's result must be waited for. A dialog that is merely returned is not. */
export function isPending(result: unknown): result is PromiseLike<unknown> {
  if (!result || (typeof result !== 'object' && typeof result !== 'function')) return false;
  return 'then' in result && typeof result.then === 'function' && !('suspends' in result);
}

/** Waits for what an app's hook or model returns, where that is a promise. */
export function awaited<Result>(result: Result): Steps<Awaited<Result>>;
export function* awaited(result: unknown): Steps<unknown> {
  return isPending(result) ? yield result : result;
}
