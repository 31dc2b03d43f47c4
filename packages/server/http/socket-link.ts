import type { Socket } from 'node:net';
import type { WebSocket } from 'ws';
import { PING } from '../../protocol/index.js';
import type { Desktop } from '../engine/desktop.js';
import { logFailure } from '../engine/failures.js';
import { commitUpdates } from '../engine/replies.js';
import { CLOSING, Link } from '../push/link.js';
import { Refusal } from '../refusal.js';
import { checkSessionAlive } from '../requests/eviction.js';
import { readRequest } from '../requests/request-shape.js';
import { RequestWeight } from '../requests/request-weight.js';
import { serveRequest } from '../requests/requests.js';
import type { Exchange } from './exchange.js';

const corked: Socket[] = [];

/** Holds writes until this turn's other desktops have run. Sending them together is faster than a system call after each desktop. */
function corkForTurn(socket: Socket): void {
  socket.cork();
  if (corked.push(socket) === 1) process.nextTick(() => corked.splice(0).forEach((each) => each.uncork()));
}

/** A WebSocket, which also takes requests. A refused request closes it: the browser then asks over HTTP, and learns why. */
export class SocketLink extends Link {
  override readonly holdsConnection = false;

  constructor(
    desktop: Desktop,
    private readonly socket: WebSocket,
    private readonly source: Exchange['request'],
  ) {
    super(desktop);
  }

  override open(ack: number): void {
    const { socket } = this;
    socket.on('message', (frame: Buffer) => void this.take(frame));
    socket.on('error', () => this.close(true)).on('close', () => this.close(true));
    super.open(ack);
    this.ask();
  }

  protected get buffered(): number {
    return this.socket.bufferedAmount;
  }

  protected write(messages: readonly string[]): void {
    corkForTurn(this.source.socket);
    for (const message of messages) this.socket.send(message);
  }

  protected ping(): void {
    this.socket.send(PING);
  }

  protected end(abruptly: boolean): void {
    if (abruptly) return this.socket.terminate();
    this.socket.close(1000);
    setTimeout(() => this.socket.terminate(), CLOSING).unref();
  }

  private async take(frame: Buffer): Promise<void> {
    if (this.desktop.link !== this) return;
    const weight = new RequestWeight(this.desktop.webApp);
    try {
      weight.parse(frame.length);
      await this.serve(frame);
    } catch (error) {
      this.refuse(error);
    } finally {
      weight.release();
    }
  }

  private serve(frame: Buffer): Promise<unknown> | void {
    const { desktop } = this;
    const request = readRequest(JSON.parse(String(frame)), desktop.webApp.limits);
    if (desktop.webApp.sockets !== 'both-ways' || request.desktop !== desktop.id) return this.close();
    if ('wait' in request) return this.acknowledge(request.ack);
    if (!('seq' in request) || !checkSessionAlive(desktop.session)) return this.close();
    return serveRequest(desktop, request, this.source, () => this.reply(request.seq));
  }

  private reply(seq: number): undefined {
    const { desktop } = this;
    // The browser has sent the request again another way, and the reply goes there.
    if (desktop.link !== this) return;
    commitUpdates(desktop);
    const messages = desktop.outbox.takeUnsent();
    const last = messages.pop();
    this.send([...messages, last ? `{"seq":${seq},${last.slice(1)}` : `{"seq":${seq}}`]);
  }

  private refuse(error: unknown): void {
    const { webApp, requestPath } = this.desktop;
    if (!(error instanceof Refusal || error instanceof SyntaxError)) logFailure(webApp, requestPath, error);
    this.close();
  }
}
