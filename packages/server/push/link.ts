import { timerDelay } from '../../protocol/index.js';
import type { Desktop, PushLink } from '../engine/desktop.js';
import { commitUpdates } from '../engine/replies.js';
import { HEARTBEAT, pushSettingsOf } from './server-push.js';

/** The delay before a full window asks for an `ack` again. The browser may still be loading a script that the messages need. */
const ASK_AGAIN = 200;

/** How long the browser gets to read the end of a connection. */
export const CLOSING = 1000;

/** An open connection over which a desktop's browser gets its messages unasked. A desktop has one at most. */
export abstract class Link implements PushLink {
  readonly holdsConnection: boolean = true;
  private timer: NodeJS.Timeout | undefined;
  private retry: NodeJS.Timeout | undefined;
  private forget: (() => void) | undefined;
  private isAsking = false;
  private isSilent = false;

  constructor(protected readonly desktop: Desktop) {}

  /** Bytes that are written, and that the network has not taken. */
  protected abstract get buffered(): number;
  protected abstract write(messages: readonly string[]): void;
  /** Asks the browser for its `ack`. */
  protected abstract ping(): void;
  protected abstract end(abruptly: boolean): void;

  /** Takes the place of the desktop's earlier link, and sends all that follows `ack`. */
  open(ack: number): void {
    const { desktop } = this;
    desktop.attachLink(this);
    this.forget = desktop.whenDestroyed(() => this.finish());
    const heartbeat = timerDelay(pushSettingsOf(desktop)?.heartbeat || HEARTBEAT);
    this.timer = setInterval(() => this.beat(), heartbeat).unref();
    desktop.outbox.sent = 0;
    this.acknowledge(ack);
  }

  /** Takes the browser's `ack`. That keeps its desktop alive, but not its session. */
  acknowledge(ack: number): void {
    const { desktop } = this;
    desktop.outbox.acknowledge(ack);
    desktop.lastUsed = Date.now();
    this.isSilent = this.isAsking = false;
    if (desktop.outbox.fullness >= 1) {
      clearTimeout(this.retry);
      this.retry = setTimeout(() => this.ask(), ASK_AGAIN).unref();
      this.send();
    }
    // Work that is running flushes when it ends.
    else if (desktop.queue.depth) this.send();
    else this.flush();
  }

  /** Sends the pending changes too, if the browser keeps up. No handler may be running. */
  flush(): void {
    const { desktop } = this;
    const keepsUp = desktop.outbox.fullness < 1;
    if (keepsUp && !desktop.keeper) commitUpdates(desktop);
    // With a store, only a turn may make a message.
    else if (keepsUp && desktop.pending) desktop.catchUp();
    this.send();
    if (desktop.outbox.fullness >= 0.5) this.ask();
  }

  close(abruptly = false): void {
    if (!this.desktop.detachLink(this)) return;
    clearInterval(this.timer);
    clearTimeout(this.retry);
    this.forget?.();
    this.end(abruptly);
  }

  protected ask(): void {
    if (this.isAsking || this.desktop.link !== this) return;
    this.isAsking = true;
    this.ping();
  }

  protected beat(): void {
    if (this.isSilent || !this.desktop.isAlive()) return this.close(true);
    this.isSilent = true;
    this.ping();
  }

  protected send(messages = this.desktop.outbox.takeUnsent()): void {
    // Only a browser that acknowledges what it has not read can make the buffer grow this far.
    if (this.buffered > this.desktop.webApp.limits.backlogBytes) this.close(true);
    else if (messages.length) this.write(messages);
  }

  /** The last changes may be what the user most needs, such as a redirect after signing out. */
  private finish(): void {
    commitUpdates(this.desktop);
    this.send();
    this.close();
  }
}
