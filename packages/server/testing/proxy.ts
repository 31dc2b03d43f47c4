import { once } from 'node:events';
import { connect, createServer } from 'node:net';

/** Numbers in [0, 1) that repeat for a seed (Park and Miller). */
export function seededRandom(seed) {
  let state = seed;
  return () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
}

/** A TCP proxy on loopback that misbehaves as a test tells it. */
export class FaultyProxy {
  /** Each has `head`, the start of its latest request, and `cut()`. */
  connections = new Set();
  cuts = 0;
  /**
   * Decides on each chunk: `'cut'`, `'drop'`, milliseconds to hold it and all behind it, or nothing.
   * `way` is `'up'` towards the server, or `'down'`.
   */
  fault = (_way, _connection, _chunk) => undefined;

  async start(target) {
    const { protocol, port } = new URL(target);
    this.server = createServer({ noDelay: true }, (client) =>
      this.relay(client, connect({ port: +port, host: '127.0.0.1', noDelay: true })),
    );
    await once(this.server.listen(0, '127.0.0.1'), 'listening');
    this.url = `${protocol}//127.0.0.1:${this.server.address().port}`;
    return this;
  }

  cutAll(matches = (_connection) => true) {
    for (const connection of this.connections) if (matches(connection)) connection.cut();
  }

  stop() {
    this.server.close();
    this.cutAll();
  }

  relay(client, server) {
    const end = () => [client, server].forEach((socket) => socket.destroy());
    const connection = { head: '', cut: () => (this.cuts++, end()) };
    this.connections.add(connection);
    client.on('close', () => this.connections.delete(connection));
    const carry = async (way, from, to) => {
      for await (const chunk of from) {
        if (way === 'up' && /^(GET|POST) /.test(chunk.toString('latin1', 0, 5))) connection.head = `${chunk}`;
        const fault = this.fault(way, connection, chunk);
        if (fault === 'cut') return connection.cut();
        if (typeof fault === 'number') await new Promise((resolve) => setTimeout(resolve, fault));
        if (fault !== 'drop') to.write(chunk);
      }
      to.end();
    };
    carry('up', client, server).catch(end);
    carry('down', server, client).catch(end);
  }
}

export const isSocket = ({ head }) => /^upgrade: websocket/im.test(head);
export const isEventStream = ({ head }) => /^accept: text\/event-stream/im.test(head);
