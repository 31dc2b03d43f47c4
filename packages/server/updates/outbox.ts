/** How much may be on its way unacknowledged. Past it, pushed changes stay pending, where they merge. */
const WINDOW = { messages: 64, bytes: 256 * 1024 };

export interface StoredOutbox {
  readonly seq: number;
  readonly rid: number;
  readonly messages: readonly string[];
}

/**
 * A desktop's side of the wire: the messages that its browser has not acknowledged, in the order of their
 * `rid`, and the last request that it handled. Any channel may send what is here, any number of times.
 */
export class Outbox {
  /** The `seq` of the last request whose events were run. */
  seq = 0;
  /** The time until which the events taken so far use up the allowed rate (`limits.eventRate`). */
  quotaUsedUntil = 0;
  /** The size of the messages held. */
  bytes = 0;
  /** The names of the client code that the browser has loaded. */
  declare loadedCode?: Set<string>;
  /** The highest `rid` that a reply or the present push link has carried. */
  sent = 0;
  /** That of the latest message. */
  rid = 0;
  /** The highest `rid` that a push link may carry. With a store, later messages wait until they are stored. */
  sendable = Infinity;
  private messages: string[] | undefined;

  /** `commands` is a JSON list. */
  add(commands: string): void {
    const message = `{"rid":${++this.rid},"commands":${commands}}`;
    (this.messages ??= []).push(message);
    this.bytes += message.length;
  }

  /** Forgets the messages up to `ack`. */
  acknowledge(ack: number): void {
    const count = this.length - (this.rid - ack);
    if (count > 0) for (const message of this.messages?.splice(0, count) ?? []) this.bytes -= message.length;
  }

  get length(): number {
    return this.messages?.length ?? 0;
  }

  /** From 1 on, the browser is behind. */
  get fullness(): number {
    return Math.max(this.length / WINDOW.messages, this.bytes / WINDOW.bytes);
  }

  takeUnsent(): string[] {
    const last = Math.min(this.rid, this.sendable);
    const indexAfter = (rid: number) => Math.max(this.length - (this.rid - rid), 0);
    const unsent = this.messages?.slice(indexAfter(this.sent), indexAfter(last)) ?? [];
    this.sent = last;
    return unsent;
  }

  stored(): StoredOutbox {
    return { seq: this.seq, rid: this.rid, messages: this.messages ?? [] };
  }

  restore({ seq, rid, messages }: StoredOutbox): void {
    [this.seq, this.rid, this.sendable, this.messages] = [seq, rid, rid, [...messages]];
    this.bytes = messages.reduce((sum, { length }) => sum + length, 0);
  }

  /** What is held, as one message or a list of them, or `undefined`. */
  body(): string | undefined {
    const { messages = [] } = this;
    this.sent = this.rid;
    return messages.length > 1 ? `[${messages.join(',')}]` : messages[0];
  }
}
