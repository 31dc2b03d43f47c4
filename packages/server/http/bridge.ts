import type { Message } from '../../protocol/index.js';
import type { Desktop } from '../engine/desktop.js';
import { Execution } from '../engine/execution.js';
import { takeReply } from '../engine/replies.js';
import { desktopGone, Refusal } from '../refusal.js';
import type { Exchange } from './exchange.js';
import { checkOrigin } from './origins.js';
import { findDesktop, identify, sendRenewedId } from './sessions.js';

/**
 * Updates a desktop from a foreign request, under the same checks as its own. The messages stay in the
 * outbox until they are acknowledged, so a browser that never sees this result gets them with its next reply.
 */
export async function bridge(exchange: Exchange, id: string, work: (desktop: Desktop) => unknown) {
  checkOrigin(exchange);
  if (!(await identify(exchange))) throw new Refusal(401, 'not-signed-in', 'You need to sign in.');
  const desktop = findDesktop(exchange, id);
  return desktop.queue.run(async (): Promise<Message[]> => {
    if (!desktop.isAlive()) throw desktopGone();
    await new Execution(desktop, exchange.request).run([() => work(desktop)]);
    desktop.lastUsed = desktop.session.lastUsed = Date.now();
    sendRenewedId(exchange, desktop.session);
    desktop.link?.flush();
    const reply: Message | Message[] = JSON.parse(takeReply(desktop) ?? '[]');
    return [reply].flat();
  });
}
