import { isIP } from 'node:net';
import type { Redis } from 'ioredis';
import { messageOf, ZfuseError } from '../../protocol/index.js';

/** A command that is not answered in this time has met a dead connection. */
const SILENCE = 5000;

export async function loadClient(): Promise<typeof Redis> {
  try {
    return (await import('ioredis')).Redis;
  } catch (cause) {
    throw new ZfuseError('no-redis-client', 'Queues on Redis need its client. Run "npm install ioredis".', {
      cause,
    });
  }
}

/** Hosted services find the database by the name in the handshake, which the client leaves out. */
function tlsOptions({ protocol, hostname }: URL) {
  const isName = !isIP(hostname.replace(/^\[|\]$/g, ''));
  return protocol === 'rediss:' && isName ? { servername: hostname } : undefined;
}

/** A connection that is made anew after any failure. It never repeats a command: its users know what is safe. */
export class Connection {
  private client: Redis | undefined;
  /** A command only learns that the connection closed, and not why. */
  private cause: unknown;

  constructor(
    private readonly Client: typeof Redis,
    private readonly url: string,
  ) {}

  /** Without the password that the URL may hold. */
  get address(): string {
    return new URL(this.url).host;
  }

  async run<T>(command: (client: Redis) => Promise<T>): Promise<T> {
    try {
      return await command((this.client ??= this.connect()));
    } catch (error) {
      this.close();
      throw new ZfuseError('redis-failed', `Redis at ${this.address}: ${messageOf(this.cause ?? error)}`);
    }
  }

  close(): void {
    this.client?.disconnect();
    this.client = undefined;
  }

  private connect(): Redis {
    this.cause = undefined;
    const options = { protocol: 2, retryStrategy: () => null, commandTimeout: SILENCE } as const;
    const client = new this.Client(this.url, { ...options, tls: tlsOptions(new URL(this.url)) });
    return client.on('error', (error) => {
      if (client === this.client) this.cause ??= error;
      // Where the database cannot be selected, the client would go on in database 0.
      client.disconnect();
    });
  }
}
