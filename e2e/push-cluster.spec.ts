import { FaultyProxy } from '../packages/server/testing/proxy.js';
import { lacks, startNginx, startRedis } from '../packages/server/testing/services.js';
import { startZfuse } from './support/processes.js';
import { expect, test } from './support/test.js';

test.skip(lacks('redis-server', 'nginx'), 'redis-server or nginx is missing');

const running = [];
const keep = async (starting) => running[running.push(await starting) - 1];
test.afterAll(async () => {
  for (const service of running.splice(0).reverse()) await service.stop();
});

test('two servers behind nginx share the chat, while their Redis connections are cut @chromium', async ({
  browser,
}) => {
  const redis = await keep(new FaultyProxy().start((await keep(startRedis())).url));
  const start = async () =>
    keep(new FaultyProxy().start((await keep(startZfuse('demo', '--redis', redis.url))).url));
  const servers = await Promise.all([start(), start()]);
  const nginx = await keep(startNginx(servers.map(({ url }) => url)));

  /** Opens the chat as new visitors, until nginx sends one to this server. */
  async function visit(server) {
    let arrived = false;
    server.fault = (_, { head }) => void (arrived ||= head.startsWith('GET /push/chat.zul'));
    const page = await browser.newPage();
    while (!arrived) {
      await page.context().clearCookies();
      await page.request.get(`${nginx.url}/push/chat.zul`);
    }
    const greeted = page.waitForEvent('websocket').then((socket) => socket.waitForEvent('framereceived'));
    await page.goto(`${nginx.url}/push/chat.zul`);
    await greeted;
    return page;
  }
  const pages = [await visit(servers[0]), await visit(servers[1])];

  // Each cut loses an answer, so a writer cannot know whether Redis has its entry.
  let answers = 0;
  redis.fault = (way) => (way === 'down' && ++answers % 11 === 0 ? 'cut' : undefined);
  const said = (name) => Array.from({ length: 20 }, (_, index) => `${name}${index}`);
  async function talk(page, name) {
    for (const text of said(name)) {
      await page.evaluate((value) => zk.$('$draft').setValue(value).send(), text);
      await page.waitForFunction(() => !zAu.processing());
    }
  }
  await Promise.all([talk(pages[0], 'a'), talk(pages[1], 'b')]);

  const linesOf = (page) => page.getByRole('log').locator('.z-label:not(.demo-speaker)');
  for (const page of pages) await expect(linesOf(page)).toHaveCount(40);
  const lines = await linesOf(pages[0]).allTextContents();
  expect(await linesOf(pages[1]).allTextContents()).toEqual(lines);
  for (const name of 'ab') expect(lines.filter((line) => line[0] === name)).toEqual(said(name));
  expect(redis.cuts).toBeGreaterThan(3);
  for (const page of pages) await page.close();
});
