/** Where the browser's push connections come in. */
import { WebSocketServer } from 'ws';
import type { Acknowledgement } from '../../protocol/index.js';
import type { Desktop } from '../engine/desktop.js';
import { Refusal } from '../refusal.js';
import { keeperOf } from '../state/keeper.js';
import { answerJson } from './answers.js';
import type { Exchange } from './exchange.js';
import { makePassive } from './host-middleware.js';
import { CometLink, EventStreamLink } from './http-links.js';
import { checkOrigin } from './origins.js';
import { findDesktop, sessionIdsOf, withDesktop } from './sessions.js';
import { SocketLink } from './socket-link.js';
import { upgradeHeadOf } from './upgrades.js';

function upgrade(exchange: Exchange, desktop: Desktop, ack: number, head: Buffer): void {
  const { request, response, httpApp } = exchange;
  const { socket } = request;
  // `ws` cuts it to 32 bits, and takes 0 for no limit.
  const maxPayload = Math.min(Math.max(httpApp.app.limits.requestBytes, 1), 2 ** 31 - 1);
  response.detachSocket(socket);
  // A detached response would never say that it is over.
  socket.once('close', () => response.emit('close'));
  new WebSocketServer({ noServer: true, clientTracking: false, maxPayload }).handleUpgrade(
    request,
    socket,
    head,
    (opened) => new SocketLink(desktop, opened, request).open(ack),
  );
}

/** A connection to an outdated copy of the page would carry nothing. A turn finds that out, and a running one has. */
function currentDesktop(exchange: Exchange, id: string): Promise<Desktop> {
  return withDesktop(exchange, id, async (desktop) => {
    if (desktop.keeper && !desktop.queue.depth) await desktop.queue.run(() => desktop.turn(async () => {}));
    return desktop;
  });
}

/** `GET /zkau?desktop=…&ack=…`: a WebSocket, or server-sent events. */
export async function serveStream(exchange: Exchange): Promise<void> {
  makePassive(exchange);
  checkOrigin(exchange);
  const query = new URLSearchParams(exchange.query);
  const ack = Number(query.get('ack'));
  if (!Number.isSafeInteger(ack) || ack < 0) throw new Refusal(400, 'bad-request', 'ack is no whole number.');
  const desktop = await currentDesktop(exchange, query.get('desktop') ?? '');
  const head = upgradeHeadOf(exchange.request);
  if (head) return upgrade(exchange, desktop, ack, head);
  if (exchange.request.headers['sec-websocket-key'])
    throw new Refusal(
      400,
      'no-upgrade',
      'A WebSocket needs handler.attach(server), and a proxy that upgrades.',
    );
  new EventStreamLink(desktop, exchange).open(ack);
}

/** A comet request, or the answer to a ping. */
export async function serveAcknowledgement(
  exchange: Exchange,
  { desktop: id, ack, wait }: Acknowledgement & { desktop: string },
): Promise<void> {
  const { app } = exchange.httpApp;
  const keeper = keeperOf(app);
  if (wait) return new CometLink(await currentDesktop(exchange, id), exchange).open(ack);
  // Taking the page over would end the very connection that has asked.
  if (keeper && !app.desktops.get(id)?.link) keeper.relayAcknowledgement(id, sessionIdsOf(exchange), ack);
  else (await findDesktop(exchange, id)).link?.acknowledge(ack);
  answerJson(exchange, undefined);
}
