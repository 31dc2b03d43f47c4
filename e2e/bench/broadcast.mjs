// Publishes to many subscribed WebSocket desktops, beside a bare `ws` broadcast in the same run, on loopback.
// After `npm run build`: node e2e/bench/broadcast.mjs [desktops] [rounds]
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { WebSocket } from 'ws';

const [desktops = 5000, rounds = 40] = process.argv.slice(2).map(Number);
const WARM_UP = 10;
const TARGET = 2;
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

async function start(kind) {
  const server = fork(new URL('broadcast-server.mjs', import.meta.url), [kind]);
  const [origin] = await once(server, 'message');
  const side = { kind, server, sockets: [], delays: [], lasts: [] };
  async function join() {
    const [socket, desktop] = kind === 'ws' ? [new WebSocket(origin)] : await joinZfuse(origin);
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
  while (side.sockets.length < desktops)
    await Promise.all(Array.from({ length: Math.min(100, desktops - side.sockets.length) }, join));
  return side;
}

/** The delay from the call of publish to each browser's frame. */
function broadcast(side) {
  return new Promise((resolve) => {
    const delays = [];
    side.arrive = (delay) => delays.push(delay) === desktops && resolve(delays);
    side.server.send('publish');
  });
}

const percentile = (values, share) =>
  Float64Array.from(values).sort()[Math.floor((values.length - 1) * share)];

const sides = [await start('ws'), await start('zfuse')];
for (let round = -WARM_UP; round < rounds; round++) {
  for (const side of sides) {
    await sleep(100);
    const delays = await broadcast(side);
    if (round < 0) continue;
    side.delays.push(delays);
    side.lasts.push(delays.at(-1));
  }
}

const [bare, zfuse] = sides.map(({ delays, lasts }) => ({
  median: percentile(delays.flat(), 0.5),
  '99th percentile': percentile(delays.flat(), 0.99),
  'last of a round (median)': percentile(lasts, 0.5),
}));
console.log(`${desktops} sockets, ${rounds} rounds, Node ${process.version}; delays in ms`);
const rounded = (value) => +value.toFixed(2);
const rows = Object.keys(bare).map((name) => [
  name,
  { ws: rounded(bare[name]), zfuse: rounded(zfuse[name]), ratio: rounded(zfuse[name] / bare[name]) },
]);
console.table(Object.fromEntries(rows));
console.log(`Worst ratio: ${Math.max(...rows.map(([, row]) => row.ratio))} (target: at most ${TARGET})`);
process.exit();
