/** What a desktop leaves for its successor at the same address, in the storage of its browser tab. */
import type { Entry } from './entries.js';

export interface Handover {
  /** The mount's `recover`. */
  user: string;
  entries: Entry[];
  /** Absent where the user left the page. Else, how often in a row it has come back unasked. */
  returns?: number;
}

const VERSION = 1;
/** Long enough to sign in again on the way. */
const LIFETIME = 30 * 60_000;
const PREFIX = 'zfuse-entries ';

function read(key: string): Handover | undefined {
  const stored = JSON.parse(sessionStorage.getItem(key) ?? '{}');
  return stored.version === VERSION && Date.now() - stored.time < LIFETIME ? stored : undefined;
}

/** Returns false where the browser forbids storage, or has no room. */
export function leaveHandover(address: string, handover: Handover): boolean {
  try {
    sessionStorage.setItem(
      PREFIX + address,
      JSON.stringify({ version: VERSION, time: Date.now(), ...handover }),
    );
    return true;
  } catch {
    return false;
  }
}

/** It can be taken once. Outdated ones of other addresses go too. */
export function takeHandover(address: string): Handover | undefined {
  try {
    const handover = read(PREFIX + address);
    for (const key of Object.keys(sessionStorage))
      if (key === PREFIX + address || (key.startsWith(PREFIX) && !read(key))) sessionStorage.removeItem(key);
    return handover;
  } catch {
    return undefined;
  }
}
