import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf, quote, ZfuseError } from '../../protocol/index.js';
import { randomId } from '../random-id.js';
import type { Connection } from './connection.js';

export interface StreamSettings {
  /** The stream's key. Applications that share a Redis database need one each. */
  key: string;
  /** About this many entries are kept for a server that has to catch up. */
  maxLength: number;
  /** How many bytes of events may wait in this process for a Redis that is slow or away. */
  waitingBytes: number;
  /** For how many milliseconds `publish` keeps trying. */
  timeout: number;
}

/**
 * Appends the entries that this writer has not appended before, since a lost answer makes it send them again.
 * Entries are numbered without a gap, by which a reader knows that it has missed some.
 */
const APPEND = `
local done = tonumber(redis.call('GET', KEYS[2]) or 0)
local top = redis.call('XREVRANGE', KEYS[1], '+', '-', 'COUNT', 1)[1]
local number = top and tonumber(top[2][2]) or 0
for index = 3, #ARGV, 2 do
  if tonumber(ARGV[index]) > done then
    number = number + 1
    redis.call('XADD', KEYS[1], 'MAXLEN', '~', ARGV[1], '*', 'number', number, 'entry', ARGV[index + 1])
    redis.call('SET', KEYS[2], ARGV[index], 'PX', ARGV[2])
  end
end`;

const BATCH = { entries: 200, bytes: 1024 * 1024 };
const RETRY_DELAY = 100;
/** How much longer than its last retry a writer is remembered. */
const MEMORY = 3_600_000;

interface Waiting {
  serial: number;
  entry: string;
  bytes: number;
  deadline: number;
  resolve(): void;
  reject(error: unknown): void;
}

/**
 * The key that remembers what a writer has appended. On a cluster a script's keys must share a slot, which the
 * text in the first braces decides, or else the whole key. It starts with the stream's, for access rules by prefix.
 */
function progressKey(stream: string, writer: string): string {
  return /[{}]/.test(stream) ? `${stream}:${writer}` : `${stream}:{${stream}}:${writer}`;
}

/** Adds entries to the stream, once each and in order. */
export class Writer {
  private readonly id = randomId();
  private serial = 0;
  private waiting: Waiting[] = [];
  private bytes = 0;
  private writing: Promise<void> | undefined;
  private isClosed = false;

  constructor(
    private readonly connection: Connection,
    private readonly settings: StreamSettings,
  ) {}

  add(entry: string): Promise<void> {
    const { maxLength, waitingBytes, timeout } = this.settings;
    const bytes = Buffer.byteLength(entry);
    return new Promise((resolve, reject) => {
      if (this.isClosed) throw new ZfuseError('stopping', 'The server is stopping.');
      if (this.waiting.length >= maxLength)
        throw new ZfuseError('over-limit', `${maxLength} events wait for Redis already (maxLength).`);
      if (this.bytes && this.bytes + bytes > waitingBytes)
        throw new ZfuseError(
          'over-limit',
          `Too much waits for Redis already: waitingBytes is ${waitingBytes}.`,
        );
      this.bytes += bytes;
      this.waiting.push({
        serial: ++this.serial,
        entry,
        bytes,
        deadline: Date.now() + timeout,
        resolve,
        reject,
      });
      this.writing ??= this.write();
    });
  }

  /** Rejects for a key whose braces hold no hash tag, where Redis is a cluster. */
  async checkKey(): Promise<void> {
    const { key } = this.settings;
    if (!/[{}]/.test(key)) return;
    await this.append([]).catch((error: unknown) => {
      if (!messageOf(error).includes('CROSSSLOT')) return;
      const advice = 'Leave the braces out, or put a name between the first pair.';
      throw new ZfuseError('bad-key', `A Redis cluster cannot use the key ${quote(key)}. ${advice}`);
    });
  }

  /** Waits for the entries that were added. */
  async close(): Promise<void> {
    this.isClosed = true;
    await this.writing;
    this.connection.close();
  }

  private append(batch: Waiting[]): Promise<unknown> {
    const { key, maxLength, timeout } = this.settings;
    const entries = batch.flatMap(({ serial, entry }) => [serial, entry]);
    return this.connection.run((redis) =>
      redis.eval(APPEND, 2, key, progressKey(key, this.id), maxLength, timeout + MEMORY, ...entries),
    );
  }

  private nextBatch(): Waiting[] {
    let room = BATCH.bytes;
    return this.waiting.slice(0, BATCH.entries).filter(({ bytes }, index) => (room -= bytes) >= 0 || !index);
  }

  private take(count: number): Waiting[] {
    const taken = this.waiting.splice(0, count);
    for (const { bytes } of taken) this.bytes -= bytes;
    return taken;
  }

  private async write(): Promise<void> {
    const { timeout } = this.settings;
    while (this.waiting.length) {
      const batch = this.nextBatch();
      try {
        await this.append(batch);
        for (const { resolve } of this.take(batch.length)) resolve();
      } catch (error) {
        const message = `Tried for ${timeout} ms, and it may or may not be stored. ${messageOf(error)}`;
        const now = Date.now();
        const expired = this.take(this.waiting.findLastIndex(({ deadline }) => deadline <= now) + 1);
        for (const { reject } of expired) reject(new ZfuseError('redis-failed', message));
        await sleep(RETRY_DELAY);
      }
    }
    this.writing = undefined;
  }
}
