/** `state-1.json` holds a store's entries of format 1. Open pages hold the like of them, so it is never changed. */
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ListModelList, memoryStore, registerClass, Sessions } from '../index.js';
import { clusterOf } from '../testing/cluster.js';

const MARKUP = `<window id="win" viewModel="@id('vm') @init(Model)">
  <listbox id="list" model="@load(vm.lines)"><template name="model"><listitem label="@load(each.id)"/></template></listbox>
  <div form="@id('fx') @load(vm.person) @save(vm.person, before='keep')"><textbox id="name" value="@bind(fx.name)"/></div>
  <label id="out" value="@load(vm.person.name)"/><label id="said"/><window id="help" closable="true"/>
  <button id="say" onClick="said.value = 'Grüße'"/><button id="keep" onClick="@command('keep')"/></window>`;

class Line {}
registerClass('sample.Line', Line);

class Order {
  person = { name: '' };
  init() {
    const line = Object.assign(new Line(), { id: 'bolt', due: new Date('2024-03-10T07:30:00.123Z') });
    this.lines = new ListModelList([line]);
    this.lines.setSelection([line]);
    this.tags = new Map([[line, new Set([2n ** 70n])]]);
    Sessions.getCurrent().setAttribute('cart', (this.cart = ['nut']));
  }
  keep() {}
}

test('a page and a session of format 1 go on', async () => {
  const sample = JSON.parse(readFileSync(new URL('state-1.json', import.meta.url), 'utf8'));
  const { cookie, desktop, seq, ack, uuids, entries } = sample;
  const store = memoryStore();
  for (const [key, entry] of Object.entries(entries)) await store.release(key, 'sample', 60_000, entry);
  const { app, origin, logs } = await clusterOf(MARKUP, { store }).start({
    limits: { sessionTimeout: Infinity },
  });
  app.setAttribute('Model', Order);

  const body = JSON.stringify({
    desktop,
    seq: seq + 1,
    ack,
    events: [{ name: 'onClick', uuid: uuids.keep }],
  });
  const headers = { cookie, 'x-forwarded-host': 'app.example', 'content-type': 'application/json' };
  const [unacknowledged] = await (await fetch(`${origin}/zkau`, { method: 'POST', headers, body })).json();
  expect([unacknowledged.commands, logs]).toEqual([[['setAttr', uuids.said, 'value', 'Grüße']], []]);

  const { mainPage, session } = app.desktops.get(desktop);
  const win = mainPage.getFellow('win');
  const { lines, tags, cart } = win.getAttribute('vm');
  const [line] = lines.getSelection();
  expect([win.getFellow('out').uuid, win.getFellow('out').value, win.getFellow('said').value]).toEqual([
    uuids.out,
    'Ann',
    'Grüße',
  ]);
  expect([line instanceof Line, line.due.toISOString(), tags.get(line)]).toEqual([
    true,
    '2024-03-10T07:30:00.123Z',
    new Set([2n ** 70n]),
  ]);
  expect([win.hasFellow('help'), cart, cart === session.getAttribute('cart')]).toEqual([
    false,
    ['nut'],
    true,
  ]);
});
