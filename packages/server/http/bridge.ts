import type { Message } from '../../protocol/index.js';
import type { Desktop } from '../engine/desktop.js';
import { Execution } from '../engine/execution.js';
import { commitUpdates } from '../engine/replies.js';
import { desktopGone, Refusal } from '../refusal.js';
import type { Exchange } from './exchange.js';
import { checkOrigin } from './origins.js';
import { identify, sendRenewedId, withDesktop } from './sessions.js';

/**
 * Updates a desktop from a foreign request, under the same checks as its own. The messages stay in the
 * outbox until they are acknowledged, so a browser that never sees this result gets them with its next reply.
 */
export async function bridge(exchange: Exchange, id: string, work: (desktop: Desktop) => unknown) {
  checkOrigin(exchange);
  if (!(await identify(exchange))) throw new Refusal(401, 'not-signed-in', 'You need to sign in.');
  async function run(desktop: Desktop): Promise<Message[]> {
    if (!desktop.isAlive() && !desktop.keeper?.isStored) throw desktopGone();
    await desktop.turn(async () => {
      await new Execution(desktop, exchange.request).run([() => work(desktop)]);
      desktop.lastUsed = desktop.session.lastUsed = Date.now();
      commitUpdates(desktop);
    });
    sendRenewedId(exchange, desktop.session);
    desktop.link?.flush();
    const reply: Message | Message[] = JSON.parse(desktop.outbox.body() ?? '[]');
    return [reply].flat();
  }
  return withDesktop(exchange, id, (desktop) => desktop.queue.run(() => run(desktop)));
}
