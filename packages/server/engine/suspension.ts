import { ZfuseError } from '../../protocol/index.js';
import { isPending } from './awaited.js';
import { currentExecution, currentHandler, requireExecution } from './context.js';
import type { Desktop, SuspendedHandler } from './desktop.js';
import { Handler, type Execution } from './execution.js';

type Outcome<T> = { value: T } | { error: unknown };
type Callback<In, Out> = ((input: In) => Out | PromiseLike<Out>) | null | undefined;

/**
 * Tells `await` from `.then(callback)`, which JavaScript offers no direct way to do. `await` and `Promise.all` pass
 * `then` the resolving functions of a promise, which are native and have no name. An app's callback has source
 * text, or a name if it is bound or built in. `suspension.test.ts` checks this on each version of Node.
 */
function isAwait(callback: unknown): boolean {
  return typeof callback === 'function' && !callback.name && String(callback).endsWith('{ [native code] }');
}

/**
 * The answer of a dialog. Awaiting it lets the desktop go, and the handler resumes in the execution that
 * brings the answer. Callbacks given to `then` run there too, and do not hold up the handler that gave them.
 */
export class Suspension<T> implements PromiseLike<T> {
  /** @internal */
  readonly suspends = true;
  private outcome: Outcome<T> | undefined;
  private readonly waiters = new Set<(outcome: Outcome<T>) => void>();

  constructor(
    private readonly desktop: Desktop,
    private readonly waitsFor: unknown,
  ) {}

  /** @internal Whether any code waits for it. */
  get isAwaited(): boolean {
    return this.waiters.size > 0;
  }

  /** Comparing or printing it can only be a mistake. */
  [Symbol.toPrimitive](): never {
    const advice = 'Put "await" before the call, as in: if ((await Messagebox.show(…)) === Messagebox.YES)';
    throw new ZfuseError('not-awaited', `The answer of a dialog was used before it came. ${advice}`);
  }

  /** @internal */
  resolve(value: T): void {
    this.settle({ value });
  }

  then<A = T, B = never>(onValue?: Callback<T, A>, onError?: Callback<unknown, B>): Suspension<A | B> {
    const next = new Suspension<A | B>(this.desktop, undefined);
    const call = (outcome: Outcome<T>): unknown => {
      if ('value' in outcome) return onValue ? onValue(outcome.value) : outcome.value;
      if (!onError) throw outcome.error;
      return onError(outcome.error);
    };
    const handler = currentHandler();
    if (!isAwait(onValue)) {
      this.wait(handler, (execution, outcome) =>
        new Handler(execution, null).start(next.settler(call, outcome)),
      );
    } else if (this.outcome) {
      call(this.outcome);
    } else if (handler) {
      this.wait(handler, (execution, outcome) =>
        // Code that outlived its handler has nobody to catch the error, so it is simply never resumed.
        'error' in outcome && handler.ended ? undefined : handler.resume(execution, () => call(outcome)),
      );
      handler.suspend();
    } else {
      this.waiters.add(call);
    }
    return next;
  }

  catch<B>(onError: Callback<unknown, B>): Suspension<T | B> {
    return this.then(undefined, onError);
  }

  /** The work that runs a callback and settles this suspension with its result. */
  private settler<In>(call: (input: In) => unknown, input: In): () => Promise<void> {
    return async () => {
      try {
        const result = call(input);
        this.resolve((isPending(result) || result instanceof Suspension ? await result : result) as T);
      } catch (error) {
        if (!this.waiters.size) throw error;
        this.settle({ error });
      }
    };
  }

  private settle(outcome: Outcome<T>): void {
    if (this.outcome) return;
    this.outcome = outcome;
    for (const waiter of this.waiters) waiter(outcome);
  }

  private wait(
    handler: Handler | undefined,
    go: (execution: Execution, outcome: Outcome<T>) => Promise<void> | undefined,
  ): void {
    const { desktop, waiters } = this;
    const limit = desktop.webApp.limits.suspendedHandlers;
    if (desktop.getSuspendedHandlers().length >= limit)
      throw new ZfuseError(
        'too-many-suspended',
        `${limit} handlers wait already (limits.suspendedHandlers).`,
      );
    const waiter = (outcome: Outcome<T>) => {
      desktop.removeSuspended(entry);
      waiters.delete(waiter);
      const post = (execution: Execution) => execution.post(() => go(execution, outcome));
      const current = currentExecution();
      if (current?.desktop === desktop) post(current);
      else void desktop.schedule(() => post(requireExecution('Resuming a handler')));
    };
    const entry: SuspendedHandler = {
      event: handler?.event ?? null,
      waitsFor: this.waitsFor,
      suspension: this as Suspension<unknown>,
      cease(cause = 'The handler was ceased.') {
        const waits = waiters.has(waiter);
        if (waits) waiter({ error: new ZfuseError('handler-ceased', cause) });
        return waits;
      },
    };
    if (this.outcome) return waiter(this.outcome);
    desktop.addSuspended(entry);
    waiters.add(waiter);
  }
}
