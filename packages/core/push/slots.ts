import type { Carrier } from './line.js';
import { polling } from './requests.js';

/** Over HTTP/1.1 all tabs share six connections to a host, and pages and events need some of them. */
const SLOTS = 3;

/** Runs a transport that holds a connection only while a slot is free, and else polls. */
export const inSlot =
  (carrier: Carrier): Carrier =>
  async (line) => {
    const [page] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
    // An insecure page has no locks, and a mount without a URL cannot poll.
    if (!navigator.locks || !line.desktop.url || /^h[23]/.test(page?.nextHopProtocol ?? ''))
      return carrier(line);
    const use = async (lock: Lock | null) => lock && (await carrier(line), lock);
    for (let slot = 0; slot < SLOTS; slot++)
      if (await navigator.locks.request(`zfuse-push-${slot}`, { ifAvailable: true }, use)) return undefined;
    return polling(line);
  };
