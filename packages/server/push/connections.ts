/** Where the browser's push connections come in. */
import { ServerResponse, type IncomingMessage, type Server } from 'node:http';
import type { Socket } from 'node:net';
import { WebSocketServer } from 'ws';
import type { Acknowledgement } from '../../protocol/index.js';
import { answerJson } from '../http/answers.js';
import type { Exchange, Site } from '../http/exchange.js';
import { checkOrigin } from '../http/origins.js';
import { findDesktop } from '../http/sessions.js';
import { Refusal } from '../refusal.js';
import type { Desktop } from '../scopes/desktop.js';
import { CometLink, EventStreamLink } from './http-links.js';
import { SocketLink } from './socket-link.js';

export type HostServer = Pick<Server, 'on' | 'emit' | 'listeners'>;

/** Requests that came as upgrades, with the bytes that followed them. */
const upgrades = new WeakMap<IncomingMessage, Buffer>();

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
function reroute(this: HostServer, request: IncomingMessage, socket: Socket, head: Buffer): void {
  const isOwn = /^[^?]*\/zkau\?/.test(request.url!);
  if (!isOwn && this.listeners('upgrade').length > 1) return;
  // Node hands the socket over though an earlier request on it is unanswered. No browser sends such a pair.
  if (Reflect.get(socket, '_httpMessage')) return void socket.destroy();
  if (!isOwn || !/^websocket$/i.test(request.headers.upgrade!)) return decline(this, request, socket, head);
  upgrades.set(request, head);
  const response = new ServerResponse(request);
  response.shouldKeepAlive = false;
  response.assignSocket(socket.on('error', () => socket.destroy()));
  response.on('finish', () => socket.destroySoon());
  this.emit('request', request, response);
}

export function acceptUpgrades({ app, options }: Site, server: HostServer): void {
  // The hooks need an HTTP request to judge, so with them each event must come in one.
  app.sockets = options.authenticate || options.session ? 'push-only' : 'both-ways';
  if (!server.listeners('upgrade').includes(reroute)) server.on('upgrade', reroute);
}

function upgrade(exchange: Exchange, desktop: Desktop, ack: number, head: Buffer): void {
  const { request, response, site } = exchange;
  const { socket } = request;
  // `ws` cuts it to 32 bits, and takes 0 for no limit.
  const maxPayload = Math.min(Math.max(site.app.limits.requestBytes, 1), 2 ** 31 - 1);
  response.detachSocket(socket);
  new WebSocketServer({ noServer: true, clientTracking: false, maxPayload }).handleUpgrade(
    request,
    socket,
    head,
    (opened) => new SocketLink(desktop, opened, request).open(ack),
  );
}

/** `GET /zkau?desktop=…&ack=…`: a WebSocket, or server-sent events. */
export function serveStream(exchange: Exchange): void {
  checkOrigin(exchange);
  const query = new URLSearchParams(exchange.query);
  const ack = Number(query.get('ack'));
  if (!Number.isSafeInteger(ack) || ack < 0) throw new Refusal(400, 'bad-request', 'ack is no whole number.');
  const desktop = findDesktop(exchange, query.get('desktop') ?? '');
  const head = upgrades.get(exchange.request);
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
export function serveAcknowledgement(exchange: Exchange, desktop: Desktop, { ack, wait }: Acknowledgement) {
  if (wait) return new CometLink(desktop, exchange).open(ack);
  desktop.link?.hear(ack);
  answerJson(exchange, undefined);
}
