interface Waiter {
  start(): void;
  next?: Waiter;
}

/** Runs a desktop's work one piece at a time, in the order of arrival. */
export class WorkQueue {
  /** Pieces that run or wait. */
  depth = 0;
  private first: Waiter | undefined;
  private last: Waiter | undefined;

  /** An idle queue starts the work at once. */
  async run<T>(work: () => T | Promise<T>): Promise<T> {
    if (this.depth++) await new Promise<void>((start) => this.enqueue({ start }));
    try {
      return await work();
    } finally {
      this.release();
    }
  }

  /** The same without a result. Work that neither waits nor awaits then costs no promise. */
  start(work: () => Promise<void> | void): void {
    if (this.depth) return void this.run(work);
    this.depth++;
    let held: Promise<void> | void = undefined;
    try {
      held = work();
    } finally {
      if (held) void held.finally(() => this.release());
      else this.release();
    }
  }

  private release(): void {
    this.depth--;
    this.first?.start();
    this.first = this.first?.next;
    if (!this.first) this.last = undefined;
  }

  private enqueue(waiter: Waiter): void {
    if (this.last) this.last.next = waiter;
    else this.first = waiter;
    this.last = waiter;
  }
}
