import { messageOf, ZfuseError } from '../protocol/index.js';

/** A Playwright `Page` or `Frame`. */
export interface Evaluator {
  evaluate(inPage: () => string): Promise<string>;
}

interface Globals {
  zk?: { loading: number; mounting: boolean };
  zAu?: { processing(): boolean };
}

const POLL_DELAY = 25;

/** Runs in the page. Gives `''` where there is nothing to wait for. */
function activity(): string {
  const { zk, zAu } = window as Globals;
  if (!zk || !zAu) return 'the page has no global zk. Load zk.js, or call exposeGlobals() in a bundle';
  if (zk.loading) return 'a script is loading';
  if (zk.mounting) return 'a mount is under way';
  return zAu.processing() ? 'an event awaits its reply' : '';
}

function whileNavigating(error: unknown): string {
  if (/context was destroyed/i.test(messageOf(error))) return 'the page is navigating';
  throw error;
}

/** Waits until nothing is loading, mounting or on its way to a server. An open push connection does not count. */
export async function idle(page: Evaluator, { timeout = 30_000 }: { timeout?: number } = {}): Promise<void> {
  const deadline = Date.now() + timeout;
  for (;;) {
    const reason = await page.evaluate(activity).catch(whileNavigating);
    if (!reason) return;
    if (Date.now() >= deadline) throw new ZfuseError('not-idle', `Not idle after ${timeout} ms: ${reason}.`);
    await new Promise((resolve) => setTimeout(resolve, POLL_DELAY));
  }
}
