// The server's side: events and pages a second, the cost of an event on a large page, and memory.
import { once } from 'node:events';
import { Agent, request } from 'node:http';
import { inTurns, median } from './figures.mjs';
import { withServers } from './servers.mjs';

const USERS = 16;
const agent = new Agent({ keepAlive: true });
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

const pageOf = (content) => ({
  'index.zul': `<window title="Order">${content}<label id="status"/>
    <button label="Save" onClick="status.setValue('saved ' + event.getX())"/></window>`,
});
const field = (index) => `<row><label value="Field ${index}"/><textbox value="${index}"/></row>`;
/** 101 components. */
const FORM = pageOf(`<grid><rows>${times(32, field).join('')}</rows></grid>`);

export async function send(url, headers, body) {
  const [response] = await once(
    request(url, { agent, headers, method: body ? 'POST' : 'GET' }).end(body),
    'response',
  );
  let text = '';
  await once(
    response.setEncoding('utf8').on('data', (part) => (text += part)),
    'end',
  );
  if (response.statusCode !== 200) throw new Error(`${url} answered ${response.statusCode}: ${text}`);
  return { text, cookie: response.headers['set-cookie']?.[0].split(';')[0] };
}

/** Opens the page in a new session. Returns how to load it again, and how to click its button at a server. */
async function visit(home) {
  const { text, cookie } = await send(home.url);
  const mount = JSON.parse(/data-zk-mount>(.*?)<\/script>/.exec(text)[1]);
  const { uuid } = lastLeaf(mount.roots.at(-1));
  const headers = { ...mount.headers, cookie, origin: home.url, 'content-type': 'application/json' };
  let [seq, ack] = [0, 0];
  async function click(server) {
    const events = [{ name: 'onClick', uuid, data: { x: seq, y: 0, pageX: 0, pageY: 0, which: 1 } }];
    const body = JSON.stringify({ desktop: mount.desktop, seq: seq + 1, ack, events });
    const reply = (await send(server.url + mount.url, headers, body)).text;
    if (server !== home) return;
    if (!reply.includes(`"saved ${seq++}"`)) throw new Error(`The handler did not run: ${reply}`);
    ack = Number(/"rid":(\d+)/.exec(reply)[1]);
  }
  return { click, load: () => send(home.url, { cookie }) };
}

const lastLeaf = (node) => (node.children ? lastLeaf(node.children.at(-1)) : node);

/** How often all `users` together do `step` in one second. */
export async function perSecond(users, step) {
  const start = performance.now();
  let count = 0;
  await Promise.all(
    users.map(async (user) => {
      for (; performance.now() - start < 1000; count++) await step(user);
    }),
  );
  return (count * 1000) / (performance.now() - start);
}

/** The medians of the runs that follow as many runs of warming up. */
export async function warmMedians(runs, sides, measure) {
  await inTurns(runs, sides, measure);
  return (await inTurns(runs, sides, measure)).map(median);
}

export const throughput = (runs) =>
  withServers([FORM, 'http'], async (zfuse, bare) => {
    // A session that loads page after page loses its older desktops, so those who click have their own.
    const [clickers, loaders] = await Promise.all(
      times(2, () => Promise.all(times(USERS, () => visit(zfuse)))),
    );
    const sides = [
      [clickers, (user) => user.click(zfuse)],
      [clickers, (user) => user.click(bare)],
      [loaders, (user) => user.load()],
    ];
    const [events, limit, pages] = await warmMedians(runs, sides, (side) => perSecond(...side));
    const baseline = { name: '`node:http`', value: limit };
    return [
      { name: 'events a second', value: events, baseline, atLeast: 0.8, zk: 0.77 },
      { name: 'pages a second', value: pages, baseline, atLeast: 0.35, zk: 0.18 },
    ];
  });

/** The server's CPU time for one `step`, in microseconds, on each of `servers`. */
async function costsOf(runs, servers, step) {
  const STEPS = 1000;
  const sides = await Promise.all(servers.map(async (server) => [server, await visit(server)]));
  return warmMedians(runs, sides, async ([server, user]) => {
    const before = await server.ask('cpu');
    for (let count = 0; count < STEPS; count++) await step(user, server);
    const after = await server.ask('cpu');
    return (after.user + after.system - before.user - before.system) / STEPS;
  });
}

export const clickCosts = (runs, servers) => costsOf(runs, servers, (user, server) => user.click(server));
export const pageLoadCosts = (runs, servers) => costsOf(runs, servers, (user) => user.load());

export function eventCost(runs) {
  const sites = [100_000, 100].map((count) => pageOf('<label value="x"/>'.repeat(count - 3)));
  return withServers(sites, async (...servers) => {
    const [value, few] = await clickCosts(runs, servers);
    const baseline = { name: 'among 100', value: few };
    return [{ name: 'CPU of an event among 100,000 components', unit: 'µs', value, baseline, atMost: 1.2 }];
  });
}

/** Opens the page in new sessions until the server has `count` desktops, and returns its memory. */
async function memoryAt(server, count) {
  let opened = (await server.ask('memory')).desktops;
  async function open() {
    while (opened < count && ++opened) await send(server.url);
  }
  await Promise.all(times(USERS, open));
  const usage = await server.ask('memory');
  if (usage.desktops !== count) throw new Error(`Only ${usage.desktops} of ${count} desktops are alive.`);
  return usage;
}

/** Of one desktop and its session, in KiB. */
export async function idleHeap(server) {
  const [warm, some] = [await memoryAt(server, 500), await memoryAt(server, 2500)];
  return (some.heapUsed - warm.heapUsed) / 2000 / 1024;
}

export const memory = () =>
  withServers([FORM], async (server) => {
    const value = await idleHeap(server);
    const many = await memoryAt(server, 50_000);
    return [
      { name: 'heap of an idle desktop and its session', unit: 'KiB', value, atMost: 16, zk: 33 },
      { name: 'process with 50,000 idle desktops', unit: 'MiB', value: many.rss / 1024 ** 2, atMost: 1024 },
    ];
  });
