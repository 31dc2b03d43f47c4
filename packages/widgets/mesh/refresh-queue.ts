import { afterPass, attempt, deferInBatch } from '../../core/toolkit.js';

/** Gathers the changes of a mesh into one refresh, whose cost grows with the rows. */
export class RefreshQueue {
  readonly #refresh: () => void;
  #isPending = false;
  #lastChange: object | undefined;

  constructor(refresh: () => void) {
    this.#refresh = refresh;
  }

  get isPending(): boolean {
    return this.#isPending;
  }

  /** Asks for a refresh after all the changes of this task. */
  later(): void {
    if (this.#isPending) return;
    this.#isPending = true;
    queueMicrotask(() => attempt(() => this.flush()));
  }

  /** Asks for a refresh at once, or else when the running batch or the binding of widgets ends. */
  soon(): void {
    this.later();
    // A new key for each change puts the refresh behind all the painting that the batch has put off so far.
    const change = (this.#lastChange = {});
    if (!deferInBatch(change, () => change === this.#lastChange && this.flush()))
      afterPass(() => this.flush());
  }

  /** Runs the refresh that has been asked for, if any. */
  flush(): void {
    if (this.#isPending) this.#refresh();
  }

  /** Call it when a refresh begins. */
  clear(): void {
    this.#isPending = false;
  }
}
