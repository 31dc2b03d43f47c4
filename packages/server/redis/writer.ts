import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf, ZfuseError } from '../../protocol/index.js';
import { randomId } from '../random-id.js';
import type { Connection } from './connection.js';

export interface StreamSettings {
  /** The stream's key. Applications that share a Redis database need one each. */
  key: string;
  /** About this many entries are kept for a server that has to catch up. */
  maxLength: number;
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

const BATCH = 200;
const RETRY_DELAY = 100;
/** How much longer than its last retry a writer is remembered. */
const MEMORY = 3_600_000;

interface Waiting {
  serial: number;
  entry: string;
  deadline: number;
  resolve(): void;
  reject(error: unknown): void;
}

/** Adds entries to the stream, once each and in order. */
export class Writer {
  private readonly id = randomId();
  private serial = 0;
  private waiting: Waiting[] = [];
  private writing: Promise<void> | undefined;
  private isClosed = false;

  constructor(
    private readonly connection: Connection,
    private readonly settings: StreamSettings,
  ) {}

  add(entry: string): Promise<void> {
    const { maxLength, timeout } = this.settings;
    return new Promise((resolve, reject) => {
      if (this.isClosed) throw new ZfuseError('stopping', 'The server is stopping.');
      if (this.waiting.length >= maxLength)
        throw new ZfuseError('over-limit', `${maxLength} events wait for Redis already (maxLength).`);
      this.waiting.push({ serial: ++this.serial, entry, deadline: Date.now() + timeout, resolve, reject });
      this.writing ??= this.write();
    });
  }

  /** Waits for the entries that were added. */
  async close(): Promise<void> {
    this.isClosed = true;
    await this.writing;
    this.connection.close();
  }

  private async write(): Promise<void> {
    const { key, maxLength, timeout } = this.settings;
    while (this.waiting.length) {
      const batch = this.waiting.slice(0, BATCH);
      const entries = batch.flatMap(({ serial, entry }) => [serial, entry]);
      try {
        await this.connection.run((redis) =>
          redis.eval(APPEND, 2, key, `${key}:${this.id}`, maxLength, timeout + MEMORY, ...entries),
        );
        for (const { resolve } of this.waiting.splice(0, batch.length)) resolve();
      } catch (error) {
        const message = `Tried for ${timeout} ms, and it may or may not be stored. ${messageOf(error)}`;
        while (this.waiting[0] && this.waiting[0].deadline <= Date.now())
          this.waiting.shift()!.reject(new ZfuseError('redis-failed', message));
        await sleep(RETRY_DELAY);
      }
    }
    this.writing = undefined;
  }
}
