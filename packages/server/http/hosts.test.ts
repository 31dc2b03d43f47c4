import { once } from 'node:events';
import { request as httpRequest } from 'node:http';
import { text } from 'node:stream/consumers';
import express from 'express';
import { describe, expect, onTestFinished, test } from 'vitest';
import { WebSocket, WebSocketServer } from 'ws';
import { createHandler } from '../index.js';
import { openSocket, pushedPage, startFastify } from '../testing/hosts.js';
import { shows } from '../testing/markup.js';
import { handlerFor, listen, startSite, Visitor } from '../testing/site.js';

const richlets = pushedPage();

describe('upgrades', () => {
  async function offerHttp2(url, body, headers) {
    const offer = { connection: 'Upgrade, HTTP2-Settings', upgrade: 'h2c', 'http2-settings': '', ...headers };
    const [response] = await once(httpRequest(url, { method: 'POST', headers: offer }).end(body), 'response');
    return text(response);
  }

  test.each([
    ['before', {}],
    ['after', {}],
    ['before', { path: '/own' }],
    ['after', { path: '/own' }],
  ])(
    "a host's WebSocketServer made %s attach with %j gets its own, and only those",
    async (order, options) => {
      const { handler } = handlerFor({ richlets });
      const taken = [];
      const origin = await listen(handler, (server) => {
        if (order === 'after') handler.attach(server);
        new WebSocketServer({ server, ...options }).on('connection', (_socket, { url }) => taken.push(url));
        if (order === 'before') handler.attach(server);
      });
      const tab = await new Visitor(origin).open();
      expect(String((await once(openSocket(tab), 'message'))[0])).toBe('{"ping":true}');
      const own = new WebSocket(`${origin}/own`);
      onTestFinished(() => own.terminate());
      await once(own, 'open');
      expect(taken).toEqual(['/own']);
      const click = {
        desktop: tab.mount.desktop,
        seq: 1,
        events: [{ uuid: tab.uuid('go'), name: 'onClick' }],
      };
      const reply = await offerHttp2(`${origin}/zkau`, JSON.stringify(click), { cookie: tab.visitor.cookie });
      expect(reply).toContain('127.0.0.1');
    },
  );

  test.each([
    [5, {}],
    [500_000, {}],
    [500_000, { 'transfer-encoding': 'chunked' }],
  ])("a host's route reads a body of %i bytes with %j that offers HTTP/2", async (size, headers) => {
    const { handler } = handlerFor({ richlets });
    const echo = async (request, response) => response.end(`${(await text(request)).length}`);
    const origin = await listen(echo, handler.attach);
    expect(await offerHttp2(origin, 'x'.repeat(size), headers)).toBe(`${size}`);
  });
});

describe("a host's body parser", () => {
  async function openBehind(parser, options) {
    const { handler, logs } = handlerFor({ richlets, ...options });
    const origin = await listen(express().use(parser).use(handler));
    return Object.assign(await new Visitor(origin).open(), { logs });
  }
  const warning = { code: 'host-body-parser', message: expect.stringContaining('Mount zfuse before') };

  test('express.json() is named once, before it can refuse anything', async () => {
    const tab = await openBehind(express.json());
    expect(tab.logs).toMatchObject([warning]);
    expect(await tab.click('go')).toEqual(shows('127.0.0.1'));
    expect(tab.logs).toHaveLength(1);
  });

  test.each(['text', 'raw'])('express.%s() is named when it first takes a request', async (name) => {
    const tab = await openBehind(express[name]({ type: '*/*' }), { limits: { requestBytes: 500 } });
    expect(await tab.click('go')).toEqual(shows('127.0.0.1'));
    expect(tab.logs).toMatchObject([warning]);
    expect((await tab.post([['go', 'onClick', 'x'.repeat(500)]])).status).toBe(413);
  });

  test('one for forms alone is no obstacle', async () => {
    const tab = await openBehind(express.urlencoded());
    expect((await tab.post([['go', 'onClick', { a: 'x'.repeat(200_000) }]])).ok).toBe(true);
    expect(tab.logs).toEqual([]);
  });

  test('one that leaves no body is named for events and uploads', async () => {
    const tab = await openBehind((request, _response, next) => request.resume().on('end', next));
    const body = new FormData();
    body.set('file', new Blob(['a']));
    const path = `/zkau?upload&desktop=${tab.mount.desktop}&uuid=${tab.uuid('go')}`;
    const responses = [await tab.post([]), await tab.visitor.fetch(path, { method: 'POST', body })];
    expect(responses.map(({ status }) => status)).toEqual([500, 500]);
    expect(tab.logs).toMatchObject([warning, warning]);
  });
});

describe('getRemoteAddr', () => {
  const open = (origin) => new Visitor(origin, { 'x-forwarded-for': '192.0.2.1, 10.0.0.7' }).open();

  test.each([
    [true, '192.0.2.1'],
    [false, '127.0.0.1'],
    [1, '10.0.0.7'],
    ['loopback', '10.0.0.7'],
    ['loopback, 10.0.0.0/8', '192.0.2.1'],
    [['10.0.0.0/8'], '127.0.0.1'],
  ])('with trustProxy %j is %s', async (trustProxy, address) => {
    const { origin, logs } = await startSite({ richlets, trustProxy });
    expect([await (await open(origin)).click('go'), logs]).toEqual([shows(address), []]);
  });

  test('follows the setting of Express and of Fastify', async () => {
    const { handler } = handlerFor({ richlets });
    const origins = [
      await listen(express().set('trust proxy', 'loopback').use(handler)),
      (await startFastify((host) => host.register(handler.fastify), { trustProxy: 'loopback' })).origin,
    ];
    for (const origin of origins) expect(await (await open(origin)).click('go')).toEqual(shows('10.0.0.7'));
  });

  test('says once that it ignores a proxy that nobody trusts', async () => {
    const { origin, logs } = await startSite({ richlets });
    for (const tab of [await open(origin), await open(origin)])
      expect(await tab.click('go')).toEqual(shows('127.0.0.1'));
    expect(logs).toMatchObject([{ code: 'untrusted-proxy' }]);
  });

  test('a bad setting is named', () => {
    expect(() => createHandler({ trustProxy: 'nginx' })).toThrow(
      'trustProxy has an invalid IP address: nginx',
    );
    expect(() => createHandler({ trustProxy: -1 })).toThrow('The option trustProxy');
  });
});
