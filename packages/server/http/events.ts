import { leave } from '../requests/page-load.js';
import { readRequest } from '../requests/request-shape.js';
import { RequestWeight } from '../requests/request-weight.js';
import { serveRequest } from '../requests/requests.js';
import { answerJson } from './answers.js';
import type { Exchange } from './exchange.js';
import { makePassive } from './host-middleware.js';
import { readJson } from './json-body.js';
import { serveAcknowledgement } from './push-connections.js';
import { findDesktop, sendRenewedId, withDesktop } from './sessions.js';

/** Answers a request of the protocol. */
export async function serveEvents(exchange: Exchange): Promise<void> {
  const { app } = exchange.httpApp;
  const weight = new RequestWeight(app);
  try {
    const request = readRequest(await readJson(exchange, weight), app.limits);
    // Acknowledgements, polls and unload requests have no events.
    if (!('seq' in request && request.events.length)) makePassive(exchange);
    if ('wait' in request) return await serveAcknowledgement(exchange, request);
    if ('seq' in request)
      return await withDesktop(exchange, request.desktop, async (desktop) => {
        const reply = await serveRequest(desktop, request, exchange.request);
        sendRenewedId(exchange, desktop.session);
        answerJson(exchange, reply);
      });
    if (app.desktops.has(request.desktop)) leave(await findDesktop(exchange, request.desktop));
    else if (app.keeper) await findDesktop(exchange, request.desktop).then(leave, () => {});
    answerJson(exchange, undefined);
  } finally {
    weight.release();
  }
}
