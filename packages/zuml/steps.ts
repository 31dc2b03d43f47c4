/** Work that yields what it must wait for, and so stays synchronous for as long as it waits for nothing. */
export type Steps<T = void> = Generator<PromiseLike<unknown>, T, unknown>;

/** Runs the steps to their end. It returns a promise only where they yield one. */
export function runSteps<T>(steps: Steps<T>): T | Promise<T> {
  const first = steps.next();
  return first.done ? first.value : finish(steps, first);
}

async function finish<T>(steps: Steps<T>, first: IteratorResult<PromiseLike<unknown>, T>): Promise<T> {
  let step = first;
  while (!step.done) {
    step = await step.value.then(
      (value) => steps.next(value),
      (error) => steps.throw(error),
    );
  }
  return step.value;
}

/** In steps, `yield* settled(x)` is what `await x` is in an asynchronous function. */
export function* settled<T>(value: T | Promise<T>): Steps<T> {
  return value instanceof Promise ? ((yield value) as T) : value;
}
