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

/** A cluster sends a command on at most so often. */
const MOST_REDIRECTS = 5;

/** `host:port` as a URL has it. A cluster leaves out the host where it is the one that was asked. */
function nodeAddress(host: string, port: string | number, asked: string): string {
  if (!host || host === '?') return asked.replace(/(:\d+)?$/, `:${port}`);
  return `${isIP(host) === 6 ? `[${host}]` : host}:${port}`;
}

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
  /** The URL's address, and those of a cluster's other nodes. */
  private nodes: string[];
  private failures = 0;

  constructor(
    private readonly Client: typeof Redis,
    private readonly url: string,
  ) {
    this.address = new URL(url).host;
    this.nodes = [this.address];
  }

  async run<T>(command: (client: Redis) => Promise<T>): Promise<T> {
    for (let redirects = 0; ; redirects++) {
      try {
        return await command((this.client ??= this.connect()));
      } catch (error) {
        const { address, client } = this;
        this.close();
        const [, host = '', port] = /^MOVED \d+ (.*):(\d+)$/.exec(messageOf(error)) ?? [];
        if (client && port && redirects < MOST_REDIRECTS) this.address = nodeAddress(host, port, address);
        else {
          this.address = this.nodes[++this.failures % this.nodes.length]!;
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
    // A Redis that is no cluster refuses the question.
    this.learnNodes(client, given.host).catch(() => {});
    return client.on('error', (error) => {
      if (client === this.client) this.cause ??= error;
      // Where the database cannot be selected, the client would go on in database 0.
      client.disconnect();
    });
  }

  private async learnNodes(client: Redis, first: string): Promise<void> {
    const asked = this.address;
    const slots = await client.cluster('SLOTS');
    const nodes = slots.flatMap(([, , ...owners]) =>
      owners.map(([host, port]) => nodeAddress(host, port, asked)),
    );
    this.nodes = [...new Set([first, ...nodes])];
  }
}
