import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf } from '../../protocol/index.js';
import type { Logger } from '../logger.js';
import type { Connection } from './connection.js';

/** As the writer stores it: `number`, its value, `entry`, its value. */
type Stored = [id: string, fields: string[]];

/** Well below the silence after which a connection counts as dead. */
const BLOCK = 2000;
const RETRY_DELAY = { first: 50, longest: 2000 };

/** Follows the stream, and after a lost connection goes on where it was. */
export class Reader {
  private id = '0';
  /** That of the last entry that it has passed. */
  number = 0;
  private readonly closing = new AbortController();

  constructor(
    private readonly connection: Connection,
    private readonly key: string,
  ) {}

  /** Skips what was published before this process began. */
  async seekEnd(): Promise<void> {
    const [last] = await this.connection.run((redis) => redis.xrevrange(this.key, '+', '-', 'COUNT', 1));
    if (last) [this.id, this.number] = [last[0], Number(last[1][1])];
  }

  async follow(receive: (entry: string, position: number) => void, log: Logger): Promise<void> {
    const { signal } = this.closing;
    for (let failures = 0; !signal.aborted;) {
      try {
        const entries = await this.read();
        if (failures) log({ level: 'info', code: 'redis-back', message: 'Redis answers again.' });
        failures = 0;
        for (const stored of entries) receive(this.pass(stored, log), this.number);
      } catch (error) {
        if (signal.aborted) return;
        if (!failures)
          log({ level: 'warn', code: 'redis-lost', message: `Trying again. ${messageOf(error)}` });
        const delay = Math.min(RETRY_DELAY.first * 2 ** failures++, RETRY_DELAY.longest);
        await sleep(delay, undefined, { signal }).catch(() => {});
      }
    }
  }

  close(): void {
    this.closing.abort();
    this.connection.close();
  }

  private async read(): Promise<Stored[]> {
    const streams = await this.connection.run((redis) =>
      redis.xread('COUNT', 500, 'BLOCK', BLOCK, 'STREAMS', this.key, this.id),
    );
    return streams?.[0]?.[1] ?? [];
  }

  private pass([id, [, number, , entry = '']]: Stored, log: Logger): string {
    const missed = Number(number) - this.number - 1;
    if (missed > 0) {
      const message = `${missed} events left the stream before this server had read them. Raise maxLength.`;
      log({ level: 'error', code: 'events-lost', message });
    }
    [this.id, this.number] = [id, Number(number)];
    return entry;
  }
}
