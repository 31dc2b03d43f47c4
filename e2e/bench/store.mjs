// What keeping pages in Redis costs: events a second, a takeover, and the memory of idle pages.
import { startRedis } from '../../scripts/services.mjs';
import { perSecond, send, warmMedians } from './server.mjs';
import { withServers } from './servers.mjs';

const USERS = 16;
const IDLE_PAGES = 100_000;
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

const field = (index) =>
  `<row><label value="Field ${index}"/><textbox value="@bind(vm.order.f${index})"/></row>`;
/** 101 components, of which 33 are bound. */
const SITE = {
  'order.server.mjs': `export default class {
    saves = 0;
    order = ${JSON.stringify(Object.fromEntries(times(32, (index) => [`f${index}`, `${index}`])))};
    save() { this.saves++; }
  }`,
  'index.zul': `<window title="Order" viewModel="@id('vm') @init('./order.server.mjs')">
    <grid><rows>${times(32, field).join('')}</rows></grid>
    <label value="@load('saved ' += vm.saves)"/><button label="Save" onClick="@command('save')"/></window>`,
};

/** Runs `work` with one server for each of `stores`, which says whether that one keeps its pages in Redis. */
async function withRedis(stores, work) {
  const redis = await startRedis();
  try {
    return await withServers(
      stores.map((isStored) => (isStored ? { ...SITE, redis: redis.url } : SITE)),
      work,
    );
  } finally {
    await redis.stop();
  }
}

/** Opens the page in a new session. Returns how to load it again, and how to click its button, at any server. */
async function visit(home) {
  const proxied = { 'x-forwarded-host': 'app.example' };
  const { text, cookie } = await send(home.url, proxied);
  const mount = JSON.parse(/data-zk-mount>(.*?)<\/script>/.exec(text)[1]);
  const events = [{ name: 'onClick', uuid: mount.roots[0].children.at(-1).uuid }];
  const headers = { ...proxied, cookie, 'content-type': 'application/json' };
  let [seq, ack] = [0, 0];
  async function click(server = home) {
    const body = JSON.stringify({ desktop: mount.desktop, seq: ++seq, ack, events });
    const reply = (await send(server.url + mount.url, headers, body)).text;
    if (!reply.includes(`"saved ${seq}"`)) throw new Error(`The handler did not run once: ${reply}`);
    ack = Number(/"rid":(\d+)/.exec(reply)[1]);
  }
  return { click, load: (server) => send(server.url, { ...proxied, cookie }) };
}

export const storeThroughput = (runs) =>
  withRedis([true, false], async (...servers) => {
    const sides = await Promise.all(servers.map((server) => Promise.all(times(USERS, () => visit(server)))));
    const [value, plain] = await warmMedians(runs, sides, (users) =>
      perSecond(users, (user) => user.click()),
    );
    const baseline = { name: 'without a store', value: plain };
    return [{ name: 'events a second with Redis', value, baseline, atLeast: 0.6 }];
  });

/** One user, whose every request goes to the other of two servers. A takeover's time includes its click. */
export const storeTakeover = (runs) =>
  withRedis([true, true], async (...servers) => {
    const STEPS = 100;
    const [clicker, loader] = [await visit(servers[1]), await visit(servers[1])];
    const [value, load] = await warmMedians(runs, [clicker.click, loader.load], async (step) => {
      const start = performance.now();
      for (let count = 0; count < STEPS; count++) await step(servers[count % 2]);
      return (performance.now() - start) / STEPS;
    });
    return [
      { name: 'a takeover', unit: 'ms', value, baseline: { name: 'a page load', value: load }, atMost: 2 },
    ];
  });

/** Each page has a session of its own, and no push connection. The first must still answer at the end. */
export const storeMemory = () =>
  withRedis([true], async (server) => {
    const first = await visit(server);
    let opened = 1;
    async function open() {
      while (opened++ < IDLE_PAGES) await send(server.url);
    }
    await Promise.all(times(USERS, open));
    const { rss, heapUsed } = await server.ask('memory');
    await first.click();
    const of = `of a process with ${IDLE_PAGES.toLocaleString('en')} idle pages in Redis`;
    return [
      { name: `resident memory ${of}`, unit: 'MiB', value: rss / 2 ** 20, atMost: 300 },
      { name: `heap ${of}`, unit: 'MiB', value: heapUsed / 2 ** 20 },
    ];
  });
