import type { Message, Request } from '../../protocol/index.js';
import type { ZkEvent } from '../events/event.js';
import type { Desktop } from '../mount/desktop.js';

export interface Delivery {
  desktop: Desktop;
  url: string;
  /** The events behind `request.events`, in the same order. */
  events: readonly ZkEvent[];
  /** 0 at first. A retry has the same request. */
  retries: number;
  signal: AbortSignal;
}

/** Carries one request, and gives the messages of its reply. It rejects with a `RequestFailure`. */
export type Transport = (request: Request, delivery: Delivery) => Promise<Message[]>;
