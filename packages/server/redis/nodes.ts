import { isIP } from 'node:net';
import type { Redis } from 'ioredis';

/** How often a cluster is asked for its nodes. */
const REFRESH = 10_000;

/** `host:port` as a URL has it. A cluster leaves out the host where it is the one that was asked. */
export function nodeAddress(host: string, port: string | number, asked: string): string {
  if (!host || host === '?') return asked.replace(/(:\d+)?$/, `:${port}`);
  return `${isIP(host) === 6 ? `[${host}]` : host}:${port}`;
}

/** The addresses at which Redis may answer: the one that was given, and those of a cluster's other nodes. */
export class Nodes {
  private addresses: string[];
  private nextRefresh = 0;

  constructor(readonly first: string) {
    this.addresses = [first];
  }

  /** The address to try after so many failures. */
  after(failures: number): string {
    return this.addresses[failures % this.addresses.length] ?? this.first;
  }

  /** Asks the node at `address` for the others, if it is time to. It never rejects. */
  async refresh(client: Redis, address: string): Promise<void> {
    if (Date.now() < this.nextRefresh) return;
    this.nextRefresh = Date.now() + REFRESH;
    try {
      const owners = (await client.cluster('SLOTS')).flatMap(([, , ...nodes]) => nodes);
      const found = owners.map(([host, port]) => nodeAddress(host, port, address));
      this.addresses = [...new Set([this.first, ...found])];
    } catch (error) {
      // A Redis that is no cluster refuses the question, and is not asked again.
      if (error instanceof Error && /^(ERR|NOPERM) /.test(error.message)) this.nextRefresh = Infinity;
    }
  }
}
