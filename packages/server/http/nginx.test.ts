import { once } from 'node:events';
import { describe, expect, onTestFinished, test } from 'vitest';
import { Clients, Filedownload } from '../index.js';
import { openSocket, pushedPage } from '../testing/hosts.js';
import { lacks, startNginx } from '../testing/services.js';
import { folderWith, startSite, Visitor } from '../testing/site.js';

async function start(file) {
  const options = {
    root: folderWith({ 'a.txt': 'a' }),
    assets: folderWith({ 'zk.js': 'zk' }),
    richlets: pushedPage(() => {
      Filedownload.save('a', null, 'a.txt');
      Clients.evalJavaScript('console.log(1)');
    }),
  };
  const servers = [await startSite(options), await startSite(options)];
  const { url, stop } = await startNginx(
    servers.map(({ origin }) => origin),
    file,
  );
  onTestFinished(stop);
  return { url, servers };
}

describe.skipIf(lacks('nginx'))('behind the shipped configuration of nginx', () => {
  test('two first pages that race to different servers both keep working', async () => {
    const { url, servers } = await start();
    const serverOf = ({ mount }) => servers.findIndex(({ app }) => app.desktops.has(mount.desktop));
    let tabs;
    do {
      const visitor = new Visitor(url);
      tabs = await Promise.all([visitor.open(), visitor.open()]);
    } while (serverOf(tabs[0]) === serverOf(tabs[1]));
    for (const tab of tabs) {
      const commands = await tab.click('go');
      for (const wanted of ['download', 'loadScript']) {
        const [, address] = commands.find(([name]) => name === wanted);
        expect((await tab.visitor.fetch(address)).status).toBe(200);
      }
      await once(openSocket(tab), 'message');
    }
    const later = await Promise.all(Array.from({ length: 8 }, () => tabs[0].visitor.open()));
    expect(new Set(later.map(serverOf)).size).toBe(1);
  });

  test.each(['deploy/nginx.conf', 'deploy/nginx-classic.conf'])(
    '%s keeps the scheme of a proxy that has ended TLS',
    async (file) => {
      const { url } = await start(file);
      const areSecure = async (headers) =>
        new Set(
          (await fetch(url, { headers })).headers.getSetCookie().map((line) => line.includes('Secure')),
        );
      expect(await areSecure({ 'x-forwarded-proto': 'https' })).toEqual(new Set([true]));
      expect(await areSecure({})).toEqual(new Set([false]));
    },
  );

  test('what a cache may keep gets no cookie, and a page does', async () => {
    const { url } = await start();
    const visitor = new Visitor(url);
    for (const path of ['/zkau/web/zk.js', '/a.txt']) expect((await visitor.fetch(path)).status).toBe(200);
    expect(visitor.cookie).toBe('');
    await visitor.open();
    expect(visitor.cookie).toContain('zfuse_route=');
    expect((await visitor.open()).response.headers.getSetCookie()).toEqual([]);
  });
});
