import { json } from 'node:stream/consumers';
import { isParked } from '../dist/esm/server/requests/page-load.js';
import { isEventStream, isSocket } from '../packages/server/testing/proxy.js';
import { BRISK, expect, idle, test, zfuse } from './support/push-site.js';

const linkOf = (desktop) => expect.poll(() => desktop.link?.constructor.name);

test('a WebSocket that dies with three events pending hands them to the fallback', async ({
  serve,
  page,
  $,
}) => {
  const site = await serve({ push: BRISK });
  const desktop = await site.open();
  await linkOf(desktop).toBe('SocketLink');
  await site.publish('open');
  await expect($('$out')).toHaveText('open');
  let posts = 0;
  page.on('request', (request) => (posts += request.method() === 'POST'));

  site.proxy.fault = (way, connection) => (way === 'down' && isSocket(connection) ? 'drop' : undefined);
  for (const number of [1, 2, 3]) await page.evaluate((one) => zk.$('$go').fire('onNumber', one), number);
  await expect.poll(() => site.heard).toEqual([1]);
  expect(posts).toBe(0);
  site.proxy.fault = (_, connection) => (isSocket(connection) ? 'cut' : undefined);
  site.proxy.cutAll(isSocket);
  await idle(page);
  expect(site.heard).toEqual([1, 2, 3]);
  await linkOf(desktop).toBe('EventStreamLink');
});

test('a proxy that refuses upgrades and buffers streams leaves comet', async ({ serve, $ }) => {
  const site = await serve({ push: BRISK });
  site.proxy.fault = (_, connection, chunk) => {
    if (isSocket(connection)) return 'cut';
    return isEventStream(connection) && chunk.includes('data:') ? 'drop' : undefined;
  };
  const desktop = await site.open();
  await site.publish('through');
  await expect($('$out')).toHaveText('through');
  await linkOf(desktop).toBe('CometLink');
});

for (const transport of ['websocket', 'sse', 'comet']) {
  test(`pushes arrive though a proxy cuts each idle ${transport} connection`, async ({ serve, page, $ }) => {
    const retryCount = 2;
    const site = await serve({ push: { ...BRISK, transports: [transport, 'polling'], retryCount } });
    const isHeld = ({ head }) => /^GET .*ack=|"wait":true/.test(head);
    const timers = new Map();
    site.proxy.fault = (_, connection) => {
      clearTimeout(timers.get(connection));
      timers.set(
        connection,
        setTimeout(() => isHeld(connection) && connection.cut(), 100),
      );
    };
    await site.open();
    await expect.poll(() => site.proxy.cuts, { intervals: [50] }).toBeGreaterThan(retryCount);
    await site.publish('through');
    await expect($('$out')).toHaveText('through');
    await expect(page.getByRole('alert')).toHaveCount(0);
  });
}

test('a connection that falls silent is replaced', async ({ serve, $ }) => {
  const site = await serve({ push: { ...BRISK, heartbeat: 200 } });
  const desktop = await site.open();
  await linkOf(desktop).toBe('SocketLink');
  await site.publish('open');
  await expect($('$out')).toHaveText('open');
  const silenced = new Set([...site.proxy.connections].filter(isSocket));
  site.proxy.fault = (_, connection) => (silenced.has(connection) ? 30_000 : undefined);
  await site.publish('again');
  await expect($('$out')).toHaveText('again');
});

test('a frozen tab wakes to a page drawn anew, with what was typed; and Back resumes @chromium', async ({
  serve,
  page,
  $,
}) => {
  const site = await serve({ push: { ...BRISK, heartbeat: 100 }, limits: { backlogUpdates: 20 } });
  const desktop = await site.open();
  await $('$text').fill('unsent');
  const tools = await page.context().newCDPSession(page);
  await tools.send('Debugger.enable');
  await Promise.all([
    new Promise((paused) => tools.once('Debugger.paused', paused)),
    tools.send('Debugger.pause'),
  ]);
  await linkOf(desktop).toBeUndefined();
  for (let count = 0; count < 50; count++)
    await desktop.schedule(() => desktop.getFirstPage().roots.add(new zfuse.Label({ sclass: 'late' })));
  await site.publish('missed');
  await tools.send('Debugger.disable');
  await expect($('$out')).toHaveText('missed');
  await expect(page.locator('.late')).toHaveCount(50);
  await expect($('$text')).toHaveValue('unsent');
  await expect($('$text')).toBeFocused();

  desktop.recyclable = true;
  await $('$go').click();
  await expect($('$out')).toHaveText('clicked');
  await page.goto(`${site.proxy.url}/zkau/web/zk.css`);
  await expect.poll(() => isParked(desktop)).toBe(true);
  await site.publish('while away');
  await page.goBack();
  await expect($('$out')).toHaveText('while away');
  await expect($('$text')).toHaveValue('unsent');
  await $('$go').click();
  await expect($('$out')).toHaveText('clicked');
  await site.publish('back');
  await expect($('$out')).toHaveText('back');
});

test('unmounting closes the connection', async ({ serve, page }) => {
  const site = await serve();
  await linkOf(await site.open()).toBe('SocketLink');
  await page.evaluate(() => zk.Desktop._dt.unmount());
  await expect
    .poll(() => [[...site.proxy.connections].filter(isSocket), site.app.desktops.size])
    .toEqual([[], 0]);
});

test.describe('with any server', () => {
  const roots = [{ widget: 'label', id: 'out' }];

  test('comet gives up after its retries, and says why', async ({ site, mount, page, problems }) => {
    let tries = 0;
    site.routes['/comet'] = (_, response) => (tries++, response.writeHead(500).end());
    await mount({ roots, push: { transports: ['comet'], url: '/comet', retryCount: 2, retryDelay: 10 } });
    await expect(page.getByRole('alert')).toContainText('/comet answered 500');
    expect(tries).toBe(3);
    await expect.poll(() => problems.splice(0)).toHaveLength(1);
  });

  test('a comet request that outlasts its timeout is made anew', async ({ site, mount, $ }) => {
    let tries = 0;
    const message = JSON.stringify({ rid: 1, commands: [['setAttr', '$out', 'value', 'third']] });
    site.routes['/comet'] = async (request, response) => {
      const { ack } = await json(request).catch(() => ({}));
      if (++tries >= 3 && ack === 0) response.end(message);
    };
    await mount({ roots, push: { transports: ['comet'], url: '/comet', timeout: 500, retryCount: 0 } });
    await expect($('$out')).toHaveText('third');
  });

  test('polls are the round trip times the factor apart, within bounds', async ({ site, mount, page }) => {
    await mount(roots);
    const delays = await page.evaluate(async () => {
      const [trips, seen, { channel }] = [[10, 600, 9000], [], zk.Desktop._dt];
      let now = 0;
      performance.now = () => now;
      channel.transport = async () => ((now += trips.shift()), []);
      await new Promise((resolve) => {
        window.setTimeout = (wake, delay) => (seen.push(delay) < 3 ? queueMicrotask(wake) : resolve());
        zAu.cmd0.push({ transports: ['polling'] });
      });
      return seen;
    });
    expect([delays, site.requests]).toEqual([[1000, 3000, 15_000], []]);
  });
});
