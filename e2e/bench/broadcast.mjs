// Publishes to many subscribed WebSocket desktops, beside a bare `ws` broadcast in the same run, on loopback.
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { WebSocket } from 'ws';
import { inTurns, percentile } from './figures.mjs';
import { withServers } from './servers.mjs';

const DESKTOPS = 5000;
const PING = '{"ping":true}';

/** The monotonic clock is the machine's, so both processes read the same one. In milliseconds. */
const now = () => Number(process.hrtime.bigint()) / 1e6;

/** Opens a page and its socket, as a browser would. */
async function joinZfuse(origin) {
  const response = await fetch(origin, { headers: { accept: 'application/json' } });
  const { desktop, push } = await response.json();
  const cookie = response.headers.getSetCookie()[0].split(';')[0];
  return [new WebSocket(`${origin}${push.url}?desktop=${desktop}&ack=0`, { headers: { cookie } }), desktop];
}

async function subscribe(server) {
  const side = { server, sockets: [] };
  async function join() {
    const [socket, desktop] =
      server.kind === 'ws' ? [new WebSocket(server.url)] : await joinZfuse(server.url);
    let ack = 0;
    socket.on('message', (frame) => {
      if (String(frame) === PING) return socket.send(JSON.stringify({ desktop, ack, wait: false }));
      const { rid, commands } = JSON.parse(frame);
      ack = rid;
      side.arrive(now() - Number(commands[0][3]));
    });
    side.sockets.push(socket);
    await once(socket, 'open');
  }
  while (side.sockets.length < DESKTOPS) await Promise.all(Array.from({ length: 100 }, join));
  return side;
}

/** The delays from the call of publish to each browser's frame. */
async function publish(side) {
  await sleep(100);
  const delays = [];
  const arrived = new Promise((resolve) => {
    side.arrive = (delay) => delays.push(delay) === DESKTOPS && resolve();
  });
  await Promise.all([side.server.ask('publish'), arrived]);
  return delays;
}

export const broadcast = (runs) =>
  withServers(['queue', 'ws'], async (...servers) => {
    const sides = [await subscribe(servers[0]), await subscribe(servers[1])];
    await inTurns(runs, sides, publish);
    const [zfuse, bare] = await inTurns(4 * runs, sides, publish);
    for (const { sockets } of sides) for (const socket of sockets) socket.terminate();
    return Object.entries({ median: 0.5, '99th percentile': 0.99 }).map(([name, share]) => ({
      name: `broadcast to 5,000 desktops, ${name}`,
      unit: 'ms',
      value: percentile(zfuse.flat(), share),
      baseline: { name: '`ws`', value: percentile(bare.flat(), share) },
      atMost: 2,
    }));
  });
