import type { IncomingMessage } from 'node:http';
import type { Request } from '../../protocol/index.js';
import type { Desktop } from '../engine/desktop.js';
import { Event } from '../engine/event.js';
import { Execution } from '../engine/execution.js';
import { takeReply } from '../engine/replies.js';
import { receive } from '../events/receive.js';
import { mailboxIfAny } from '../queues/mailbox.js';
import { desktopGone, overLimit } from '../refusal.js';

const BURST = 10_000;

/** A refused request has run nothing, and its browser sends it again. */
function chargeRate({ outbox, webApp: { limits } }: Desktop, events: number): void {
  if (!limits.eventRate) return;
  const now = Date.now();
  const wait = outbox.quotaUsedUntil - now - BURST;
  if (wait > 0) throw overLimit(429, limits, 'eventRate', 'Too many events a second', Math.ceil(wait / 1000));
  outbox.quotaUsedUntil =
    Math.max(outbox.quotaUsedUntil, now) + (Math.max(events, 1) * 1000) / limits.eventRate;
}

/**
 * Runs a request's events, unless its `seq` has been seen, and returns the body of the reply. A repeat
 * waits behind the original, and then finds its reply in the outbox. Rejects with a `Refusal`.
 */
export function serveRequest(
  desktop: Desktop,
  { seq, ack, events }: Request,
  source: IncomingMessage | null,
  reply = takeReply,
): Promise<string | undefined> {
  const { id, queue, webApp } = desktop;
  const { limits } = webApp;
  if (queue.depth > limits.waitingRequests)
    return Promise.reject(overLimit(429, limits, 'waitingRequests', 'This page is busy'));
  async function run(): Promise<void> {
    const { outbox } = desktop;
    outbox.acknowledge(ack);
    if (outbox.bytes > limits.backlogBytes) {
      desktop.destroy();
      throw overLimit(410, limits, 'backlogBytes', 'Too many replies were never acknowledged');
    }
    if (seq > outbox.seq) {
      chargeRate(desktop, events.length);
      outbox.seq = seq;
      const execution = new Execution(desktop, source);
      const works = events.map((event, index) => (): unknown => {
        execution.eventId = `${id}.${seq}.${index}`;
        return receive(execution, event);
      });
      const mailbox = mailboxIfAny(desktop);
      if (mailbox) works.push(() => ((execution.eventId = undefined), mailbox.post(execution)));
      const push = desktop.getServerPush();
      if (push?.onPiggyback) works.push(() => push.onPiggyback?.());
      if (desktop.hasListenerAnywhere('onPiggyback'))
        works.push(() => execution.postEvent(new Event('onPiggyback')));
      await execution.run(works);
    }
    desktop.lastUsed = Date.now();
  }
  return desktop.serve(source, async () => {
    // A desktop that has left for a store says so itself.
    if (webApp.desktops.get(id) !== desktop && !desktop.keeper?.isStored) throw desktopGone();
    await desktop.turn(run, { seq, ack });
    return reply(desktop);
  });
}
