import type { PushSettings } from '../../protocol/index.js';
import type { Desktop } from '../widget/desktop.js';

/** One use of a transport. */
export interface Line {
  desktop: Desktop;
  /** The mount's `desktop`. */
  id: string | undefined;
  settings: PushSettings & { url: string };
  /** Aborts when push stops. */
  signal: AbortSignal;
}

/** Brings messages for a while, and resolves where it has worked. It may reject with a `RequestFailure`. */
export type Carrier = (line: Line) => Promise<unknown>;
