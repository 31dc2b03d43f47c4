/** `zk.cpsp`: server push by polling. */
import { pause } from '../core/network/retry.js';
import { Desktop } from '../core/toolkit.js';
import { getOwn } from '../protocol/index.js';

const running = new Map<string, AbortController>();

const orDefault = (given: number | undefined, fallback: number) => (given! > 0 ? given! : fallback);

async function poll({ channel }: Desktop, stopped: AbortSignal, delayAfter: (took: number) => number) {
  for (let took = 0; ;) {
    await pause(delayAfter(took), stopped);
    if (stopped.aborted || channel.signal.aborted) return;
    const start = performance.now();
    await channel.poll();
    took = performance.now() - start;
  }
}

export const polling = {
  /** Waits `factor` times as long as the last poll took, within `least` and `most` milliseconds. */
  start(id: string, least?: number, most?: number, factor?: number): void {
    polling.stop(id);
    const desktop = getOwn(Desktop.all, id);
    if (!desktop) return;
    const controller = new AbortController();
    running.set(id, controller);
    void poll(desktop, controller.signal, (took) =>
      Math.max(orDefault(least, 1000), Math.min(took * orDefault(factor, 5), orDefault(most, 15_000))),
    );
  },

  stop(id: string): void {
    running.get(id)?.abort();
    running.delete(id);
  },
};
