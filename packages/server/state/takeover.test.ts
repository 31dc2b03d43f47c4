import { describe, expect, test, vi } from 'vitest';
import { EventQueues, Event, Executions, ListModelList, registerClass, Sessions } from '../index.js';
import { clusterOf } from '../testing/cluster.js';
import { labelsIn } from '../testing/markup.js';

const page = (content) => `<window id="win" viewModel="@id('vm') @init(Model)">${content}</window>`;
const COUNTER = page(`<label id="out" value="@load(vm.count)"/><button id="add" onClick="@command('add')"/>`);
const shows = (value) => [['setAttr', '$out', 'value', String(value)]];
const ADD = ['add', 'onClick'];

class Counter {
  count = 0;
  add() {
    this.count++;
  }
}

/** Two processes, and a tab that was opened at the first. */
async function pair(markup = COUNTER, Model = Counter, options = {}) {
  const cluster = clusterOf(markup, options);
  async function start(own) {
    const site = await cluster.start(own);
    site.app.setAttribute('Model', Model);
    return site;
  }
  const [a, b] = [await start(), await start()];
  return { ...cluster, start, a, b, tab: await cluster.open(a) };
}

const desktopAt = ({ app }, tab) => app.desktops.get(tab.mount.desktop);
const failing = (store, isDown) =>
  new Proxy(store, {
    get:
      (_, name) =>
      (...args) =>
        isDown(name, args) ? Promise.reject(new Error('ENOSPC')) : store[name](...args),
  });

describe('a page that moves', () => {
  test('goes on at any process, and is not drawn anew', async () => {
    const { a, b, tab } = await pair();
    for (const [index, site] of [a, b, a, b, b, a].entries())
      expect(await tab.at(site).send(ADD)).toEqual(shows(index + 1));
    expect([...a.logs, ...b.logs]).toEqual([]);
  });

  test('outlives the orderly end of its process', async () => {
    const { a, b, tab } = await pair();
    await tab.send(ADD);
    await a.handler.close();
    expect(await tab.at(b).send(ADD)).toEqual(shows(2));
  });

  test('answers a repeated request with the stored reply, and runs nothing', async () => {
    const { b, tab } = await pair();
    await tab.post([ADD]);
    expect(await tab.commandsOf(await tab.at(b).post([ADD], { seq: 1 }))).toEqual(shows(1));
    expect(await tab.send(ADD)).toEqual(shows(2));
  });

  test('keeps selection, tabs, typed text, windows, and what handlers have set or closed', async () => {
    class Desk extends Counter {
      items = ['a', 'b', 'c'].map((id) => ({ id }));
      drop() {
        this.items.shift();
      }
    }
    const { b, tab } = await pair(
      page(`<listbox id="list" model="@load(vm.items)"><template name="model"><listitem id="\${each.id}" label="@load(each.id)"/></template></listbox>
        <tabbox id="tabs"><tabs><tab id="one"/><tab id="two"/></tabs><tabpanels><tabpanel/><tabpanel/></tabpanels></tabbox>
        <textbox id="note"/><label id="out" value="@load(vm.count)"/><label id="said"/>
        <window id="help" closable="true"/><window id="ask" visible="false"><button id="add" onClick="@command('add')"/></window>
        <button id="drop" onClick="@command('drop')"/><button id="say" onClick="said.value = 'hello'; ask.doHighlighted()"/>`),
      Desk,
    );
    await tab.send([
      'list',
      'onSelect',
      { items: [tab.uuid('c')], reference: tab.uuid('c'), range: [2, 2], clearFirst: true },
    ]);
    await tab.send(
      ['drop', 'onClick'],
      ['two', 'onSelect', { items: [tab.uuid('two')], selected: true }],
      ['note', 'onChange', { value: 'draft' }],
    );
    await tab.send(['help', 'onClose'], ['say', 'onClick']);
    expect(await tab.at(b).send(ADD)).toEqual(shows(1));
    const win = desktopAt(b, tab).mainPage.getFellow('win');
    const at = (id) => win.getFellowIfAny(id);
    expect(at('list').getModel().getSelection()).toEqual([{ id: 'c' }]);
    expect([at('tabs').getSelectedIndex(), at('note').getRawValue(), at('said').value]).toEqual([
      1,
      'draft',
      'hello',
    ]);
    expect([at('help'), at('ask').getMode(), at('c').uuid]).toEqual([null, 'highlighted', tab.uuid('c')]);
  });

  test('keeps the fields of a composer', async () => {
    class Composer {
      count = 0;
      out = null;
      onClick$add() {
        this.out.setValue(String(++this.count));
      }
    }
    const { b, tab } = await pair(
      '<window apply="${Model}"><label id="out"/><button id="add"/></window>',
      Composer,
    );
    await tab.send(ADD);
    expect(await tab.at(b).send(ADD)).toEqual(shows(2));
  });

  test('is drawn anew from its state where a deployment has changed the markup', async () => {
    const { start, tab } = await pair();
    await tab.send(ADD);
    const next = await start({
      files: `<zk><label value="news"/>${COUNTER.replace('<label', '<label value="Count"/><label')}</zk>`,
    });
    const button = tab.uuid('add');
    const commands = await tab.at(next).send(ADD);
    expect(commands.map(([name]) => name)).toEqual(['outer', 'addBfr']);
    expect([labelsIn(commands.flat()), tab.uuid('add')]).toEqual([['Count', '2', 'news'], button]);
  });

  test('holds dates, maps, sets, shared references, models and registered classes', async () => {
    class Line {
      twice() {
        return 2 * this.amount;
      }
    }
    class Secret {
      #text = '';
      save() {
        return this.#text;
      }
      restore(text) {
        this.#text = text;
      }
    }
    registerClass('Line', Line);
    registerClass('Secret', Secret);
    class Order extends Counter {
      init() {
        const line = Object.assign(new Line(), { amount: 21 });
        this.data = {
          line: Object.assign(line, { self: line }),
          byDay: new Map([[new Date(5), new Set([line])]]),
        };
        this.list = new ListModelList([line]);
        this.list.setSelection([line]);
        (this.secret = new Secret()).restore('kept');
      }
    }
    const { b, tab } = await pair(COUNTER, Order);
    await tab.at(b).send(ADD);
    const { data, list, secret } = desktopAt(b, tab).mainPage.getFellow('win').getAttribute('vm');
    expect([data.line.twice(), secret.save(), [...data.byDay.keys()]]).toEqual([42, 'kept', [new Date(5)]]);
    for (const same of [data.line.self, [...[...data.byDay.values()][0]][0], list.getSelection()[0]])
      expect(same).toBe(data.line);
  });

  test.each(['application', 'session'])('hears its %s queue again, once', async (scope) => {
    class Listener extends Counter {
      init() {
        this.queue = EventQueues.lookup('news', scope);
        this.queue.subscribe(() => this.count++);
      }
      add() {
        return this.queue.publish(new Event('onNews'));
      }
    }
    const { a, b, tab, open } = await pair(COUNTER, Listener);
    await tab.at(b).send();
    expect(desktopAt(a, tab)).toBeUndefined();
    await (await open(a, tab.visitor)).send(ADD);
    expect(await tab.at(b).send()).toEqual(shows(1));
  });

  test('hears the events that came while no process had it, and none from before', async () => {
    class Listener extends Counter {
      init() {
        EventQueues.lookup('news', 'application').subscribe(({ data }) => (this.count += data));
      }
    }
    const { a, b, open } = await pair(COUNTER, Listener);
    const publish = (data) => EventQueues.lookup('news', b.app).publish(new Event('onNews', null, data));
    await publish(1000);
    const tab = await open(a);
    await publish(100);
    expect(await tab.send()).toEqual(shows(100));
    await a.handler.close();
    await publish(10);
    expect(await tab.at(b).send(ADD)).toEqual(shows(111));
  });

  test('hears a group queue from a frame in another process', async () => {
    class Frame extends Counter {
      init() {
        EventQueues.lookup('frames', 'group').subscribe(() => this.count++);
      }
      add() {
        EventQueues.lookup('frames', 'group').publish(new Event('onNews'));
      }
    }
    const { a, b, tab, open } = await pair(COUNTER, Frame);
    const other = await open(a, tab.visitor);
    for (const frame of [tab, other]) await frame.send([null, 'onGroup', { tab: 'T' }]);
    await tab.at(b).send();
    expect(await other.at(a).send(ADD)).toContainEqual(['group']);
    expect(await tab.at(b).send()).toEqual(shows(1));
  });

  test('has its client code served by any process', async () => {
    const { b, tab } = await pair('<button xmlns:w="client" w:onClick="this.setLabel(42)"/>');
    const [url] = /\/zkau\/code\/[\w-]+\.js/.exec(tab.html);
    expect(await (await tab.at(b).visitor.fetch(url)).text()).toContain('setLabel(42)');
  });

  test('ends everywhere when its browser leaves, and is never given to another session', async () => {
    const { a, b, tab, open } = await pair();
    const stranger = Object.assign(await open(b), { mount: tab.mount, nodes: tab.nodes });
    expect((await stranger.post([ADD])).status).toBe(410);
    const body = JSON.stringify({ desktop: tab.mount.desktop, leave: true });
    await tab
      .at(b)
      .visitor.fetch('/zkau', { method: 'POST', body, headers: { 'content-type': 'application/json' } });
    expect((await tab.at(a).post([ADD])).status).toBe(410);
  });

  test('leaves memory when it is idle, and comes back', async () => {
    const { a, tab, open } = await pair(COUNTER, Counter, { limits: { idleDesktops: 2 } });
    await tab.send(ADD);
    for (let count = 0; count < 5; count++) await open(a);
    expect([a.app.desktops.size, a.app.sessions.size, desktopAt(a, tab)]).toEqual([2, 2, undefined]);
    a.app.keeper.sweep(Date.now() + 2 * a.app.limits.idleTime);
    expect(a.app.desktops.size).toBe(0);
    expect(await tab.send(ADD)).toEqual(shows(2));
  });
});

describe('a page with an address', () => {
  const files = {
    'WEB-INF/shell.zul': `<div><outlet/><button id="go" onClick="Router.navigate('/count')"/>
      <button id="in" onClick="Auth.signIn({ id: 'bob' })"/></div>`,
    'WEB-INF/home.zul': '<label value="home"/>',
    'WEB-INF/count.zul': COUNTER,
  };
  const options = {
    shell: '/WEB-INF/shell.zul',
    pages: { '/': '/WEB-INF/home.zul', '/count': '/WEB-INF/count.zul' },
  };

  test('is built again at the address that it has gone to', async () => {
    const { a, b, tab } = await pair(files, Counter, options);
    await tab.send(['go', 'onClick']);
    await tab.send(ADD);
    expect(await tab.at(b).send(ADD)).toEqual(shows(2));
    expect([...a.logs, ...b.logs]).toEqual([]);
  });

  test('ends in every process when another tab signs in', async () => {
    const { a, b, tab, open } = await pair(files, Counter, options);
    await (await open(b, tab.visitor)).send(['in', 'onClick']);
    expect((await tab.at(a).post([])).status).toBe(410);
    expect(desktopAt(a, await open(a, tab.visitor)).session.getUser()).toEqual({ id: 'bob' });
  });
});

describe('leases', () => {
  /** A counter whose first `add` waits for the test. */
  function stalling() {
    const [ids, gate] = [[], {}];
    class Slow extends Counter {
      async add() {
        if (ids.push(Executions.getCurrent().getEventId()) === 1)
          await new Promise((resolve) => (gate.open = resolve));
        this.count++;
      }
    }
    return { ids, gate, Slow };
  }

  test('a second process waits for the running handler, and then finds its reply', async () => {
    const { ids, gate, Slow } = stalling();
    const { b, tab, store } = await pair(COUNTER, Slow);
    const first = tab.post([ADD]);
    await vi.waitUntil(() => gate.open, 20_000);
    const lease = vi.spyOn(store, 'lease');
    const repeat = tab.at(b).post([ADD], { seq: 1 });
    await vi.waitUntil(() => lease.mock.settledResults.some(({ value }) => value === false), 20_000);
    gate.open();
    expect(await tab.commandsOf(await repeat)).toEqual(shows(1));
    expect([(await first).status, ids.length]).toEqual([200, 1]);
  });

  test('a cut event runs again under the same id, and the paused process cannot overwrite its successor', async () => {
    const { ids, gate, Slow } = stalling();
    const { b, start, store, open } = await pair(COUNTER, Slow);
    // Its renewals do not arrive, as if it were paused.
    const lease = (key, holder, _, known) =>
      gate.isPaused ? Promise.resolve() : store.lease(key, holder, 1, known);
    const paused = await start({ store: { ...store, lease } });
    const tab = await open(paused);
    const cut = tab.post([ADD]);
    await vi.waitUntil(() => gate.open, 20_000);
    gate.isPaused = true;
    expect(await tab.commandsOf(await tab.at(b).post([ADD], { seq: 1 }))).toEqual(shows(1));
    expect(await tab.send(ADD)).toEqual(shows(2));
    gate.isPaused = false;
    gate.open();
    await cut;
    expect(await tab.send(ADD)).toEqual(shows(3));
    expect([ids[0] === ids[1], new Set(ids).size, ids.length]).toEqual([true, 3, 4]);
  });

  test('a turn that changes nothing writes nothing', async () => {
    const { a, tab, store } = await pair();
    const release = vi.spyOn(store, 'release');
    await desktopAt(a, tab).schedule(() => {});
    expect(release.mock.calls.map(([, , , entry]) => entry)).toEqual([undefined]);
  });
});

describe('sessions', () => {
  class Cart extends Counter {
    init() {
      const session = Sessions.getCurrent();
      if (!session.hasAttribute('cart')) session.setAttribute('cart', []);
      this.cart = session.getAttribute('cart');
    }
    add() {
      this.count = this.cart.push('item');
    }
    renew() {
      Sessions.getCurrent().renewId();
    }
    leave() {
      Sessions.getCurrent().invalidate();
    }
  }
  const SHOP = COUNTER.replace(
    '<label',
    `<button id="renew" onClick="@command('renew')"/><button id="leave" onClick="@command('leave')"/><label`,
  );

  test('tabs in two processes share the objects in its attributes', async () => {
    const { a, b, tab, open } = await pair(SHOP, Cart);
    const other = await open(b, tab.visitor);
    expect(await tab.at(a).send(ADD)).toEqual(shows(1));
    expect(await other.at(b).send(ADD)).toEqual(shows(2));
    expect(await tab.at(a).send(ADD)).toEqual(shows(3));
  });

  test('invalidate ends its pages in every process', async () => {
    const { a, b, tab, open } = await pair(SHOP, Cart);
    await (await open(b, tab.visitor)).send(['leave', 'onClick']);
    await vi.waitUntil(() => !a.app.desktops.size, 20_000);
    for (const site of [a, b]) expect((await tab.at(site).post([ADD])).status).toBe(410);
  });

  test('a page that cannot move runs no event once another process has ended its session', async () => {
    const add = vi.fn();
    const markup = `<zk><zscript>let pinned = 0</zscript>${SHOP}</zk>`;
    const { a, b, tab, open } = await pair(
      markup,
      class extends Cart {
        add() {
          add();
        }
      },
      { broker: undefined },
    );
    await (await open(b, tab.visitor)).send(['leave', 'onClick']);
    expect([(await tab.at(a).post([ADD])).status, add.mock.calls]).toEqual([410, []]);
  });

  test('a renewed id holds in every process, and the old one in none', async () => {
    const { a, b, tab, open } = await pair(SHOP, Cart);
    const { cookie } = tab.visitor;
    await (await open(b, tab.visitor)).send(['renew', 'onClick']);
    for (const site of [a, b])
      expect((await tab.at(site).post([ADD], { seq: 1, headers: { cookie } })).status).toBe(410);
    expect(await tab.at(a).send(ADD)).toEqual(shows(1));
  });

  test("another user of the host's gets neither the session nor its pages", async () => {
    let user = 'ann';
    const { b, tab } = await pair(SHOP, Cart, { authenticate: () => user });
    user = 'bob';
    expect((await tab.at(b).post([ADD])).status).toBe(410);
  });
});

describe('a page that cannot move', () => {
  class Connected extends Counter {
    db = { pool: [new (class Socket {})()] };
  }
  class Hidden extends Counter {
    #own = 0;
    add() {
      this.count = ++this.#own;
    }
  }
  test.each([
    ['<zk><zscript>let count = 0</zscript><button id="add" onClick="count++"/></zk>', 'the variable "count"'],

    [
      `<div><button id="add" onClick="self.parent.appendChild(new Label('x'))"/></div>`,
      '<label> was added by code',
    ],
    [`<button id="add" onClick="self.addEventListener('onFocus', () => {})"/>`, 'a listener of onFocus'],
    [`<button id="add" onClick="session.setAttribute('job', () => {})"/>`, 'attribute "job" is a function'],
    [`<button id="add" onClick="self.label = 'x'.repeat(2e6)"/>`, 'limits.stateBytes'],
    [COUNTER, '.db.pool[0] is an instance of Socket', Connected],
    [COUNTER, 'Hidden has #private members', Hidden],
  ])('says why, goes on where it is, and is recovered elsewhere: %#', async (markup, reason, Model) => {
    const { a, b, tab } = await pair(markup, Model);
    await tab.send(ADD);
    await tab.send();
    expect(a.logs).toMatchObject([{ code: 'cannot-move', message: expect.stringContaining(reason) }]);
    const refusal = await tab.at(b).post([]);
    expect([refusal.status, refusal.headers.get('retry-after'), b.codes()]).toEqual([
      410,
      '0',
      ['cannot-move'],
    ]);
  });

  test('a page is not stored while a password field has text', async () => {
    const { a, b, tab } = await pair('<textbox id="secret" type="password"/>');
    const type = (value) => ['secret', 'onChange', { value }];
    await tab.send(type('open sesame'));
    await tab.send(type(''));
    expect(await tab.at(b).send(type('open sesame'))).toEqual([]);
    expect((await tab.at(a).post([])).status).toBe(410);
    expect(a.logs).toMatchObject([{ message: expect.stringContaining('A password field has text') }]);
  });

  test('an open dialog is logged only when a takeover fails for it', async () => {
    const { a, b, tab } = await pair(`<button id="add" onClick="await Messagebox.show('Sure?')"/>`);
    await tab.send(ADD);
    expect((await tab.at(b).post([])).status).toBe(410);
    expect(a.logs).toEqual([]);
    expect(b.logs).toMatchObject([
      { code: 'cannot-move', message: expect.stringContaining('waits for a dialog') },
    ]);
  });

  test('moves again once its dialog is closed', async () => {
    const { a, b, tab } = await pair(
      `<zk><label id="out"/><button id="add" onClick="await Messagebox.show('Sure?'); out.value += 'x'"/></zk>`,
    );
    await tab.send(ADD);
    const ok = desktopAt(a, tab)
      .getComponents()
      .findLast(({ spec }) => spec.tag === 'button');
    tab.nodes.ok = { uuid: ok.uuid };
    await tab.send(['ok', 'onClick']);
    expect(await tab.at(b).send()).toEqual([]);
    expect(desktopAt(b, tab).mainPage.getFellow('out').value).toBe('x');
  });
});

describe('a store that fails', () => {
  test('is logged once, while pages go on from memory and are stored later', async () => {
    const { b, start, store, open } = await pair();
    let isDown = false;
    const site = await start({ store: failing(store, () => isDown) });
    const tab = await open(site);
    isDown = true;
    for (const count of [1, 2, 3]) expect(await tab.send(ADD)).toEqual(shows(count));
    isDown = false;
    await vi.waitUntil(() => (site.app.keeper.sweep(Date.now()), site.logs.length > 1), 20_000);
    expect(site.codes()).toEqual(['store-failed', 'store-back']);
    expect(await tab.at(b).send(ADD)).toEqual(shows(4));
  });

  test('never lets another process go on from an entry that the browser is ahead of', async () => {
    const { b, start, store, open } = await pair();
    let isFull = false;
    const site = await start({
      store: failing(store, (name, args) => isFull && name === 'release' && args[3]),
      limits: { leaseTime: 30 },
    });
    const tab = await open(site);
    isFull = true;
    await tab.send(ADD);
    expect([(await tab.at(b).post([ADD])).status, b.codes()]).toEqual([410, ['state-behind']]);
  });

  test.each([
    ['it is damaged', (value) => value.slice(0, -5)],
    ['it has format 2', () => '843390fa {"format":2}'],
  ])('skips an entry of which %s', async (reason, spoil) => {
    const { a, b, tab, store } = await pair();
    const release = vi.spyOn(store, 'release');
    await tab.send(ADD);
    const [key, , , { value }] = release.mock.calls.at(-1);
    await store.lease(key, 'other', 1000);
    await store.release(key, 'other', 60_000, { revision: 'other', value: spoil(value) });
    expect((await tab.at(b).post([ADD], { seq: 2 })).status).toBe(410);
    expect(await tab.at(a).send(ADD)).toEqual(shows(2));
    for (const { logs } of [a, b])
      expect(logs).toMatchObject([{ code: 'unreadable-state', message: expect.stringContaining(reason) }]);
  });
});
