/** Keeps one transport at work for a desktop, and falls back to the next where it fails. */
import { checkTransports, PUSH_TRANSPORTS, wrongType, type PushSettings } from '../../protocol/index.js';
import { attempt, RequestFailure } from '../errors.js';
import { errorPages } from '../network/failure.js';
import { pause } from '../network/retry.js';
import type { Desktop } from '../widget/desktop.js';
import type { Line } from './line.js';
import { comet, polling } from './requests.js';
import { inSlot } from './slots.js';
import { sse, websocket } from './streams.js';

const CARRIERS = { websocket, sse: inSlot(sse), comet: inSlot(comet), polling };

/** After this long on a fallback, the better transports get another chance. */
const SECOND_CHANCE = 60_000;

const stoppers = new WeakMap<Desktop, () => Promise<unknown>>();

async function keepOpen(line: Line): Promise<void> {
  const { desktop, settings, signal } = line;
  const { transports = PUSH_TRANSPORTS, retryCount = 10, retryDelay = 5000 } = settings;
  const { channel } = desktop;
  for (let index = 0, failures = 0, fellAt = 0; !signal.aborted;) {
    const name = transports[index]!;
    try {
      await CARRIERS[name](line);
      failures = 0;
      if (Date.now() - fellAt > SECOND_CHANCE) index = 0;
    } catch (error) {
      if (signal.aborted) return;
      const failure = error instanceof RequestFailure ? error : new RequestFailure('bad-reply', `${error}`);
      const isLast = index === transports.length - 1;
      if (failure.code === 'gone' || errorPages.push.has(failure.status))
        return channel.fail(failure, 'push');
      // Pushes still arrive meanwhile; and while the server is away, no transport is to blame.
      await channel.poll();
      const isRetried = isLast || failure.code === 'unreachable';
      if (isRetried && failures++ !== retryCount) await pause(retryDelay, signal);
      else if (isLast) return channel.fail(failure, 'push');
      else [index, failures, fellAt] = [index + 1, 0, Date.now()];
    }
  }
}

/** The `push` command. Without settings it stops. */
export function push(desktop: Desktop, settings?: PushSettings | null): void {
  const { channel } = desktop;
  if (settings?.transports) checkTransports(settings.transports);
  const stopped = stoppers.get(desktop)?.();
  if (!settings || channel.signal.aborted) return;
  const controller = new AbortController();
  const url = settings.url ?? desktop.url;
  if (!url) throw wrongType('push.url', 'a URL', url);
  const line = {
    desktop,
    id: channel.options.desktop,
    settings: { ...settings, url },
    signal: controller.signal,
  };
  // The earlier WebSocket must first have given requests back to HTTP.
  const running = Promise.resolve(stopped).then(() => keepOpen(line));
  const stop = () => (controller.abort(), running);
  channel.signal.addEventListener('abort', stop, { signal: controller.signal });
  stoppers.set(desktop, stop);
  attempt(() => running);
}
