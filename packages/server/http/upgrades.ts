/** Takes zfuse's WebSocket upgrades from a host's server, and leaves all others as they would be without zfuse. */
import { ServerResponse, type IncomingMessage, type Server } from 'node:http';
import type { Socket } from 'node:net';
import type { HttpApp } from './exchange.js';

export type HostServer = Pick<Server, 'on' | 'emit' | 'listeners'>;

/** The servers of newer versions of Node. */
interface ChoosingServer {
  shouldUpgradeCallback?(request: IncomingMessage): boolean;
}

type Upgrade = [request: IncomingMessage, socket: Socket, head: Buffer];

const OWN_ADDRESS = /^[^?]*\/zkau(\/~[\w-]+)?(\?|$)/;

const heads = new WeakMap<IncomingMessage, Buffer>();

/** The bytes that followed a request, where it came as an upgrade. */
export function upgradeHeadOf(request: IncomingMessage): Buffer | undefined {
  return heads.get(request);
}

function isOwnSocket({ method, url = '', headers }: IncomingMessage): boolean {
  const hasBody = Number(headers['content-length']) || headers['transfer-encoding'];
  return OWN_ADDRESS.test(url) && method === 'GET' && !hasBody && /^websocket$/i.test(headers.upgrade ?? '');
}

/** Whether a listener of the host's is to get this upgrade. */
function isHosts(server: HostServer, { url = '' }: IncomingMessage): boolean {
  return !OWN_ADDRESS.test(url) && server.listeners('upgrade').some((listener) => listener !== take);
}

/**
 * A server that listens to no upgrade answers each as a plain request, body and all, and clients that offer
 * HTTP/2 rely on that. So the request is read again without its offer.
 */
function decline(server: HostServer, request: IncomingMessage, socket: Socket, head: Buffer): void {
  const { method, url, httpVersion, headersDistinct } = request;
  const lines = Object.entries(headersDistinct).flatMap(([name, values = []]) =>
    name === 'upgrade' ? [] : values.map((value) => `${name}: ${value}\r\n`),
  );
  const start = Buffer.from(`${method} ${url} HTTP/${httpVersion}\r\n${lines.join('')}\r\n`, 'latin1');
  socket.unshift(Buffer.concat([start, head]));
  server.emit('encrypted' in socket ? 'secureConnection' : 'connection', socket);
}

/** Turns an upgrade into an ordinary request, so that it passes the host's middleware like any other. */
function take(this: HostServer, ...[request, socket, head]: Upgrade): void {
  if (isHosts(this, request)) return;
  // Node hands the socket over though an earlier request on it is unanswered. No browser sends such a pair.
  if (Reflect.get(socket, '_httpMessage')) return void socket.destroy();
  if (!isOwnSocket(request)) return decline(this, request, socket, head);
  heads.set(request, head);
  const response = new ServerResponse(request);
  response.shouldKeepAlive = false;
  response.assignSocket(socket.on('error', () => socket.destroy()));
  response.on('finish', () => socket.destroySoon());
  this.emit('request', request, response);
}

export function acceptUpgrades({ app, options }: HttpApp, server: HostServer & ChoosingServer): void {
  // The hooks need an HTTP request to judge, so with them each event must come in one.
  app.sockets = options.authenticate || options.session ? 'push-only' : 'both-ways';
  if (server.listeners('upgrade').includes(take)) return;
  server.on('upgrade', take);

  // Each listener gets each upgrade, and one such as `new WebSocketServer({ server })` answers them all.
  const { emit, shouldUpgradeCallback } = server;
  server.emit = (event: string | symbol, ...args: unknown[]): boolean => {
    if (event !== 'upgrade' || isHosts(server, (args as Upgrade)[0]))
      return Reflect.apply(emit, server, [event, ...args]);
    take.apply(server, args as Upgrade);
    return true;
  };

  // Node 26 reads the body of an upgrade itself, so a request can only be declined before that.
  if (!shouldUpgradeCallback) return;
  server.shouldUpgradeCallback = (request) =>
    isOwnSocket(request) || (isHosts(server, request) && shouldUpgradeCallback.call(server, request));
}
