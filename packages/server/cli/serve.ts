import { once } from 'node:events';
import { statSync } from 'node:fs';
import { createServer, type Server, type ServerOptions } from 'node:http';
import type { AddressInfo, Socket } from 'node:net';
import { getOwn, messageOf, timerDelay, ZfuseError } from '../../protocol/index.js';
import { logUncaught } from '../engine/stray-errors.js';
import { createHandler, loadConfiguration, type Limits, type RequestHandler } from '../index.js';
import { redisBroker } from '../redis/index.js';
import { RELOAD_SCRIPT, withReloading } from './live-reload.js';

export interface ServeSettings {
  root: string;
  port: number;
  host: string;
  csp?: boolean;
  watch?: boolean;
  redis?: string;
  eventRate?: number;
}

/** How long running handlers get to finish once the server is told to stop. */
const GRACE = 10_000;
/** Above the idle timeouts of common proxies, which would else reuse a connection as it closes. */
const KEEP_ALIVE = 75_000;

const ADVICE: Record<string, string> = {
  EADDRINUSE: 'The port is in use. Choose another with --port.',
  EACCES: 'The port needs more rights. Choose one above 1023 with --port.',
  EADDRNOTAVAIL: 'This machine has no such address. Check --host.',
};

/** Node's deadline for a whole request would cut long uploads short. The handler watches the pace of bodies. */
function timeoutsFor({ slowRequest }: Limits): ServerOptions {
  const headersTimeout = timerDelay(Math.ceil(slowRequest));
  const connectionsCheckingInterval = Math.min(headersTimeout || Infinity, 10_000);
  return { keepAliveTimeout: KEEP_ALIVE, requestTimeout: 0, headersTimeout, connectionsCheckingInterval };
}

async function listen(server: Server, host: string, port: number): Promise<number> {
  try {
    await once(server.listen(port, host), 'listening');
    return (server.address() as AddressInfo).port;
  } catch (error) {
    const advice = getOwn(ADVICE, (error as NodeJS.ErrnoException).code ?? '') ?? messageOf(error);
    throw new ZfuseError('cannot-listen', `Cannot listen on ${host}:${port}. ${advice}`);
  }
}

/** Node does not count a connection as idle until it has had a request, and browsers open some in advance. */
function idleCloser(server: Server): () => void {
  const sockets = new Set<Socket>();
  server.on('connection', (socket) => sockets.add(socket.once('close', () => sockets.delete(socket))));
  return () => {
    server.closeIdleConnections();
    for (const socket of sockets) if (!socket.bytesRead) socket.destroy();
  };
}

/** Finishes the requests under way. A second signal stops at once. */
function stopGracefully(server: Server, handler: RequestHandler): void {
  const closeIdle = idleCloser(server);
  let stopping = false;
  const stop = async () => {
    if (stopping) process.exit(1);
    stopping = true;
    setTimeout(() => process.exit(1), GRACE);
    const closed = once(server.close(), 'close');
    setInterval(closeIdle, 50);
    await Promise.all([closed, handler.close()]);
    process.exit(0);
  };
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, stop);
}

export async function serve({
  root,
  host,
  port,
  csp,
  watch,
  redis,
  eventRate,
}: ServeSettings): Promise<void> {
  if (!statSync(root, { throwIfNoEntry: false })?.isDirectory())
    throw new ZfuseError('no-folder', `${root} is not a folder. Make an application with zfuse init.`);
  const options = await loadConfiguration(root);
  if (redis !== undefined) {
    if (options.broker)
      throw new ZfuseError('bad-usage', 'The configuration has a broker already. Leave out --redis.');
    options.broker = await redisBroker(redis);
  }
  if (csp) options.csp ||= true;
  if (eventRate !== undefined) options.limits = { ...options.limits, eventRate };
  if (watch)
    Object.assign(options, { development: true, scripts: [RELOAD_SCRIPT, ...(options.scripts ?? [])] });
  const handler = createHandler(options);
  const server = createServer(
    timeoutsFor(handler.app.limits),
    watch ? withReloading(root, handler) : handler,
  );
  handler.attach(server);
  const taken = await listen(server, host, Number(process.env.ZFUSE_SUPERVISED) || port);

  process.on('uncaughtException', (error) => logUncaught(handler.app, error));
  stopGracefully(server, handler);
  if (process.env.ZFUSE_SUPERVISED) process.on('disconnect', () => process.exit()).send?.(taken);
  const name = host.includes(':') ? `[${host}]` : host;
  console.log(`Serving ${root} at http://${name}:${taken}${options.prefix?.replace(/\/$/, '') ?? ''}/`);
}
