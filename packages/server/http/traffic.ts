import type { ServerResponse } from 'node:http';
import { stopping } from '../refusal.js';

/** The open responses of one host server, which would keep that server from closing. */
export class Traffic {
  private isStopped = false;
  private readonly endings = new Set<() => void>();

  /** Throws the 503 once it has stopped. */
  check(): void {
    if (this.isStopped) throw stopping();
  }

  /** Calls `end` if the traffic stops while `response` is open. */
  whenStopped(response: ServerResponse, end: () => void): void {
    if (this.isStopped) return end();
    if (response.destroyed) return;
    this.endings.add(end);
    response.once('close', () => this.endings.delete(end));
  }

  /** A closing server ends only the connections that are idle at that moment, so this one must end by itself. */
  add(response: ServerResponse): void {
    const { socket, httpVersionMajor } = response.req;
    if (httpVersionMajor < 2)
      this.whenStopped(response, () => response.once('finish', () => socket.destroySoon()));
  }

  stop(): void {
    this.isStopped = true;
    for (const end of this.endings) end();
    this.endings.clear();
  }
}
