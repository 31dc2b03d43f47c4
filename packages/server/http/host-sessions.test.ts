import { PassThrough } from 'node:stream';
import fastifyCookie from '@fastify/cookie';
import fastifySession from '@fastify/session';
import cookieSession from 'cookie-session';
import express from 'express';
import expressSession from 'express-session';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { Filedownload, Sessions } from '../index.js';
import { acknowledge, openEventStream, pushedPage, startFastify } from '../testing/hosts.js';
import { shows } from '../testing/markup.js';
import { folderWith, handlerFor, listen, Visitor } from '../testing/site.js';

const secret = 'a secret of at least thirty-two letters';
const MINUTE = 60_000;
const eventually = (check) => vi.waitFor(check, { timeout: 10_000 });

/** Each has sessions that last a minute from their last use. */
const HOSTS = {
  'express-session'(handler) {
    const settings = { secret, resave: true, rolling: true, saveUninitialized: true, unset: 'destroy' };
    return listen(
      express()
        .use(expressSession({ ...settings, cookie: { maxAge: MINUTE } }))
        .get('/in', ({ session }, response) => ((session.user = 'ada'), response.end()))
        .get('/out', ({ session }, response) => session.destroy(() => response.end()))
        .use('/ui', handler),
    );
  },
  async '@fastify/session'(handler) {
    const { origin } = await startFastify((host) =>
      host
        .register(fastifyCookie)
        .register(fastifySession, { secret, cookie: { secure: false, maxAge: MINUTE } })
        .get('/in', async ({ session }) => (session.user = 'ada'))
        .get('/out', ({ session }) => session.destroy().then(() => 'out'))
        .register(handler.fastify, { prefix: '/ui' }),
    );
    return origin;
  },
};

async function signIn(host, read) {
  const site = handlerFor({
    richlets: pushedPage(read),
    assets: folderWith({ 'zk.js': 'zk' }),
    authenticate: ({ session }) => session.user,
    session: ({ session }) => session,
  });
  const visitor = new Visitor(await host(site.handler));
  await (await visitor.fetch('/in')).text();
  const tab = await visitor.open('/ui/');
  const status = async (cookie = visitor.cookie) =>
    (await visitor.fetch('/ui/', { headers: { cookie } })).status;
  return Object.assign(tab, site, { status, desktop: site.app.desktops.get(tab.mount.desktop) });
}

describe.each(Object.entries(HOSTS))('with %s', (_name, host) => {
  test.each([
    ['a comet request', (tab) => acknowledge(tab, true)],
    ['an event stream', openEventStream],
  ])('%s that ends after a sign-out does not undo it', async (_kind, hold) => {
    const tab = await signIn(host);
    const { cookie } = tab.visitor;
    const held = hold(tab);
    await eventually(() => expect(tab.desktop.link).toBeDefined());
    await (await tab.visitor.fetch('/out')).text();
    tab.desktop.link.close();
    await (await held).text();
    expect(await tab.status(cookie)).toBe(401);
  });

  test('a download that ends after a sign-out does not undo it', async () => {
    const stream = new PassThrough();
    const tab = await signIn(host, () => Filedownload.save(stream, null, 'a.bin'));
    const { cookie } = tab.visitor;
    const [, url] = (await tab.click('go')).find(([name]) => name === 'download');
    stream.write('a');
    const download = await tab.visitor.fetch(url);
    await (await tab.visitor.fetch('/out')).text();
    stream.end('b');
    expect([await download.text(), await tab.status(cookie)]).toEqual(['ab', 401]);
  });

  test.each([
    ['an acknowledgement', (tab) => acknowledge(tab, false), 401],
    ['a poll', (tab) => tab.post([]), 401],
    ['a click', (tab) => tab.post([['go', 'onClick']]), 200],
  ])('only a user keeps a rolling session alive: %s', async (_kind, send, status) => {
    vi.useFakeTimers({ toFake: ['Date'] });
    onTestFinished(() => void vi.useRealTimers());
    const tab = await signIn(host);
    vi.advanceTimersByTime(0.7 * MINUTE);
    const response = await send(tab);
    await response.text();
    expect(response.ok).toBe(true);
    vi.advanceTimersByTime(0.7 * MINUTE);
    expect(await tab.status()).toBe(status);
  });

  test("what a handler puts into the host's session is saved, though push speaks meanwhile", async () => {
    const tab = await signIn(host, async () => {
      await acknowledge(tab, false);
      const { nativeSession } = Sessions.getCurrent();
      return (nativeSession.count = (nativeSession.count ?? 0) + 1);
    });
    expect([await tab.click('go'), await tab.click('go')]).toEqual([shows('1'), shows('2')]);
  });

  test("zfuse's own script carries no cookie into shared caches", async () => {
    const { status, headers } = await (await signIn(host)).visitor.fetch('/ui/zkau/web/zk.js');
    expect([status, headers.getSetCookie()]).toEqual([200, []]);
  });
});

test('push renews no session that cookie-session keeps in the browser', async () => {
  let uses = 0;
  const tab = await signIn((handler) =>
    listen(
      express()
        .use(cookieSession({ secret }))
        .use(
          ({ session }, _response, next) => (
            Object.assign(session, { id: 'a', user: 'ada', uses: uses++ }),
            next()
          ),
        )
        .use('/ui', handler),
    ),
  );
  expect((await acknowledge(tab, false)).headers.getSetCookie()).toEqual([]);
  expect((await tab.post([['go', 'onClick']])).headers.getSetCookie()).not.toEqual([]);
});
