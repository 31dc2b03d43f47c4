/** The JSON files here were written by release 0.1.0. Users hold the like of them, so they are never changed. */
import { Redis } from 'ioredis';
import { readFileSync } from 'node:fs';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { deserialize, Event, EventQueues, registerListener, serialize } from '../index.js';
import { redisBroker } from '../redis/index.js';
import { lacks, startRedis } from '../testing/services.js';
import { folderWith, openPage, startSite, Visitor } from '../testing/site.js';

const sample = (name) => JSON.parse(readFileSync(new URL(name, import.meta.url), 'utf8'));

/** Both samples hold it. It has each kind of stored value but a component. */
const DATA = {
  text: 'Grüße ${1} </script>',
  list: ['date', 1.5, null, true],
  at: new Date('2024-03-10T07:30:00.123Z'),
  by: new Map([[1, new Set([2n ** 70n])]]),
  odd: [NaN, -Infinity],
  ...JSON.parse('{"__proto__": {"$ref": "x"}}'),
};

describe('a tree of version 1', () => {
  const save = registerListener('sample.save', () => {});

  async function openStored() {
    const root = folderWith({
      'index.zul': `<button onClick="self.label = 'ran'"/>`,
      'part.zul': '<label id="guest" value="${arg.who} again"/>',
      'sign.zul': '<label id="signer" value="${arg.who} again"/>',
    });
    let top;
    const restore = (page) => (top = deserialize(sample('tree-1.json'))).setPage(page);
    const { origin } = await startSite({ root, richlets: { '/stored': restore } });
    const visitor = new Visitor(origin);
    // That makes the handler in its markup known.
    await visitor.open('/index.zul');
    return { tab: await visitor.open('/stored'), top, $: (id) => top.getFellow(id) };
  }

  test('opens with its values, selections and attributes', async () => {
    const { top, $ } = await openStored();
    expect(top.getAttribute('data')).toEqual(DATA);
    expect(top.getAttribute('first')).toBe($('name'));
    expect(['name', 'count', 'price', 'due', 'line'].map((id) => $(id).getValue())).toEqual([
      'Ada',
      3,
      '12345678901234567890.25',
      new Date('2024-03-10T00:00:00Z'),
      new Date(0),
    ]);
    expect($('size').getSelectedItem().label).toBe('M');
    expect($('parts').getSelectedItem().getValue()).toEqual({ id: 7 });
    expect($('tabs').getSelectedTab().getValue()).toBe('second');
    expect($('save').getEventListeners('onClick')).toEqual([save]);
  });

  test('is drawn with its client code, and its handler in markup runs', async () => {
    const { tab } = await openStored();
    expect(tab.nodes).toMatchObject({
      name: { listeners: { onFocus: { args: [2] } }, attributes: { 'data-kind': 'name' } },
      save: { widget: 'acme.Loud' },
      guest: { value: 'Bob' },
      signer: { value: 'Eve' },
    });
    expect(await tab.click('run')).toEqual([['setAttr', '$run', 'label', 'ran']]);
  });

  test('its include and its macro still know their files and arguments', async () => {
    const { top, $ } = await openStored();
    await top.desktop.schedule(() => ($('part').invalidate(), $('sign').recreate()));
    expect([top.query('#guest').value, top.query('#signer').value]).toEqual(['Bob again', 'Eve again']);
  });

  test('loses nothing when it is stored again', async () => {
    expect(serialize((await openStored()).top)).toMatchObject(sample('tree-1.json'));
  });
});

describe.skipIf(lacks('redis-server'))('a Redis stream of version 1', () => {
  const EVENTS = [
    ['news', 'application', 'onNews', DATA],
    ['news', 'application', 'bare', null],
    ['cart', 'session', 'onAdd', 'Bolt'],
  ];

  async function openOnRedis(build) {
    const { url, stop } = await startRedis();
    onTestFinished(stop);
    const redis = new Redis(url);
    onTestFinished(() => redis.disconnect());
    await openPage(build, { broker: await redisBroker(url), session: () => ({ id: 'ada' }) });
    return redis;
  }

  test('is heard', async () => {
    const heard = [];
    const redis = await openOnRedis(() => {
      for (const [queue, scope] of EVENTS.slice(1))
        EventQueues.lookup(queue, scope).subscribe(({ name, data }) =>
          heard.push([queue, scope, name, data]),
        );
    });
    for (const fields of sample('stream-1.json')) await redis.xadd('zfuse:events', '*', ...fields);
    await vi.waitFor(() => expect(heard).toEqual(EVENTS), { timeout: 30_000 });
  });

  test('is what is written, so that an older server beside this one hears it too', async () => {
    const redis = await openOnRedis(async () => {
      for (const [queue, scope, name, data] of EVENTS)
        await EventQueues.lookup(queue, scope).publish(new Event(name, null, data));
    });
    const written = await redis.xrange('zfuse:events', '-', '+');
    expect(written.map(([, fields]) => fields)).toEqual(sample('stream-1.json'));
  });
});
