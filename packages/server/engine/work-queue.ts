/** Runs a desktop's work one piece at a time, in the order of arrival. */
export class WorkQueue {
  /** Pieces that run or wait. */
  depth = 0;
  private tail: Promise<unknown> | undefined;

  /** An idle queue starts the work at once. */
  run<T>(work: () => T | Promise<T>): Promise<T> {
    const before = this.tail;
    let release!: () => void;
    this.tail = new Promise<void>((resolve) => (release = resolve));
    this.depth++;
    return this.take(before, work, release);
  }

  private async take<T>(
    before: Promise<unknown> | undefined,
    work: () => T | Promise<T>,
    release: () => void,
  ) {
    try {
      if (before) await before;
      return await work();
    } finally {
      if (!--this.depth) this.tail = undefined;
      release();
    }
  }
}
