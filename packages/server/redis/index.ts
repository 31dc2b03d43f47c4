/** The entry `zfuse/server/redis`. */
import { didYouMean, quote, wrongType, ZfuseError } from '../../protocol/index.js';
import type { QueueBroker } from '../queues/shared-queues.js';
import { checkUrl, Connection, loadClient } from './connection.js';
import { Nodes } from './nodes.js';
import { Reader } from './reader.js';
import { Writer, type StreamSettings } from './writer.js';

export { redisStore, type RedisStoreOptions } from './store.js';

export type RedisOptions = Partial<StreamSettings>;

const DEFAULTS: StreamSettings = {
  key: 'zfuse:events',
  maxLength: 100_000,
  waitingBytes: 64 * 1024 ** 2,
  timeout: 10_000,
};

function settingsOf(options: RedisOptions): StreamSettings {
  const names = Object.keys(DEFAULTS);
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  for (const [name, value] of given) {
    if (!names.includes(name))
      throw new ZfuseError(
        'unknown-option',
        `redisBroker has no option ${quote(name)}.${didYouMean(name, names)}`,
      );
    if (name === 'key' ? typeof value !== 'string' : !(Number.isSafeInteger(value) && Number(value) > 0))
      throw wrongType(`redisBroker's ${name}`, name === 'key' ? 'a string' : 'a whole number above 0', value);
  }
  return { ...DEFAULTS, ...Object.fromEntries(given) };
}

/**
 * Puts session and application queues on one Redis stream: `createHandler({ broker: await redisBroker(url) })`.
 * It rejects where Redis cannot be reached.
 */
export async function redisBroker(url: string, options: RedisOptions = {}): Promise<QueueBroker> {
  const { host } = checkUrl(url);
  const settings = settingsOf(options);
  const Client = await loadClient();
  const nodes = new Nodes(host);
  const reader = new Reader(new Connection(Client, url, nodes), settings.key);
  const writer = new Writer(new Connection(Client, url, nodes), settings);
  try {
    await reader.seekEnd();
    await writer.checkKey();
  } catch (error) {
    reader.close();
    await writer.close();
    throw error;
  }
  let isStarted = false;
  return {
    startPosition: reader.number,
    start(receive, log) {
      if (isStarted) throw new ZfuseError('broker-in-use', 'Each application needs a broker of its own.');
      isStarted = true;
      void reader.follow(receive, log);
    },
    publish: (entry) => writer.add(entry),
    async close() {
      reader.close();
      await writer.close();
    },
  };
}
