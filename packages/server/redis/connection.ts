import { isIP } from 'node:net';
import type { Redis } from 'ioredis';
import { messageOf, ZfuseError } from '../../protocol/index.js';
import { nodeAddress, type Nodes } from './nodes.js';

/** A command that is not answered in this time has met a dead connection. */
const SILENCE = 5000;

export async function loadClient(): Promise<typeof Redis> {
  try {
    return (await import('ioredis')).Redis;
  } catch (cause) {
    throw new ZfuseError('no-redis-client', 'Redis needs its client. Run "npm install ioredis".', {
      cause,
    });
  }
}

export function checkUrl(url: string): URL {
  // The text is not quoted, as it may hold a password.
  if (!/^rediss?:\/\//.test(url) || !URL.canParse(url) || !/^\/?\d*$/.test(new URL(url).pathname))
    throw new ZfuseError('bad-url', 'The address of Redis must be a URL such as redis://127.0.0.1:6379/0.');
  return new URL(url);
}

/** Hosted services find the database by the name in the handshake, which the client leaves out. */
export function tlsOptions({ protocol, hostname }: URL) {
  const isName = !isIP(hostname.replace(/^\[|\]$/g, ''));
  return protocol === 'rediss:' && isName ? { servername: hostname } : undefined;
}

/** A cluster sends a command on at most so often. */
const MOST_REDIRECTS = 5;

/**
 * A connection that is made anew after any failure. It repeats no command that may have run: its users know
 * what is safe. On a cluster it goes to the node that has the key, and after a failure asks the next node.
 */
export class Connection {
  private client: Redis | undefined;
  /** A command only learns that the connection closed, and not why. */
  private cause: unknown;
  /** Where it connects. Unlike the URL, it holds no password. */
  private address: string;
  private failures = 0;

  constructor(
    private readonly Client: typeof Redis,
    private readonly url: string,
    private readonly nodes: Nodes,
  ) {
    this.address = nodes.first;
  }

  async run<T>(command: (client: Redis) => Promise<T>): Promise<T> {
    for (let redirects = 0; ; redirects++) {
      try {
        this.client ??= this.connect();
        void this.nodes.refresh(this.client, this.address);
        return await command(this.client);
      } catch (error) {
        const { address, client } = this;
        this.close();
        const [, host = '', port] = /^MOVED \d+ (.*):(\d+)$/.exec(messageOf(error)) ?? [];
        if (client && port && redirects < MOST_REDIRECTS) this.address = nodeAddress(host, port, address);
        else {
          this.address = this.nodes.after(++this.failures);
          throw new ZfuseError('redis-failed', `Redis at ${address}: ${messageOf(this.cause ?? error)}`);
        }
      }
    }
  }

  close(): void {
    this.client?.disconnect();
    this.client = undefined;
  }

  private connect(): Redis {
    this.cause = undefined;
    const given = new URL(this.url);
    const url = Object.assign(new URL(given), { host: this.address });
    const options = { protocol: 2, retryStrategy: () => null, commandTimeout: SILENCE } as const;
    const client = new this.Client(url.href, { ...options, tls: tlsOptions(given) });
    return client.on('error', (error) => {
      if (client === this.client) this.cause ??= error;
      // Where the database cannot be selected, the client would go on in database 0.
      client.disconnect();
    });
  }
}
