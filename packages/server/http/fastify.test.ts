import { once } from 'node:events';
import { connect } from 'node:http2';
import { text } from 'node:stream/consumers';
import fastifyCookie from '@fastify/cookie';
import fastifySession from '@fastify/session';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { Executions, Filedownload } from '../index.js';
import { acknowledge, openEventStream, openSocket, pushedPage, startFastify } from '../testing/hosts.js';
import { shows } from '../testing/markup.js';
import { folderWith, handlerFor, Visitor } from '../testing/site.js';

const LARGE = 'large '.repeat(200_000);

describe("Fastify's onSend hooks", () => {
  async function start(onSend) {
    const { handler, logs } = handlerFor({
      richlets: pushedPage(),
      root: folderWith({ 'large.txt': LARGE, 'folder/a.txt': '' }),
      routes: {
        '/whole': (_request, response) => response.end('Grüße'),
        '/parts': (_request, response) => {
          response.writeHead(201, ['x-own', 'yes']).write('a');
          response.once('drain', () => response.end('b'));
        },
      },
    });
    const { origin } = await startFastify((host) =>
      host
        .register(fastifyCookie)
        .addHook('onRequest', async (_request, reply) => {
          reply.header('set-cookie', 'plain=1').setCookie('plugin', '1');
        })
        .addHook('onSend', onSend)
        .register(handler.fastify),
    );
    return { origin, logs };
  }

  test.each([
    ['GET', '/', 200, expect.stringContaining('data-zk-mount')],
    ['GET', '/large.txt', 200, LARGE],
    ['HEAD', '/large.txt', 200, ''],
    ['GET', '/folder', 302, ''],
    ['GET', '/missing', 404, 'There is nothing at this address.'],
    ['GET', '/whole', 200, 'Grüße'],
    ['GET', '/parts', 201, 'ab'],
  ])('run for %s %s', async (method, path, status, body) => {
    const { origin, logs } = await start(async (_request, reply) => {
      await new Promise(setImmediate);
      reply.header('x-status', reply.statusCode);
    });
    const response = await new Visitor(origin).fetch(path, { method });
    const cookies = response.headers.getSetCookie().map((line) => line.split('=')[0]);
    expect([response.status, response.headers.get('x-status'), logs]).toEqual([status, `${status}`, []]);
    expect(cookies.filter((name) => !name.startsWith('zfuse'))).toEqual(['plain', 'plugin']);
    expect(await response.text()).toEqual(body);
  });

  test('may change an answer that is written whole', async () => {
    const { origin } = await start(async (_request, _reply, payload) => payload.replace('Grüße', 'Hi'));
    expect(await (await fetch(`${origin}/whole`)).text()).toBe('Hi');
  });

  test.each(['/', '/large.txt'])("give Fastify's error for %s where they fail", async (path) => {
    const { origin } = await start(() => Promise.reject(new Error('The store is away.')));
    const response = await fetch(origin + path);
    expect([response.status, (await response.json()).message]).toEqual([500, 'The store is away.']);
  });

  test('save the session that the first page starts', async () => {
    const { handler } = handlerFor({ richlets: pushedPage(), session: ({ session }) => session });
    const { origin } = await startFastify((host) =>
      host
        .register(fastifyCookie)
        .register(fastifySession, { secret: 's'.repeat(32), cookie: { secure: false } })
        .register(handler.fastify),
    );
    expect(await (await new Visitor(origin).open()).click('go')).toEqual(shows('127.0.0.1'));
  });
});

test('Fastify closes though pages hold connections for push, and a running handler still replies', async () => {
  let finish;
  const { handler, app } = handlerFor({ richlets: pushedPage(() => new Promise((end) => (finish = end))) });
  const { host, origin } = await startFastify(
    (one) => handler.attach(one.register(handler.fastify).server),
    {},
  );
  const open = () => new Visitor(origin).open();
  const stream = await openEventStream(await open());
  const comet = acknowledge(await open(), true);
  const socket = once(openSocket(await open()), 'close');
  const click = (await open()).click('go');
  const links = () => [...app.desktops.values()].filter(({ link }) => link).length;
  await vi.waitUntil(() => finish && links() === 3, 10_000);
  const closed = host.close();
  expect([await stream.text(), (await comet).status, (await socket)[0]]).toEqual([
    'data: {"ping":true}\n\n',
    204,
    1000,
  ]);
  finish('late');
  expect(await click).toEqual(shows('late'));
  await closed;
});

test.each(['/t/:tenant', '/t/:tenant(^[^/]+$)/', '/:kind/:tenant'])(
  "the prefix %s keeps each tenant's pages apart",
  async (prefix) => {
    const richlets = pushedPage(() => Executions.getCurrent().getContextPath());
    const { handler } = handlerFor({ richlets, session: () => ({ id: 'one' }) });
    const { origin } = await startFastify((host) => host.register(handler.fastify, { prefix }));
    const tab = await new Visitor(origin).open('/t/caf%C3%A9/?a=/b');
    expect(await tab.click('go')).toEqual(shows('/t/caf%C3%A9'));
    tab.mount.url = '/t/other/zkau';
    expect((await tab.post([])).status).toBe(410);
    expect((await tab.visitor.fetch('/t/a;b/')).status).toBe(404);
  },
);

test('over HTTP/2 a page knows its host, and gets events, downloads and push', async () => {
  const richlets = pushedPage(() => {
    Filedownload.save(LARGE, null, 'a.txt');
    return Executions.getCurrent().getHeader('host');
  });
  const { handler, logs } = handlerFor({ richlets });
  const { origin } = await startFastify((host) => host.register(handler.fastify), { http2: true });
  const client = connect(origin);
  onTestFinished(() => client.destroy());
  async function ask(path, headers, body) {
    const stream = client.request({ ':path': path, ':method': body ? 'POST' : 'GET', ...headers }).end(body);
    return Object.assign(stream, { head: (await once(stream, 'response'))[0] });
  }
  const page = await ask('/', { accept: 'application/json' });
  const { desktop, roots } = JSON.parse(await text(page));
  const [cookie] = page.head['set-cookie'][0].split(';');
  const click = JSON.stringify({ desktop, seq: 1, events: [{ uuid: roots[1].uuid, name: 'onClick' }] });
  expect((await ask('/zkau', { cookie, origin: 'http://other.example' }, click)).head[':status']).toBe(403);
  const { commands } = JSON.parse(await text(await ask('/zkau', { cookie, origin }, click)));
  expect(commands[0].at(-1)).toBe(new URL(origin).host);
  expect(await text(await ask(commands[1][1], { cookie }))).toBe(LARGE);
  const events = text(await ask(`/zkau?desktop=${desktop}&ack=1`, { cookie, origin }));
  await handler.close();
  expect(await events).toContain('{"ping":true}');
  expect((await ask('/')).head[':status']).toBe(503);
  expect(logs).toMatchObject([{ code: 'foreign-origin' }]);
});
