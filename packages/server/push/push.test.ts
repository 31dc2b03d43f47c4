import { on, once } from 'node:events';
import { createServer, request as httpRequest } from 'node:http';
import { text } from 'node:stream/consumers';
import express from 'express';
import fastify from 'fastify';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { WebSocket } from 'ws';
import {
  Button,
  Clients,
  CometServerPush,
  createHandler,
  Div,
  Event,
  EventQueues,
  Label,
  PollingServerPush,
} from '../index.js';
import { shows } from '../testing/markup.js';
import { handlerFor, openPage, startSite, Visitor } from '../testing/site.js';

const eventually = (check) => vi.waitFor(check, { timeout: 30_000 });

function counter(page) {
  page.desktop.enableServerPush(true);
  const out = new Label({ id: 'out' });
  return [out, new Button({ id: 'go', onClick: () => out.setValue(+out.value + 1) })];
}

const show = ({ desktop }, text) =>
  desktop.schedule(() => desktop.getFirstPage().getFellow('out').setValue(text));

/** Opens the tab's WebSocket. It answers no ping by itself. */
async function connect({ visitor, mount }, headers) {
  const socket = new WebSocket(`${visitor.origin}${mount.push.url}?desktop=${mount.desktop}&ack=0`, {
    headers: { cookie: visitor.cookie, ...visitor.headers, ...headers },
  });
  onTestFinished(() => socket.terminate());
  const frames = on(socket, 'message');
  await once(socket, 'open');
  return Object.assign(socket, {
    post: (body) => socket.send(JSON.stringify({ desktop: mount.desktop, ack: 0, ...body })),
    async next() {
      const frame = JSON.parse((await frames.next()).value[0]);
      return frame.ping ? socket.next() : frame;
    },
  });
}

describe('choosing', () => {
  test('the application sets the default, and a page may choose another at any time', async () => {
    const tab = await openPage(counter, { push: { transports: ['sse', 'polling'], delayMin: 50 } });
    expect(tab.mount.push).toEqual({
      transports: ['sse', 'polling'],
      delayMin: 50,
      heartbeat: 25_000,
      url: '/zkau',
    });
    await tab.desktop.schedule(() => tab.desktop.enableServerPush(new PollingServerPush(2000, 5000, -1)));
    const settings = {
      transports: ['polling'],
      delayMin: 2000,
      delayMax: 5000,
      heartbeat: 25_000,
      url: '/zkau',
    };
    expect(await tab.send()).toEqual([['push', settings]]);
    const other = await openPage(counter, { push: () => new CometServerPush({ retryCount: -1 }) });
    expect(other.mount.push).toMatchObject({ transports: ['comet', 'polling'], retryCount: -1 });
  });

  test('bad settings are named', () => {
    expect(() => createHandler({ push: { transports: ['ws'] } })).toThrow(
      'push.transports: expected a list of',
    );
    expect(() => createHandler({ push: { delaymin: 1 } })).toThrow('Did you mean "delayMin"');
    expect(() => new CometServerPush({ retryDelay: '5' })).toThrow('push.retryDelay: expected 0 or more');
  });

  test("an app's own push is told of each step of its life", async () => {
    const calls = [];
    const names = ['start', 'stop', 'resume', 'onPiggyback', 'onUpdate'];
    const push = () => Object.fromEntries(names.map((name) => [name, () => calls.push(name)]));
    const tab = await openPage(counter, { push });
    await show(tab, 'x');
    expect(await tab.send()).toEqual(shows('x'));
    tab.desktop.recyclable = true;
    await tab.visitor.open('/', { headers: { 'cache-control': 'no-cache' } });
    await tab.handler.close();
    expect(calls).toEqual(['start', 'onUpdate', 'onPiggyback', 'resume', 'stop']);
  });

  test('root components hear onPiggyback after the events of each request', async () => {
    const tab = await openPage((page) => {
      const [out, button] = counter(page);
      out.addEventListener('onPiggyback', () => out.setValue(`${out.value}0`));
      return [out, button];
    });
    expect([await tab.click('go'), await tab.send()]).toEqual([shows('10'), shows('100')]);
  });
});

describe('a WebSocket', () => {
  test('carries requests, whose seq runs once whichever way it comes', async () => {
    const tab = await openPage(counter);
    const socket = await connect(tab);
    socket.post({ seq: 1, events: [{ uuid: tab.uuid('go'), name: 'onClick' }] });
    expect(await socket.next()).toEqual({
      seq: 1,
      rid: 1,
      commands: [['setAttr', tab.uuid('out'), 'value', '1']],
    });
    expect(await tab.click('go')).toEqual(shows('1'));
    socket.post({ seq: 2, ack: 1, events: [] });
    expect(await socket.next()).toEqual({ seq: 2 });
  });

  test.each(['{', 'null', '{"desktop":"other","seq":1,"events":[]}'])(
    'is closed by the frame %s',
    async (frame) => {
      const tab = await openPage(counter);
      const socket = await connect(tab);
      socket.send(frame);
      await once(socket, 'close');
      expect([await tab.click('go'), tab.logs]).toEqual([shows('1'), []]);
    },
  );

  test('is closed by a message over requestBytes, whose repeat over HTTP learns why', async () => {
    const tab = await openPage(counter, { limits: { requestBytes: 500 } });
    const socket = await connect(tab);
    const data = 'x'.repeat(500);
    socket.post({ seq: 1, events: [{ name: 'onClick', uuid: tab.uuid('go'), data }] });
    expect((await once(socket, 'close'))[0]).toBe(1009);
    expect(await (await tab.post([['go', 'onClick', data]])).text()).toContain('limits.requestBytes is 500');
    expect(await tab.click('go')).toEqual(shows('1'));
  });

  test('takes a requestBytes and a heartbeat that do not fit into 32 bits', async () => {
    const tab = await openPage(counter, {
      limits: { requestBytes: 2 ** 32 + 1 },
      push: { heartbeat: 2 ** 31 },
    });
    const socket = await connect(tab);
    const closed = once(socket, 'close');
    for (let seq = 1; seq <= 20; seq++) {
      socket.post({ seq, events: [] });
      expect(await Promise.race([socket.next(), closed])).toEqual({ seq });
    }
  });

  test('is refused to another origin, and to another session', async () => {
    const tab = await openPage(counter);
    await expect(connect(tab, { origin: 'https://other.example' })).rejects.toThrow('403');
    await expect(connect(tab, { cookie: '' })).rejects.toThrow('410');
  });

  test("passes the host's middleware and hooks, and then carries no requests past them", async () => {
    const richlets = { '/': (page) => page.roots.addAll(counter(page)) };
    const { handler, app } = handlerFor({ richlets, authenticate: (request) => request.user });
    const host = express()
      .use((request, _, next) => ((request.user = request.headers['x-user']), next()))
      .use('/admin', handler);
    const server = createServer(host).listen(0, '127.0.0.1');
    onTestFinished(() => void server.close().closeAllConnections());
    await once(server, 'listening');
    const visit = () =>
      new Visitor(`http://127.0.0.1:${server.address().port}`, { 'x-user': 'ada' }).open('/admin/');
    expect((await visit()).mount.push.transports).toEqual(['sse', 'comet', 'polling']);

    handler.attach(server);
    const tab = await visit();
    expect(tab.mount.push).toMatchObject({ url: '/admin/zkau', requests: false });
    await expect(connect(tab, { 'x-user': '' })).rejects.toThrow('401');
    const socket = await connect(tab);
    await show({ desktop: app.desktops.get(tab.mount.desktop) }, '5');
    expect(await socket.next()).toMatchObject({ rid: 1 });
    socket.post({ seq: 1, events: [{ uuid: tab.uuid('go'), name: 'onClick' }] });
    await once(socket, 'close');
    expect(await tab.send()).toEqual(shows('5'));
  });
});

test('Fastify passes WebSockets on, and its own routes still read the body of a request that offers HTTP/2', async () => {
  const { handler } = handlerFor({ richlets: { '/': (page) => page.roots.addAll(counter(page)) } });
  const host = fastify({ forceCloseConnections: true }).register(handler.fastify, { prefix: '/ui' });
  host.post('/echo', (request) => request.body);
  handler.attach(host.server);
  onTestFinished(() => host.close());
  const origin = await host.listen({ port: 0, host: '127.0.0.1' });
  const socket = await connect(await new Visitor(origin).open('/ui/'));
  socket.post({ seq: 1, events: [] });
  expect(await socket.next()).toEqual({ seq: 1 });

  const headers = { connection: 'Upgrade', upgrade: 'h2c', 'content-type': 'text/plain' };
  const body = 'body '.repeat(100_000);
  const [response] = await once(
    httpRequest(`${origin}/echo`, { method: 'POST', headers }).end(body),
    'response',
  );
  expect(await text(response)).toBe(body);
});

describe('bounds', () => {
  test('a socket that sends pings and reads no answer is closed', async () => {
    const tab = await openPage(counter);
    const socket = (await connect(tab)).on('error', () => {});
    socket.pause();
    for (let round = 0; round < 1000 && tab.desktop.link; round++) {
      for (let count = 0; count < 200; count++) socket.ping(Buffer.alloc(125));
      await new Promise(setImmediate);
    }
    expect(tab.desktop.link).toBeUndefined();
  });

  test('a socket that acknowledges what it never reads is closed', async () => {
    const tab = await openPage(counter, { limits: { backlogBytes: 2 ** 20 } });
    const socket = await connect(tab);
    socket.pause();
    for (let rid = 1; rid < 500 && tab.desktop.link; rid++) {
      await show(tab, `${rid}`.padEnd(200_000));
      socket.post({ ack: rid, wait: false });
      await new Promise(setImmediate);
    }
    expect(tab.desktop.link).toBeUndefined();
  });

  test('a browser that does not acknowledge gets a window of messages, and then their merger', async () => {
    const tab = await openPage(counter);
    const socket = await connect(tab);
    for (let value = 1; value <= 5000; value++) await show(tab, value);
    while ((await socket.next()).rid < 64);
    socket.post({ ack: 64, wait: false });
    expect(await socket.next()).toEqual({
      rid: 65,
      commands: [['setAttr', tab.uuid('out'), 'value', '5000']],
    });
  });

  test('past the backlog, an absent browser is drawn anew, and the record stops growing', async () => {
    const list = new Div({ id: 'list' });
    const tab = await openPage(() => list, { limits: { backlogUpdates: 200 } });
    await tab.desktop.schedule(() => list.page.setTitle('Kept'));
    for (let line = 1; line <= 3000; line++) {
      await tab.desktop.schedule(() => {
        list.firstChild?.setValue('old');
        list.firstChild?.detach();
        list.appendChild(new Label(`${line}`));
        Clients.log(line);
      });
      expect(tab.desktop.pending.size).toBeLessThanOrEqual(210);
    }
    const [redraw, ...responses] = await tab.send();
    expect(redraw).toMatchObject(['outer', '$list', { children: [{ value: '3000' }] }]);
    expect([responses[0], responses.at(-1)]).toEqual([
      ['title', 'Kept'],
      ['log', 3000],
    ]);
  });

  test('1,000 browsers that vanish without a goodbye leave no desktop, subscriber or timer', async () => {
    const subscribe = () =>
      EventQueues.lookup('news', 'application').subscribe(({ data }) => Clients.log(data));
    vi.useFakeTimers({ toFake: ['Date', 'setInterval', 'clearInterval'] });
    onTestFinished(() => void vi.useRealTimers());
    const { origin, app } = await startSite({ richlets: { '/': subscribe } });
    const baseline = vi.getTimerCount();
    const visit = async () => connect(await new Visitor(origin).open());
    const sockets = [];
    while (sockets.length < 1000) sockets.push(...(await Promise.all(Array.from({ length: 50 }, visit))));
    const queue = EventQueues.lookup('news', app);
    await queue.publish(new Event('onNews'));
    expect(vi.getTimerCount()).toBe(baseline + 1000);

    vi.advanceTimersByTime(60_000);
    expect([vi.getTimerCount(), app.desktops.size]).toEqual([baseline, 1000]);
    vi.advanceTimersByTime(app.limits.desktopTimeout);
    await eventually(() =>
      expect([app.desktops.size, app.sessions.size, queue.isIdle()]).toEqual([0, 0, true]),
    );
    await eventually(() =>
      expect(sockets.filter((socket) => socket.readyState !== socket.CLOSED)).toEqual([]),
    );
  }, 180_000);
});
