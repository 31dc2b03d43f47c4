import type { Event } from '../engine/event.js';

const KEPT = { time: 30_000, events: 10_000, bytes: 16 * 1024 ** 2 };

/** An event from the broker, with the queue that it is for. */
export interface PlacedEvent {
  /** Its number in the broker's order, which all processes share. */
  readonly position: number;
  readonly session: string;
  readonly queue: string;
  readonly event: Event;
  readonly bytes: number;
}

/** The broker's latest events, for a page that was between two processes when they came. */
export class RecentEvents {
  private readonly times = new Map<PlacedEvent, number>();
  private bytes = 0;

  add(added: PlacedEvent): void {
    const { times } = this;
    times.set(added, Date.now());
    this.bytes += added.bytes;
    for (const [oldest, time] of times) {
      if (times.size <= KEPT.events && this.bytes <= KEPT.bytes && Date.now() - time <= KEPT.time) break;
      times.delete(oldest);
      this.bytes -= oldest.bytes;
    }
  }

  after(position: number): PlacedEvent[] {
    return [...this.times.keys()].filter((one) => one.position > position);
  }
}
