import { seededRandom } from '../packages/server/testing/proxy.js';
import { BRISK, expect, test, TRANSPORTS, zfuse } from './support/push-site.js';

const { Clients, Executions, AuResponse } = zfuse;
const LINKS = { websocket: 'SocketLink', sse: 'EventStreamLink', comet: 'CometLink', polling: undefined };
const numbers = (count) => Array.from({ length: count }, (_, index) => index);

for (const transport of TRANSPORTS) {
  const push = { ...BRISK, transports: [transport], retryCount: -1 };

  test.describe(transport, () => {
    test('pushes beside ordinary replies, resumes after a cut, and stops when told @core', async ({
      serve,
      page,
      $,
    }) => {
      const site = await serve({ push });
      const desktop = await site.open();
      await site.publish('<b>one</b>\n\ndata: é');
      await expect($('$out')).toHaveText('<b>one</b> data: é');
      await expect.poll(() => desktop.link?.constructor.name).toBe(LINKS[transport]);
      await $('$go').click();
      await expect($('$out')).toHaveText('clicked');

      site.proxy.cutAll();
      await site.publish('two');
      await expect($('$out')).toHaveText('two');

      await desktop.schedule(() => {
        desktop.getFirstPage().getFellow('out').setValue('last');
        zfuse.EventQueues.remove('news', 'application');
      });
      await expect($('$out')).toHaveText('last');
      await expect.poll(() => desktop.link).toBeUndefined();
      expect(desktop.isServerPushEnabled()).toBe(false);
      await Executions.schedule(desktop, () => desktop.getFirstPage().setTitle('Carried'));
      await $('$go').click();
      await expect(page).toHaveTitle('Carried');
    });

    test('lets an idle session expire, with one notice', async ({ serve, page }) => {
      const site = await serve({ push: { ...push, heartbeat: 200 }, limits: { sessionTimeout: 500 } });
      site.app.addListener({ sessionInit: (session) => session.setMaxInactiveInterval(-1) });
      const desktop = await site.open();
      const { lastUsed } = desktop.session;
      await expect.poll(() => desktop.lastUsed - lastUsed).toBeGreaterThan(600);
      expect(desktop.session.lastUsed).toBe(lastUsed);
      desktop.session.setMaxInactiveInterval(0.5);
      await expect(page.getByRole('alert')).toHaveText([/This page has expired/]);
      expect(site.app.sessions.size).toBe(0);
    });

    test("goes to the error page of push's own channel", async ({ serve, page }) => {
      const site = await serve({ push, routes: { '/gone': (_, response) => response.end('Gone') } });
      const desktop = await site.open();
      await page.evaluate(() => (zAu.setErrorURI(410, '/wrong'), zAu.setPushErrorURI(410, '/gone')));
      desktop.destroy();
      await expect(page).toHaveURL(/\/gone$/);
    });

    test('carries 2,000 events each way once and in order over a failing network', async ({
      serve,
      page,
    }) => {
      const site = await serve({ push, limits: { eventRate: 0 } });
      const desktop = await site.open();
      await page.evaluate(() => {
        window.heard = [];
        zAu.cmd0.number = (number) => heard.push(number);
      });
      const random = seededRandom(2024 + transport.length);
      site.proxy.fault = () => {
        const luck = random();
        if (luck < 0.04) return 'cut';
        return luck < 0.05 ? 400 : luck < 0.3 ? random() * 15 : undefined;
      };
      // Each round waits for the one before the last, so that traffic spreads over many chunks on any machine.
      for (let from = 0; from < 2000; from += 40) {
        const round = numbers(40).map((number) => from + number);
        for (const number of round)
          void desktop.schedule(() => Clients.response(new AuResponse('number', null, [number])));
        await page.evaluate((all) => all.forEach((number) => zk.$('$go').fire('onNumber', number)), round);
        await page.waitForFunction((least) => heard.length >= least, from - 40, { polling: 10 });
        if (from === 1000) site.proxy.cutAll();
      }
      await expect.poll(() => page.evaluate(() => heard.length)).toBeGreaterThanOrEqual(2000);
      await expect.poll(() => site.heard.length, { timeout: 60_000 }).toBeGreaterThanOrEqual(2000);
      expect(await page.evaluate(() => heard)).toEqual(numbers(2000));
      expect(site.heard).toEqual(numbers(2000));
      expect(site.proxy.cuts).toBeGreaterThan(2);
    });
  });
}

for (const [transport, isSecure] of [
  ['websocket', true],
  ['sse', true],
  ['comet', true],
  ['sse', false],
]) {
  const origin = isSecure ? 'a secure origin' : 'an insecure origin';
  test(`ten tabs of ${origin} with ${transport} all respond over HTTP/1.1${transport === 'comet' ? ' @slow' : ''}`, async ({
    serve,
    context,
  }) => {
    // The loopback counts as secure, and so has the locks by which tabs share connections.
    if (!isSecure) await context.addInitScript(() => delete Navigator.prototype.locks);
    const site = await serve({ push: { ...BRISK, delayMin: 300, transports: [transport, 'polling'] } });
    const tabs = [];
    while (tabs.length < 10) await site.open((tabs[tabs.length] = await context.newPage()));
    await site.publish('for all');
    for (const tab of tabs) await expect(tab.locator('zk=$out')).toHaveText('for all');
    for (const tab of tabs) await tab.evaluate(() => zk.$('$go').fire('onClick'));
    for (const tab of tabs) await expect(tab.locator('zk=$out')).toHaveText('clicked');
  });
}
