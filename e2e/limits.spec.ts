// Each limit against `zfuse serve` in a small heap: the refusal is clear, and another user goes on.
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { WebSocket } from 'ws';
import { DEFAULT_LIMITS } from '../packages/server/limits.js';
import { Visitor } from '../packages/server/testing/visitor.js';
import { startProcess } from './support/processes.js';

const HEAP = 160;
const MIB = 1024 ** 2;

const INDEX = `<zk><label id="out"/>
  <button id="go" onClick="out.value += '.'"/>
  <button id="hang" onClick="await new Promise((go) => application.setAttribute('gate', go))"/>
  <button id="free" onClick="application.getAttribute('gate')()"/>
  <button id="up" upload="true"/>
</zk>`;

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const nested = (open, close, levels) => open.repeat(levels) + close.repeat(levels);
const onClick = (code) => `<zk><label id="out"/><button id="go" onClick="${code}"/></zk>`;
/** Data that takes twenty times its bytes once it is parsed. */
const bloated = (bytes) => ({ rows: times(Math.floor(bytes / 3), () => ({})) });

async function expectRefusal(answer, status, name) {
  const response = await answer;
  expect([response.status, await response.text()]).toEqual([status, expect.stringContaining(name)]);
}

/** Repeats `ask` until it is refused. */
async function firstRefusal(most, ask) {
  for (let count = 0; count < most; count++) {
    const response = await ask();
    if (!response.ok) return response;
    await response.arrayBuffer();
  }
  throw new Error(`All ${most} requests were served.`);
}

function upload({ visitor, mount, nodes }, bytes) {
  const body = new FormData();
  body.append('file', new Blob([new Uint8Array(bytes)]), 'a.bin');
  return visitor.fetch(`/zkau?upload&desktop=${mount.desktop}&uuid=${nodes.up.uuid}`, {
    method: 'POST',
    body,
  });
}

const streamPath = ({ mount }) => `/zkau?desktop=${mount.desktop}&ack=0`;

/** A page that fails tells its visitor nothing but a reference to the log. */
const failingPage = (page) => ({
  page,
  async run({ name, stranger, logged }) {
    await expectRefusal(stranger().fetch('/trial.zul'), 500, 'reference');
    await logged(new RegExp(`trial.zul:1:\\d+: .*${name}`));
  },
});

/** Visitors who come back are users, for whom nobody gives way. */
const fullServer = (settings) => ({
  ...settings,
  async run({ name, stranger, open }) {
    for (let count = 0; count < 60; count++) await open();
    const refusal = firstRefusal(60, async () => {
      const visitor = stranger();
      const response = await visitor.fetch('/trial.zul');
      if (response.ok) await visitor.fetch('/');
      return response;
    });
    await expectRefusal(refusal, 503, name);
  },
});

/** A timer's requests would keep a desktop, so the test looks at the counters. */
const expiring = (limit, counter) => ({
  limits: { [limit]: 1000 },
  endsAll: true,
  async run({ open, counters }) {
    const tab = await open();
    await expect.poll(counters).toMatchObject({ [counter]: 0 });
    await expectRefusal(tab.post([]), 410, 'expired');
  },
});

/** By limit. Each has its default, unless `limits` lowers one that would take minutes or gigabytes to reach. */
const TRIALS = {
  requestBytes: {
    async run({ name, open, url }) {
      const tab = await open();
      await expectRefusal(tab.post([['go', 'onClick', 'x'.repeat(5 * MIB)]]), 413, name);
      const socket = new WebSocket(url + streamPath(tab), { headers: { cookie: tab.visitor.cookie } });
      await once(socket, 'open');
      const closed = new Promise((resolve) => socket.on('error', () => {}).on('close', resolve));
      socket.send(
        JSON.stringify({ desktop: tab.mount.desktop, ack: 0, wait: false, more: 'x'.repeat(5 * MIB) }),
      );
      await closed;
    },
  },
  pendingBytes: {
    async run({ name, open, counters, bystander }) {
      const [first, ...others] = await Promise.all(times(6, () => open()));
      const data = bloated(2 * MIB);
      const held = first.post([['hang', 'onClick', data]]);
      await expect.poll(counters).toMatchObject({ queueDepth: 1 });
      for (const tab of others) await expectRefusal(tab.post([['hang', 'onClick', data]]), 503, name);
      await bystander.click('free');
      expect((await held).status).toBe(204);
      expect((await others[0].post([['go', 'onClick', data]])).status).toBe(200);
    },
  },
  slowRequest: {
    limits: { slowRequest: 1000 },
    async run({ name, url }) {
      const slow = request(`${url}/zkau`, { method: 'POST', headers: { 'content-length': 999 } });
      slow.on('error', () => {}).write('{');
      const [response] = await once(slow, 'response');
      expect([response.statusCode, String(await once(response, 'data'))]).toEqual([
        408,
        expect.stringContaining(name),
      ]);
    },
  },
  requestEvents: {
    async run({ name, open }) {
      const tab = await open();
      await expectRefusal(tab.post(times(10_001, () => ['go', 'onClick'])), 413, name);
      const [[, , , dots]] = await tab.send(...times(10_000, () => ['go', 'onClick']));
      expect(dots).toHaveLength(10_000);
    },
  },
  dataDepth: {
    async run({ name, open }) {
      const { visitor, mount } = await open();
      const event = `{"name": "onAny", "data": ${nested('[', ']', 500_000)}}`;
      const body = `{"desktop": "${mount.desktop}", "seq": 1, "events": [${event}]}`;
      await expectRefusal(visitor.fetch('/zkau', { method: 'POST', body }), 413, name);
    },
  },
  eventRate: {
    async run({ name, open }) {
      const tab = await open();
      const clicks = times(1000, () => ['go', 'onClick']);
      await expectRefusal(
        firstRefusal(50, () => tab.post(clicks)),
        429,
        name,
      );
    },
  },
  waitingRequests: {
    async run({ name, open, counters, bystander }) {
      const tab = await open();
      const held = tab.post([['hang', 'onClick']]);
      await expect.poll(counters).toMatchObject({ queueDepth: 1 });
      const waiting = times(100, () => tab.post([]));
      await expect.poll(counters).toMatchObject({ queueDepth: 101 });
      await expectRefusal(tab.post([]), 429, name);
      await bystander.click('free');
      for (const { status } of await Promise.all([held, ...waiting])) expect(status).toBe(204);
    },
  },
  postedEvents: {
    page: onClick("Events.postEvent('onClick', self)"),
    async run({ name, open, logged }) {
      expect(await (await open()).click('go')).toMatchObject([['alert', expect.any(String), null, 'error']]);
      await logged(name);
    },
  },
  selectedItems: {
    page: `<zk><zscript>
      const source = { count: () => 1e9, range: (offset, limit) => Array.from({ length: limit }, (_, step) => offset + step) };
    </zscript><listbox id="list" model="\${source}" multiple="true" height="200px"/></zk>`,
    async run({ name, open, logged }) {
      const tab = await open();
      const commands = await tab.send(['list', 'onSelect', { items: [], range: [0, 1e9 - 1] }]);
      expect(commands).toContainEqual(['alert', expect.any(String), null, 'warning']);
      await logged(name);
    },
  },
  uploadBytes: {
    async run({ open }) {
      const tab = await open();
      await expectRefusal(upload(tab, 20 * MIB + 1), 413, '20 MB');
      expect((await upload(tab, 20 * MIB)).status).toBe(200);
    },
  },
  storedBytes: {
    limits: { storedBytes: 3 * MIB },
    async run({ name, open }) {
      const refusal = firstRefusal(4, async () => upload(await open(), MIB));
      await expectRefusal(refusal, 507, name);
    },
  },
  files: {
    async run({ name, open }) {
      const tab = await open();
      await expectRefusal(
        firstRefusal(201, () => upload(tab, 1)),
        413,
        name,
      );
    },
  },
  desktopsPerSession: {
    async run({ open }) {
      const [idlest, used] = await open().then(async (tab) => [tab, await tab.visitor.open()]);
      await used.click('go');
      for (let count = 2; count <= 50; count++) await used.visitor.open();
      await expectRefusal(idlest.post([]), 410, 'expired');
      expect(await used.click('go')).toHaveLength(1);
    },
  },
  desktops: fullServer({ limits: { desktops: 20 } }),
  sessions: fullServer({ limits: { sessions: 20 } }),
  heapBytes: fullServer({
    page: '<zk><zscript>desktop.setAttribute("rows", Array(400_000).fill(0.5))</zscript></zk>',
  }),
  newSessions: {
    limits: { newSessions: 10 },
    async run({ open, counters }) {
      for (let count = 0; count < 50; count++) await open();
      expect(await counters()).toMatchObject({ sessions: 11 });
    },
  },
  suspendedHandlers: {
    page: onClick('await Executions.wait(self)'),
    async run({ name, open, logged }) {
      const tab = await open();
      expect(await tab.send(...times(100, () => ['go', 'onClick']))).toEqual([]);
      expect((await tab.click('go'))[0][0]).toBe('alert');
      await logged(name);
    },
  },
  backlogBytes: {
    page: onClick('out.value = String(Math.random()).padEnd(1e6)'),
    async run({ name, open }) {
      const tab = await open();
      await expectRefusal(
        firstRefusal(20, () => tab.post([['go', 'onClick']])),
        410,
        name,
      );
    },
  },
  backlogUpdates: {
    page: onClick(`setTimeout(async () => {
      for (let count = 0; count &lt; 100_000; count++)
        await desktop.schedule(() => Clients.log(String(count).repeat(1000)));
      console.log('done');
    })`),
    async run({ open, logged }) {
      const tab = await open();
      await tab.click('go');
      await logged('done');
      const commands = await tab.send();
      expect(commands[0][0]).toBe('outer');
      expect(commands.length).toBeLessThan(2010);
    },
  },
  waitingEvents: {
    page: `<zk><zscript>
      const queue = EventQueues.lookup('news', 'application');
      queue.subscribe(() => {});
    </zscript>
    <button id="go" onClick="for (let count = 0; 1e6 > count; count++) queue.publish(new Event('onNews'))"/></zk>`,
    async run({ name, open, logged }) {
      const [listener, publisher] = [await open(), await open()];
      await publisher.post([['go', 'onClick']]);
      await logged(name);
      await expectRefusal(listener.post([]), 410, 'expired');
    },
  },
  waitingEventBytes: {
    page: `<zk><zscript>
      const queue = EventQueues.lookup('news', 'application');
      queue.subscribe(() => {});
      const megabyte = () => Buffer.alloc(1e6, 'x').toString();
    </zscript>
    <button id="go" onClick="for (let count = 0; 500 > count; count++) queue.publish(new Event('onNews', null, megabyte()))"/></zk>`,
    async run({ name, open, logged }) {
      const [listener, publisher] = [await open(), await open()];
      await publisher.post([['go', 'onClick']]);
      await logged(name);
      await expectRefusal(listener.post([]), 410, 'expired');
    },
  },
  heldConnections: {
    async run({ name, open }) {
      const { visitor } = await open();
      const streams = [];
      while (streams.length < 5) streams.push(await visitor.fetch(streamPath(await visitor.open())));
      await expectRefusal(streams.pop(), 409, name);
      for (const { body } of streams) await body.cancel();
    },
  },
  includeDepth: failingPage('<zk><include src="trial.zul" forEach="1,2"/></zk>'),
  markupDepth: failingPage(nested('<zk>', '</zk>', 1_000_000)),
  expressionDepth: failingPage(`<label value="\${${nested('(', ')', 1_000_000)}}"/>`),
  loopTurns: failingPage('<forEach end="1e9"><label/></forEach>'),
  widgetDepth: failingPage(nested('<div>', '</div>', 251)),
  clientCodeBytes: {
    page: onClick('Clients.evalJavaScript(`// ${Math.random()}`.padEnd(1e6, `.`))'),
    async run({ open }) {
      const tab = await open();
      const urls = [];
      while (urls.length < HEAP) urls.push((await tab.click('go'))[0][1]);
      const statusOf = async (url) => (await tab.visitor.fetch(url)).status;
      expect([await statusOf(urls[0]), await statusOf(urls.at(-1))]).toEqual([404, 200]);
    },
  },
  sessionTimeout: expiring('sessionTimeout', 'sessions'),
  desktopTimeout: expiring('desktopTimeout', 'desktops'),
};

test('each limit has a trial', () => {
  // These apply with a store, and `takeover.test.ts` tries them.
  const ofStores = ['idleDesktops', 'idleTime', 'leaseTime', 'stateBytes'];
  expect([...Object.keys(TRIALS), ...ofStores].sort()).toEqual(Object.keys(DEFAULT_LIMITS).sort());
});

for (const [limit, { page = INDEX, limits = {}, endsAll, run }] of Object.entries(TRIALS)) {
  // The server's own tests try each limit too. Only those on bytes need a real heap each time.
  test(`${limit} holds in a heap of ${HEAP} MB${limit.endsWith('Bytes') ? '' : ' @slow'}`, async () => {
    const root = mkdtempSync(join(tmpdir(), 'zfuse-e2e-'));
    const options = JSON.stringify({ limits, publicCounters: true });
    mkdirSync(join(root, 'WEB-INF'));
    writeFileSync(join(root, 'WEB-INF/zfuse.config.mjs'), `export default ${options};`);
    writeFileSync(join(root, 'index.zul'), INDEX);
    writeFileSync(join(root, 'trial.zul'), page);
    const command = [
      `--max-old-space-size=${HEAP}`,
      'dist/esm/server/cli/main.js',
      'serve',
      root,
      '--port=0',
    ];
    const server = await startProcess(process.execPath, command);
    try {
      const stranger = () => new Visitor(server.url);
      const bystander = await stranger().open();
      await bystander.send();
      await run({
        name: `limits.${limit}`,
        url: server.url,
        bystander,
        stranger,
        open: () => stranger().open('/trial.zul'),
        counters: async () => (await fetch(`${server.url}/zkau/health`)).json(),
        logged: (text) => expect.poll(() => server.output).toMatch(text),
      });
      const user = endsAll ? await stranger().open() : bystander;
      expect(await user.click('go')).toEqual([['setAttr', '$out', 'value', '.']]);
    } finally {
      await server.stop();
      rmSync(root, { recursive: true });
    }
  });
}
