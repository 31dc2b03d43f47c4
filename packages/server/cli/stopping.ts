import { once } from 'node:events';
import type { IncomingMessage, Server } from 'node:http';
import type { Socket } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf } from '../../protocol/index.js';
import type { RequestHandler } from '../index.js';

/** How long running handlers and downloads get to finish once the server is told to stop. */
const GRACE = 10_000;
/** How much longer the clean-up may take. */
const CLEAN_UP = 500;

/**
 * The requests that are being answered, by connection. Node's own idea of an idle connection leaves out one that
 * has had no request, as browsers open in advance, and one that is still sending.
 */
function trackRequests(server: Server): Map<Socket, Set<IncomingMessage>> {
  const connections = new Map<Socket, Set<IncomingMessage>>();
  server.on('connection', (socket) => {
    if (connections.has(socket)) return;
    connections.set(socket, new Set());
    socket.once('close', () => connections.delete(socket));
  });
  server.prependListener('request', (request, response) => {
    const requests = connections.get(request.socket)?.add(request);
    response.once('close', () => requests?.delete(request));
  });
  return connections;
}

/** Finishes the requests under way, and logs what outlasts the grace. A second signal stops at once. */
export function stopGracefully(server: Server, handler: RequestHandler): void {
  const connections = trackRequests(server);
  const logCutOff = (message: string, path?: string) =>
    handler.app.log({ level: 'error', code: 'cut-off', message, path });
  let isStopping = false;

  function giveUp(): never {
    for (const requests of connections.values())
      for (const { method, url = '' } of requests)
        logCutOff(`Stopped before a ${method} request was answered in full.`, url.split('?')[0]);
    process.exit(1);
  }

  async function stop() {
    if (isStopping) giveUp();
    isStopping = true;
    const closed = once(server.close(), 'close');
    setInterval(() => connections.forEach((requests, socket) => requests.size || socket.destroy()), 50);
    try {
      const finished = Promise.all([closed, handler.close({ timeout: GRACE })]);
      if (await Promise.race([finished, sleep(GRACE + CLEAN_UP)])) process.exit(0);
      logCutOff(`Not all had ended after ${GRACE} ms.`);
    } catch (error) {
      logCutOff(messageOf(error));
    }
    giveUp();
  }
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, stop);
}
