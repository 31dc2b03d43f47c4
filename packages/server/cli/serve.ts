import { once } from 'node:events';
import { statSync } from 'node:fs';
import { createServer, type Server, type ServerOptions } from 'node:http';
import type { AddressInfo } from 'node:net';
import { isAbsolute, relative, sep } from 'node:path';
import { getOwn, messageOf, timerDelay, ZfuseError } from '../../protocol/index.js';
import { logUncaught } from '../engine/stray-errors.js';
import { isPrivatePath } from '../files.js';
import { RELOAD_SCRIPT } from '../http/error-page.js';
import { createHandler, diskStore, loadConfiguration, type Limits } from '../index.js';
import { redisBroker, redisStore } from '../redis/index.js';
import { errorCodeOf } from '../system-errors.js';
import { withReloading } from './live-reload.js';
import { stopGracefully } from './stopping.js';

export interface ServeSettings {
  root: string;
  port: number;
  host: string;
  csp?: boolean;
  watch?: boolean;
  redis?: string;
  redisKey?: string;
  /** The folder for pages and sessions, or `memory` for no store. */
  state?: string;
  /** For `zfuse dev`: the folder for pages and sessions where neither a flag nor the configuration names a store. */
  draftState?: string;
  trustProxy?: string | number;
  eventRate?: number;
}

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
    const advice = getOwn(ADVICE, errorCodeOf(error)) ?? messageOf(error);
    throw new ZfuseError('cannot-listen', `Cannot listen on ${host}:${port}. ${advice}`);
  }
}

/** Files below the root are served to anyone. */
function checkPrivate(root: string, folder: string): string {
  const path = relative(root, folder).split(sep).join('/');
  if (/^\.\.(\/|$)/.test(path) || isAbsolute(path) || isPrivatePath(`/${path}/entry`)) return folder;
  throw new ZfuseError(
    'bad-usage',
    `Browsers could download the state in ${folder}. Put it outside ${root}, or into its WEB-INF.`,
  );
}

export async function serve(settings: ServeSettings): Promise<void> {
  const { root, host, port, csp, watch, redis, redisKey, state, draftState, trustProxy, eventRate } =
    settings;
  if (!statSync(root, { throwIfNoEntry: false })?.isDirectory())
    throw new ZfuseError('no-folder', `${root} is not a folder. Make an application with zfuse init.`);
  const options = await loadConfiguration(root);
  if (redis !== undefined) {
    if (options.broker)
      throw new ZfuseError('bad-usage', 'The configuration has a broker already. Leave out --redis.');
    options.broker = await redisBroker(redis, { key: redisKey });
  }
  if (state !== undefined && options.store)
    throw new ZfuseError('bad-usage', 'The configuration has a store already. Leave out --state.');
  if (state !== undefined && state !== 'memory') options.store = await diskStore(checkPrivate(root, state));
  else if (state === undefined && redis !== undefined)
    options.store ??= await redisStore(redis, { prefix: redisKey && `${redisKey}:state:` });
  if (draftState) {
    options.store ??= await diskStore(draftState);
    // A page that could not be kept starts afresh.
    options.errorReload = { 410: '', ...options.errorReload };
  }
  if (trustProxy !== undefined) options.trustProxy = trustProxy;
  if (csp) options.csp ||= true;
  if (eventRate !== undefined) options.limits = { ...options.limits, eventRate };
  if (watch)
    Object.assign(options, { development: true, scripts: [RELOAD_SCRIPT, ...(options.scripts ?? [])] });
  const handler = createHandler(options);
  const server = createServer(
    timeoutsFor(handler.app.limits),
    watch ? withReloading(root, handler, !!draftState) : handler,
  );
  handler.attach(server);
  const taken = await listen(server, host, Number(process.env.ZFUSE_SUPERVISED) || port);

  process.on('uncaughtException', (error) => logUncaught(handler.app, error));
  stopGracefully(server, handler);
  if (process.env.ZFUSE_SUPERVISED) process.on('disconnect', () => process.exit()).send?.(taken);
  const name = host.includes(':') ? `[${host}]` : host;
  console.log(`Serving ${root} at http://${name}:${taken}${options.prefix?.replace(/\/$/, '') ?? ''}/`);
}
