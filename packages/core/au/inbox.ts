import type { Message } from '../../protocol/index.js';
import type { ZkEvent } from '../widget/event.js';
import type * as ports from '../widget/desktop.js';

/** Applies a message. It returns a promise only where later messages must wait. */
export type Apply = (message: Message, cause: readonly ZkEvent[]) => Promise<void> | void;

type Received = [message: Message, cause: readonly ZkEvent[]];

export class Inbox implements ports.Inbox {
  ack = 0;
  /** The highest `rid` that is applied or in line for it. */
  #inLine = 0;
  readonly #early = new Map<number, Received>();
  readonly #line: Received[] = [];
  #applying = false;

  constructor(
    private readonly apply: Apply,
    private readonly onIdle: () => void,
  ) {}

  get isBusy(): boolean {
    return this.#applying;
  }

  get hasGap(): boolean {
    return this.#early.size > 0;
  }

  accept(messages: readonly Message[], cause: readonly ZkEvent[] = []): void {
    for (const message of messages) {
      const received: Received = [message, message === messages.at(-1) ? cause : []];
      if (message.rid == null) this.#line.push(received);
      else if (message.rid > this.#inLine) this.#early.set(message.rid, received);
      for (let next; (next = this.#early.get(this.#inLine + 1)); this.#early.delete(++this.#inLine)) {
        this.#line.push(next);
      }
    }
    if (!this.#applying) void this.#drain();
  }

  skipGap(): number {
    const missing = this.#inLine + 1;
    const first = Math.min(...this.#early.keys());
    this.#inLine = first - 1;
    const [message] = this.#early.get(first) ?? [];
    this.accept(message ? [message] : []);
    return missing;
  }

  async #drain(): Promise<void> {
    this.#applying = true;
    for (let received; (received = this.#line.shift());) {
      const waiting = this.apply(...received);
      if (waiting) await waiting;
      this.ack = received[0].rid ?? this.ack;
    }
    this.#applying = false;
    this.onIdle();
  }
}
