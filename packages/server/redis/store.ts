import type { Cluster, Redis } from 'ioredis';
import { messageOf, ZfuseError } from '../../protocol/index.js';
import type { StateStore, StoreEntry } from '../state/store.js';
import { checkUrl, loadClient, tlsOptions } from './connection.js';

export interface RedisStoreOptions {
  /** Starts each key. Each application needs its own. */
  prefix?: string;
}

/** A command that is not answered in this time fails, and its page goes on from memory. */
const SILENCE = 2000;

/** A key is a hash of `revision`, `value`, `holder` and `until`. Leases run by Redis's clock, so the servers' may differ. */
const LEASE = `
local time = redis.call('TIME')
local now = time[1] * 1000 + math.floor(time[2] / 1000)
local slot = redis.call('HMGET', KEYS[1], 'holder', 'until', 'revision')
if slot[1] and slot[1] ~= ARGV[1] and tonumber(slot[2]) > now then return 0 end
redis.call('HSET', KEYS[1], 'holder', ARGV[1], 'until', now + ARGV[2])
if redis.call('PTTL', KEYS[1]) < tonumber(ARGV[2]) then redis.call('PEXPIRE', KEYS[1], ARGV[2]) end
if not slot[3] or slot[3] == ARGV[3] then return 1 end
return { slot[3], redis.call('HGET', KEYS[1], 'value') }`;

const RELEASE = `
if redis.call('HGET', KEYS[1], 'holder') ~= ARGV[1] and redis.call('EXISTS', KEYS[1]) == 1 then return 0 end
if ARGV[3] then redis.call('HSET', KEYS[1], 'revision', ARGV[3], 'value', ARGV[4]) end
redis.call('HDEL', KEYS[1], 'holder', 'until')
redis.call('PEXPIRE', KEYS[1], ARGV[2])
return 1`;

/** A command is never sent twice, or late: the page has gone on by then. */
const SETTINGS = {
  protocol: 2,
  commandTimeout: SILENCE,
  autoResendUnfulfilledCommands: false,
  maxRetriesPerRequest: 0,
} as const;

const CONNECTING = { lazyConnect: true, enableOfflineQueue: false, enableAutoPipelining: true };

const retryDelay = (failures: number) => Math.min(50 * failures, 1000);

async function opened<Client extends Redis | Cluster>(client: Client): Promise<Client> {
  let cause: unknown;
  client.on('error', (error: unknown) => (cause ??= error));
  try {
    await client.connect();
    // The client reports a database that cannot be selected, and goes on in database 0.
    if (cause) throw cause;
    return client;
  } catch (error) {
    client.disconnect();
    throw cause ?? error;
  }
}

async function connect(url: URL): Promise<Redis | Cluster> {
  const Client = await loadClient();
  const tls = tlsOptions(url);
  const single = await opened(
    new Client(url.href, { ...SETTINGS, ...CONNECTING, tls, retryStrategy: retryDelay }),
  );
  if (!(await single.info('cluster').catch(() => '')).includes('cluster_enabled:1')) return single;
  single.disconnect();
  const { host, port, username, password } = single.options;
  const redisOptions = { ...SETTINGS, username, password, tls: single.options.tls };
  const { Cluster } = await import('ioredis');
  return opened(
    new Cluster([{ host, port }], { ...CONNECTING, redisOptions, clusterRetryStrategy: retryDelay }),
  );
}

function entryOf(reply: unknown): StoreEntry | undefined {
  const [revision, value] = Array.isArray(reply) ? reply : [];
  return typeof revision === 'string' ? { revision, value: String(value) } : undefined;
}

/**
 * Keeps pages and sessions in Redis, single or clustered: `createHandler({ store: await redisStore(url) })`.
 * It rejects where Redis cannot be reached.
 */
export async function redisStore(
  url: string,
  { prefix = 'zfuse:state:' }: RedisStoreOptions = {},
): Promise<StateStore> {
  const address = checkUrl(url);
  const fail = (error: unknown): never => {
    if (error instanceof ZfuseError) throw error;
    throw new ZfuseError('redis-failed', `Redis at ${address.host}: ${messageOf(error)}`);
  };
  const client = await connect(address).catch(fail);

  function script(name: string, lua: string): (...args: (string | number)[]) => Promise<unknown> {
    client.defineCommand(name, { numberOfKeys: 1, lua });
    return (...args) => Reflect.get(client, name).apply(client, args).catch(fail);
  }
  const [lease, release] = [script('zfuseLease', LEASE), script('zfuseRelease', RELEASE)];
  const whole = (time: number) => Math.min(Math.max(Math.ceil(time), 1), 2 ** 42);

  return {
    read: (key) => client.hmget(prefix + key, 'revision', 'value').then(entryOf, fail),
    async lease(key, holder, duration, known = '') {
      const reply = await lease(prefix + key, holder, whole(duration), known);
      return reply !== 0 && entryOf(reply);
    },
    async release(key, holder, lifetime, entry) {
      const rest = entry ? [entry.revision, entry.value] : [];
      return (await release(prefix + key, holder, whole(lifetime), ...rest)) === 1;
    },
    close: async () => client.disconnect(),
  };
}
