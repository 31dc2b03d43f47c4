import { describe, expect, test, vi } from 'vitest';
import { Button, Event, EventQueue, EventQueues, Executions, Label } from '../index.js';
import { openMarkup, shows } from '../testing/markup.js';
import { openPage, startSite, Visitor } from '../testing/site.js';

const eventually = (check) => vi.waitFor(check, { timeout: 30_000 });
const news = (data) => new Event('onNews', null, data);
const labelOf = (tab) => tab.desktop.getFirstPage().getFellow('out');

function deferred() {
  let resolve;
  return Object.assign(new Promise((given) => (resolve = given)), { resolve });
}

/** Pages whose button publishes on the queue of `scope`, and whose label shows all that they hear. */
async function siteOn(scope, options) {
  let count = 0;
  function service(page) {
    const queue = EventQueues.lookup('news', scope);
    const out = new Label({ id: 'out' });
    queue.subscribe(({ data }) => out.setValue(out.value + data));
    page.roots.addAll([out, new Button({ id: 'go', onClick: () => queue.publish(news(++count)) })]);
  }
  const site = await startSite({ richlets: { '/': service }, ...options });
  async function open(visitor = new Visitor(site.origin)) {
    const tab = await visitor.open();
    return Object.assign(tab, { desktop: site.app.desktops.get(tab.mount.desktop) });
  }
  return { ...site, open };
}

describe('scopes', () => {
  test.each([
    ['desktop', [], []],
    ['session', shows('1'), []],
    ['application', shows('1'), shows('1')],
  ])(
    '%s: the publisher hears in its own reply, and others as far as the scope goes',
    async (scope, near, far) => {
      const site = await siteOn(scope);
      const tab = await site.open();
      const [sibling, stranger] = [await site.open(tab.visitor), await site.open()];
      expect(!!tab.mount.push).toBe(scope !== 'desktop');
      expect(await tab.click('go')).toEqual(shows('1'));
      expect([await sibling.send(), await stranger.send()]).toEqual([near, far]);
    },
  );

  test('group: the frames of one tab hear, without push, also what came before the tab was known', async () => {
    const site = await siteOn('group');
    const tab = await site.open();
    const [frame, otherTab, stranger] = [
      await site.open(tab.visitor),
      await site.open(tab.visitor),
      await site.open(),
    ];
    expect([tab.mount.push, tab.mount.commands]).toEqual([undefined, [['group', true]]]);
    const join = (one, name) => one.send([null, 'onGroup', { tab: name }]);
    await Promise.all([join(frame, 'a'), join(otherTab, 'b'), join(stranger, 'a')]);
    expect(await tab.click('go')).toEqual(shows('1'));
    expect(await join(tab, 'a')).toEqual([['group']]);
    expect(await tab.click('go')).toEqual([...shows('12'), ['group']]);
    expect([await frame.send(), await otherTab.send(), await stranger.send()]).toEqual([shows('12'), [], []]);

    await tab.desktop.schedule(() => EventQueues.remove('news', 'group'));
    const exists = ({ desktop }) =>
      Executions.withDesktop(desktop, () => EventQueues.exists('news', 'group'));
    expect([await exists(frame), await exists(otherTab)]).toEqual([false, true]);
  });

  test('a provider adds a scope', async () => {
    const queues = { even: new EventQueue(), odd: new EventQueue() };
    let visits = 0;
    const parity = () => ({ lookup: () => queues[visits++ % 2 ? 'odd' : 'even'], remove: () => false });
    const site = await siteOn('parity', { queueProviders: { parity } });
    const tabs = [await site.open(), await site.open(), await site.open()];
    await tabs[0].click('go');
    expect([await tabs[1].send(), await tabs[2].send()]).toEqual([[], shows('1')]);
  });

  test('outside a handler, a session or the application names the scope', async () => {
    const site = await siteOn('session');
    const tab = await site.open();
    expect(() => EventQueues.lookup('news', 'session')).toThrow('pass the session or the application');
    expect(EventQueues.lookup('news', site.app, false)).toBeNull();
    await EventQueues.lookup('news', tab.desktop.session).publish(news('x'));
    expect(await tab.send()).toEqual(shows('x'));
  });
});

describe('subscriptions', () => {
  test('each counts, push lasts from the first to the last, and they die with their desktop', async () => {
    const tab = await openPage(() => {});
    const { desktop, app } = tab;
    const inside = (work) => Executions.withDesktop(desktop, work);
    const [queue, own, listener] = [
      EventQueues.lookup('a', app),
      EventQueues.lookup('b', desktop.session),
      vi.fn(),
    ];
    await inside(() => [queue, queue, own].forEach((one) => one.subscribe(listener)));
    expect(await tab.send()).toMatchObject([['push', { url: '/zkau' }]]);
    await inside(() => queue.publish(new Event('')));
    expect(listener).toHaveBeenCalledTimes(2);

    const leave = () => [queue.unsubscribe(listener), queue.isSubscribed(listener), queue.isIdle()];
    expect(await inside(leave)).toEqual([true, true, false]);
    expect(await inside(leave)).toEqual([true, false, true]);
    expect(await inside(leave)).toEqual([false, false, true]);
    expect(await tab.send()).toEqual([]);
    await inside(() => own.unsubscribe(listener));
    expect(await tab.send()).toEqual([['push', null]]);

    await inside(() => queue.subscribe(listener));
    desktop.destroy();
    await eventually(() => expect(queue.isIdle()).toBe(true));
  });

  test('a removed queue delivers what it has, stops push, and refuses more', async () => {
    const site = await siteOn('application');
    const tab = await site.open();
    const queue = EventQueues.lookup('news', site.app);
    void queue.publish(news('bye'));
    expect([EventQueues.remove('news', site.app), EventQueues.remove('news', site.app)]).toEqual([
      true,
      false,
    ]);
    expect([queue.isClose(), EventQueues.exists('news', site.app)]).toEqual([true, false]);
    expect(() => queue.publish(news())).toThrow('is closed');
    expect(await tab.send()).toEqual([...shows('bye'), ['push', null]]);
  });

  test('listeners of a desktop run one at a time; one that throws or stalls harms no other', async () => {
    const site = await siteOn('application', { limits: { waitingEvents: 10 } });
    const [stalled, throwing, slow] = [await site.open(), await site.open(), await site.open()];
    const queue = EventQueues.lookup('news', site.app);
    const [release, steps] = [deferred(), []];
    await stalled.desktop.schedule(() => queue.subscribe(() => release));
    await throwing.desktop.schedule(() => queue.subscribe(() => Promise.reject(new Error('Oops'))));
    await slow.desktop.schedule(() =>
      queue.subscribe(async ({ data }) => {
        steps.push(`<${data}`);
        await new Promise(setImmediate);
        steps.push(`${data}>`);
      }),
    );
    for (const pair of ['ab', 'cd', 'ef', 'gh', 'ij']) {
      for (const letter of pair) void queue.publish(news(letter));
      await eventually(() => expect(steps.at(-1)).toBe(`${pair[1]}>`));
    }
    expect(steps.join('')).toBe('abcdefghij'.replace(/./g, '<$&$&>'));
    expect([labelOf(throwing).value, labelOf(slow).value]).toEqual(['abcdefghij', 'abcdefghij']);
    expect(stalled.desktop.isAlive()).toBe(false);
    expect(site.logs.filter(({ code }) => code === 'over-limit')).toHaveLength(1);
    release.resolve();
  });

  test('mistakes are named', async () => {
    const { desktop, app } = await openPage(() => {});
    const inside = (work) => Executions.withDesktop(desktop, work);
    await expect(inside(() => EventQueues.lookup('a', 'sesion'))).rejects.toThrow('Did you mean "session"');
    await expect(inside(() => EventQueues.lookup('a', '__proto__'))).rejects.toThrow('not a scope');
    await expect(inside(() => EventQueues.lookup(''))).rejects.toThrow("A queue's name");
    await expect(inside(() => EventQueues.lookup('a').subscribe('f'))).rejects.toThrow('expected a function');
    expect(() => EventQueues.lookup('a', app).publish('text')).toThrow('new Event(name, null, data)');
    expect(() => EventQueues.lookup('a', app).subscribe(() => {})).toThrow('only while a handler runs');
  });
});

describe('asynchronous listeners', () => {
  test('run outside the desktop, may publish, and keep push on until the callback has run', async () => {
    const [release, seen] = [deferred(), []];
    const tab = await openPage(() => {
      const out = new Label({ id: 'out' });
      async function work({ name }) {
        if (name !== 'start') return undefined;
        seen.push(Executions.getCurrent());
        await release;
        await EventQueues.lookup('progress').publish(news('half'));
        return 42;
      }
      function start() {
        EventQueues.lookup('progress').subscribe(({ data }) => out.setValue(data));
        const queue = EventQueues.lookup('job');
        queue.subscribe(work, (event, { value }) => out.setValue(`${out.value} ${event.name} ${value}`));
        return queue.publish(new Event('start'));
      }
      const drop = () => EventQueues.remove('job');
      return [out, new Button({ id: 'go', onClick: start }), new Button({ id: 'drop', onClick: drop })];
    });
    expect(await tab.click('go')).toMatchObject([['push', {}]]);
    expect(await tab.click('drop')).toEqual([]);
    release.resolve();
    await eventually(() => expect(tab.desktop.isServerPushEnabled()).toBe(false));
    expect(await tab.send()).toEqual([...shows('half start 42'), ['push', null]]);
    expect(seen).toEqual([null]);
  });

  test('one that touches a component fails, its user is told, and the callback still runs', async () => {
    const tab = await openMarkup(`<label id="out"/><zscript>
      const queue = EventQueues.lookup('job');
      queue.subscribe(() => out.setValue('no'), (event, { status }) => out.setValue(status));
      queue.publish(new Event('start'));
    </zscript>`);
    await eventually(() => expect(tab.logs).toMatchObject([{ code: 'no-execution' }]));
    expect(await tab.send()).toMatchObject([
      ...shows('rejected'),
      ['alert', expect.any(String), null, 'error'],
    ]);
  });
});
