import { warn } from '../core/toolkit.js';

const given = new Set<string>();

/** A list of a thousand rows would otherwise say the same a thousand times. */
export function warnOnce(message: string): void {
  if (!given.has(message)) warn(message);
  given.add(message);
}
