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
    if (this.depth++) await new Promise<void>((start) => this.enlist({ start }));
    try {
      return await work();
    } finally {
      this.depth--;
      this.first?.start();
      this.first = this.first?.next;
      if (!this.first) this.last = undefined;
    }
  }

  private enlist(waiter: Waiter): void {
    if (this.last) this.last.next = waiter;
    else this.first = waiter;
    this.last = waiter;
  }
}
