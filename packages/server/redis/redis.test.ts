import { once } from 'node:events';
import { createServer } from 'node:tls';
import { Redis } from 'ioredis';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { Event, EventQueues, Label } from '../index.js';
import { FaultyProxy, seededRandom } from '../testing/proxy.js';
import { lacks, startRedis } from '../testing/services.js';
import { openPage } from '../testing/site.js';
import { redisBroker } from './index.js';

const eventually = (check) => vi.waitFor(check, { timeout: 30_000 });

describe.skipIf(lacks('redis-server'))('queues on Redis', () => {
  let redis;
  beforeAll(async () => void (redis = await startRedis()));
  afterAll(() => redis?.stop());

  /** An application with one subscribed page, on the test's own stream, behind a proxy of its own. */
  async function server({ task }, { scope = 'application', session, ...options } = {}) {
    const proxy = await new FaultyProxy().start(redis.url);
    onTestFinished(() => proxy.stop());
    const broker = await redisBroker(proxy.url, { key: task.id, ...options });
    const heard = [];
    let queue;
    const subscribe = () =>
      (queue = EventQueues.lookup('chat', scope)).subscribe(({ data }) => heard.push(data));
    const { logs } = await openPage(subscribe, { broker, session: session && (() => ({ id: session })) });
    const codes = () => logs.map(({ code }) => code);
    return { proxy, heard, logs, codes, say: (data) => queue.publish(new Event('onChat', null, data)) };
  }

  function client() {
    const connection = new Redis(redis.url);
    onTestFinished(() => connection.disconnect());
    return connection;
  }

  test('all servers hear each event once and in one order, though connections are cut at random', async (context) => {
    const servers = [await server(context), await server(context)];
    const random = seededRandom(7);
    for (const { proxy } of servers) proxy.fault = () => (random() < 0.08 ? 'cut' : undefined);
    const said = (name) => Array.from({ length: 100 }, (_, index) => `${name}${index}`);
    async function talk({ say }, lines) {
      while (lines.length) await Promise.all(lines.splice(0, 5).map(say));
    }
    await Promise.all([talk(servers[0], said('a')), talk(servers[1], said('b'))]);
    await servers[0].say('end');
    for (const { heard } of servers) await eventually(() => expect(heard.at(-1)).toBe('end'));
    expect(servers[1].heard).toEqual(servers[0].heard);
    for (const name of 'ab') expect(servers[0].heard.filter((line) => line[0] === name)).toEqual(said(name));
    expect(servers[0].proxy.cuts).toBeGreaterThan(3);
  });

  test('dates, maps and odd keys survive the trip, and what cannot is refused at once', async (context) => {
    const { say, heard } = await server(context);
    const data = { at: new Date(5), by: new Map([[1, new Set([2n])]]), ...JSON.parse('{"__proto__": [1]}') };
    await say(data);
    await eventually(() => expect(heard).toEqual([data]));
    expect(() => say({ label: new Label() })).toThrow(
      /The data of "onChat" on the queue "chat" holds a Label/,
    );
  });

  test("a session's queue reaches the same session of the host's on another server, and no other", async (context) => {
    const open = (session) => server(context, { scope: 'session', session });
    const [here, there, stranger] = [await open('secret-ada'), await open('secret-ada'), await open('bob')];
    await here.say('for Ada');
    await stranger.say('for Bob');
    await eventually(() => expect([there.heard, stranger.heard]).toEqual([['for Ada'], ['for Bob']]));
    expect(JSON.stringify(await client().xrange(context.task.id, '-', '+'))).not.toContain('secret-ada');
  });

  test('a publish that Redis never takes rejects, is logged, and holds up no later one', async (context) => {
    const { say, proxy, heard, codes } = await server(context, { timeout: 200 });
    proxy.fault = () => 'cut';
    await expect(say('lost')).rejects.toThrow(
      /^Could not publish "onChat" on the queue "chat"\. .*Redis at 127/,
    );
    expect(codes()).toContain('not-published');
    proxy.fault = () => undefined;
    await say('later');
    await eventually(() => expect(heard).toEqual(['later']));
  });

  test('what waits for an absent Redis is bounded in bytes, and the room comes back', async (context) => {
    const { say, proxy, heard } = await server(context, { waitingBytes: 250_000 });
    const text = 'é'.repeat(50_000);
    proxy.fault = () => 'cut';
    const waiting = [say(text), say(text)];
    await expect(say(text)).rejects.toThrow('waitingBytes is 250000');
    proxy.fault = () => undefined;
    await Promise.all(waiting);
    await say(text.repeat(3));
    await eventually(() => expect(heard.map(({ length }) => length)).toEqual([50_000, 50_000, 150_000]));
  });

  test('the stream is bounded, and a server that was away too long says what it missed', async (context) => {
    const [talker, sleeper] = [await server(context, { maxLength: 100 }), await server(context)];
    sleeper.proxy.fault = () => 'cut';
    for (let round = 0; round < 10; round++)
      await Promise.all(Array.from({ length: 100 }, (_, index) => talker.say(round * 100 + index)));
    expect(await client().xlen(context.task.id)).toBeLessThan(300);
    sleeper.proxy.fault = () => undefined;
    await eventually(() => expect(sleeper.heard.at(-1)).toBe(999));
    const { message } = sleeper.logs.find(({ code }) => code === 'events-lost');
    expect(Number.parseInt(message) + sleeper.heard.length).toBe(1000);
  });

  test('an entry of a later version is skipped with a word, and history is not replayed', async (context) => {
    await (await server(context)).say('before');
    const { say, heard, logs } = await server(context);
    await client().xadd(context.task.id, '*', 'number', 2, 'entry', '{"version":2}');
    await say('after');
    await eventually(() => expect(heard).toEqual(['after']));
    expect(logs).toMatchObject([{ code: 'unreadable-event', message: expect.stringContaining('version 2') }]);
  });

  test('a database that Redis lacks is refused, and database 0 does not stand in for it', async () => {
    await expect(redisBroker(`${redis.url}/99`)).rejects.toThrow('DB index is out of range');
    await expect(redisBroker(`${redis.url}/shop`)).rejects.toThrow('must be a URL such as');
  });

  test('a Redis that cannot be reached is named, without its password', async () => {
    const proxy = await new FaultyProxy().start(redis.url);
    onTestFinished(() => proxy.stop());
    proxy.fault = () => 'cut';
    const { message } = await redisBroker(proxy.url.replace('//', '//:hunter2@')).catch((error) => error);
    expect(message).toMatch(/^Redis at 127\.0\.0\.1:\d+: /);
    expect(message).not.toContain('hunter2');
  });
});

test('over TLS the host is named in the handshake, by which hosted services find the database', async () => {
  const names = [];
  const server = createServer({
    SNICallback: (name, done) => (names.push(name), done(new Error('No key.'))),
  });
  await once(server.listen(0, 'localhost'), 'listening');
  onTestFinished(() => void server.close());
  await expect(redisBroker(`rediss://localhost:${server.address().port}`)).rejects.toThrow('Redis at');
  expect(names).toEqual(['localhost']);
});

test('bad arguments of redisBroker are named', async () => {
  await expect(redisBroker('127.0.0.1:1')).rejects.toThrow('must be a URL such as');
  await expect(redisBroker('redis://127.0.0.1:1', { maxLenght: 1 })).rejects.toThrow(
    'Did you mean "maxLength"',
  );
  await expect(redisBroker('redis://127.0.0.1:1', { timeout: 0 })).rejects.toThrow('above 0');
});
