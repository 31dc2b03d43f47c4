import { PING } from '../../protocol/index.js';
import type { Desktop } from '../engine/desktop.js';
import { CLOSING, Link } from '../push/link.js';
import { Refusal } from '../refusal.js';
import { answerJson } from './answers.js';
import type { Exchange } from './exchange.js';

/** A response that stays open. */
abstract class HttpLink extends Link {
  constructor(
    desktop: Desktop,
    protected readonly exchange: Exchange,
  ) {
    super(desktop);
    refuseSurplus(desktop, exchange);
  }

  protected get buffered(): number {
    return this.exchange.response.writableLength;
  }

  override open(ack: number): void {
    const { response } = this.exchange;
    // The browser may have left while the host's hooks ran.
    if (response.destroyed) return;
    response.on('close', () => this.close());
    super.open(ack);
  }
}

/** Over HTTP/1.1 a browser opens six connections to a host, and would have none left for pages and events. */
function refuseSurplus(desktop: Desktop, { request }: Exchange): void {
  const most = desktop.webApp.limits.heldConnections;
  const others = desktop.session.getDesktops().filter((one) => one !== desktop && one.link?.holdsConnection);
  if (others.length >= most && request.httpVersionMajor < 2)
    throw new Refusal(409, 'must-poll', `This page must poll: limits.heldConnections is ${most}.`);
}

/** Answers with the first messages, or at the first heartbeat with none. */
export class CometLink extends HttpLink {
  private isAnswered = false;

  protected write(messages: readonly string[]): void {
    this.answer(`[${messages.join(',')}]`);
  }

  /** The browser's next request brings its `ack`. */
  protected ping(): void {
    this.close();
  }

  protected end(): void {
    this.answer(undefined);
  }

  private answer(body: string | undefined): void {
    if (this.isAnswered) return;
    this.isAnswered = true;
    this.close();
    // A host's own timeout may have answered meanwhile.
    if (!this.exchange.response.headersSent) answerJson(this.exchange, body);
  }
}

export class EventStreamLink extends HttpLink {
  override open(ack: number): void {
    this.exchange.response.writeHead(200, {
      'content-type': 'text/event-stream',
      // These keep compressing middleware and nginx from holding events back.
      'cache-control': 'no-store, no-transform',
      'x-accel-buffering': 'no',
    });
    super.open(ack);
    this.ask();
  }

  protected write(messages: readonly string[]): void {
    this.exchange.response.write(messages.map((message) => `data: ${message}\n\n`).join(''));
  }

  protected ping(): void {
    this.write([PING]);
  }

  protected end(abruptly: boolean): void {
    const { response } = this.exchange;
    if (abruptly) return void response.destroy();
    // A reader that has stalled would keep the connection, and all that is buffered for it.
    const timer = setTimeout(() => response.destroy(), CLOSING).unref();
    response.once('close', () => clearTimeout(timer)).end();
  }
}
