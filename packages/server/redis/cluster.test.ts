import { Redis } from 'ioredis';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { lacks, startRedis } from '../testing/services.js';
import { testStore } from '../testing/store-contract.js';
import { redisBroker, redisStore } from './index.js';

const eventually = (check) => vi.waitFor(check, { timeout: 30_000 });

describe.skipIf(lacks('redis-server'))('a Redis cluster', () => {
  const nodes = [];

  async function startNode() {
    let bus;
    const node = await startRedis((port) => ['--cluster-enabled', 'yes', '--cluster-port', (bus = port)]);
    const client = new Redis(node.url);
    nodes.push({ ...node, bus, client, id: await client.cluster('MYID') });
  }

  beforeAll(async () => {
    await startNode();
    await startNode();
    const [first, second] = nodes;
    await first.client.cluster('ADDSLOTSRANGE', 0, 8191);
    await second.client.cluster('ADDSLOTSRANGE', 8192, 16_383);
    await first.client.cluster('MEET', '127.0.0.1', new URL(second.url).port, second.bus);
    for (const { client } of nodes)
      await eventually(async () => expect(await client.cluster('INFO')).toContain('cluster_state:ok'));
  }, 60_000);
  afterAll(() => Promise.all(nodes.map(({ client, stop }) => (client.disconnect(), stop()))));

  testStore(() => redisStore(nodes[0].url));

  async function join({ url }, key) {
    const broker = await redisBroker(url, { key });
    onTestFinished(() => broker.close());
    const heard = [];
    broker.start(
      (entry) => heard.push(entry),
      () => {},
    );
    return { heard, say: broker.publish };
  }

  async function ownerOf(key) {
    const slot = await nodes[0].client.cluster('KEYSLOT', key);
    return { slot, owner: nodes[+(slot > 8191)], other: nodes[+(slot <= 8191)] };
  }

  test.each([undefined, 'shop', '{shop}:events'])('the key %s works through any node', async (key) => {
    const servers = [await join(nodes[0], key), await join(nodes[1], key)];
    await servers[0].say('a');
    await servers[1].say('b');
    for (const { heard } of servers) await eventually(() => expect(heard).toEqual(['a', 'b']));
    const stream = key ?? 'zfuse:events';
    expect(await (await ownerOf(stream)).owner.client.xlen(stream)).toBe(2);
  });

  test('a stream that moves to another node is followed', async () => {
    const { slot, owner, other } = await ownerOf('moving');
    const { say, heard } = await join(owner, 'moving');
    await say('before');
    await other.client.cluster('SETSLOT', slot, 'IMPORTING', owner.id);
    await owner.client.cluster('SETSLOT', slot, 'MIGRATING', other.id);
    const keys = await owner.client.cluster('GETKEYSINSLOT', slot, 10);
    await owner.client.migrate('127.0.0.1', new URL(other.url).port, '', 0, 5000, 'KEYS', ...keys);
    const during = say('during');
    for (const { client } of [other, owner]) await client.cluster('SETSLOT', slot, 'NODE', other.id);
    await during;
    await eventually(() => expect(heard).toEqual(['before', 'during']));
  });

  test('a key that no second key can share a slot with is refused at the start', async () => {
    await expect(redisBroker(nodes[0].url, { key: 'a{}b' })).rejects.toThrow('cluster cannot use the key');
  });

  // It ends a node, so it comes last.
  test('when the node of the URL is gone, another leads to the stream', async () => {
    const { other } = await ownerOf('lasting');
    const { say, heard } = await join(other, 'lasting');
    other.client.disconnect();
    await other.stop();
    await say('a');
    await eventually(() => expect(heard).toEqual(['a']));
  });
});
