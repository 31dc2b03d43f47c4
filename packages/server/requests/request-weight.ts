import type { WebApp } from '../engine/web-app.js';
import { overLimit } from '../refusal.js';

/** Requests up to this size are never weighed, so that clicks go on while large ones must wait. */
const SMALL = 4096;

/** `[{},{},…]` takes so many times its bytes once it is parsed. */
const PARSED = 20;

/** One request's part of `limits.pendingBytes`, from its first byte to its answer. A request that is the only large one is never refused. */
export class RequestWeight {
  private held = 0;

  constructor(private readonly app: WebApp) {}

  /** Counts the bytes that have arrived so far. Throws a `Refusal` where there is no room. */
  receive(bytes: number): void {
    if (bytes > SMALL) this.hold(bytes);
  }

  /** The same, for JSON that is about to be parsed. */
  parse(bytes: number): void {
    if (bytes > SMALL) this.hold(bytes * PARSED);
  }

  release(): void {
    this.app.pendingBytes -= this.held;
    this.held = 0;
  }

  private hold(weight: number): void {
    const { app } = this;
    this.release();
    if (app.pendingBytes && app.pendingBytes + weight > app.limits.pendingBytes)
      throw overLimit(503, app.limits, 'pendingBytes', 'Too many large requests are under way');
    app.pendingBytes += this.held = weight;
  }
}
