import { expect, test, vi } from 'vitest';
import { BindUtils, DefaultTreeModel, DefaultTreeNode, ListModelList, SourceModel } from '../index.js';
import { componentsByKey, restoreBindings, snapshotBindings } from '../pages/bindings.js';
import { pageLoaderOf } from '../pages/page-loader.js';
import { labelsIn, openMarkup } from '../testing/markup.js';
import { folderWith, startSite, Visitor } from '../testing/site.js';

const bound = (markup, attributes = '') =>
  `<div id="root" viewModel="@id('vm') @init(Model)" validationMessages="@id('vmsgs')" ${attributes}>${markup}</div>`;

/** `visit` opens the page once more. Each tab has its `desktop`, its `vm` and the present `texts` of its labels. */
async function siteOf(markup, Model, files = {}, options = {}) {
  const site = await startSite({
    root: folderWith({ 'index.zul': markup, ...files }),
    development: true,
    ...options,
  });
  site.app.setAttribute('Model', Model);
  async function visit(path, visitor = new Visitor(site.origin)) {
    const tab = await visitor.open(path);
    const desktop = site.app.desktops.get(tab.mount.desktop);
    const root = desktop.getFirstPage().getFellow('root');
    const texts = () => root.queryAll('label').map((label) => label.getValue());
    return Object.assign(tab, { desktop, root, texts, vm: root.getAttribute('vm') });
  }
  return { ...site, visit };
}

const open = async (markup, ...rest) => (await siteOf(bound(markup), ...rest)).visit();

test('a class, a converter and a validator come from modules, and the composer of older pages is accepted', async () => {
  const tab = await openMarkup(
    `<div apply="org.zkoss.bind.BindComposer" viewModel="@id('vm') @init('desk.server.mjs', name='Ada')" validationMessages="@id('vmsgs')">
      <textbox id="in" value="@bind(vm.name) @validator('tools.server.mjs#Refusal')"/>
      <label id="out" value="@load(vmsgs[in])"/><label value="@load(vm.name) @converter('tools.server.mjs#shout')"/></div>`,
    {
      'desk.server.mjs': 'export default class { async init({ name }) { this.name = await name; } }',
      'tools.server.mjs': `export const shout = (text) => text + '!';
        export class Refusal { validate({ addError }) { addError('no'); } }`,
    },
  );
  expect([tab.labels, tab.mount.push]).toEqual([['', 'Ada!'], expect.any(Object)]);
  expect(await tab.send(['in', 'onChange', { value: 'Bo' }])).toEqual([['setAttr', '$out', 'value', 'no']]);
});

test('push can be left off', async () => {
  const site = await siteOf(bound('', `binder="@init(push=false)"`), class {});
  expect((await site.visit()).mount.push).toBeUndefined();
});

test.each([
  [
    bound(`\n<button onClick="@command('sav')"/>`),
    ':2:27: Orders has no command "sav". Did you mean "save"?',
  ],
  [bound(`<button onClick="@command('init')"/>`), 'The binder calls that method itself.'],
  [bound(`<textbox value="@save(vm.a, before='sav')"/>`), 'Did you mean "save"?'],
  [bound(`<textbox value="@save(vm.a, befor='save')"/>`), 'Did you mean "before"?'],
  [bound('<label valeu="@load(vm.a)"/>'), 'Did you mean "value"?'],
  [bound('<label value="@save(vm.a)"/>'), 'The user cannot change "value" of <label>.'],
  [bound('<textbox value="@save(vm.a + 1)"/>'), 'Only a property, such as vm.name, can be saved to.'],
  [bound('<button onClick="@load(vm.a)"/>'), '"onClick" takes @command, @global-command, and not @load.'],
  [bound('<script content="@load(vm.a)"/>'), 'is code for the browser, and cannot be bound.'],
  [bound(`<div form="@id('fx') @load(vm.a) @save(vm.a)"/>`), 'A form is saved with a command'],
  [bound(`<a href="@load('javascript:alert(1)')"/>`), 'can run code'],
  ['<label value="@load(vm.a)"/>', 'A binding needs a view model.'],
  [`<div viewModel="@init(Model)"/>`, `needs a name, as in @id('vm')`],
])('%j is refused', async (markup, message) => {
  const site = await siteOf(
    markup,
    class Orders {
      init() {}
      save() {}
    },
  );
  await expect(site.visit()).rejects.toThrow(message);
});

test('a browser reaches only what the markup binds or the class lists', async () => {
  const tab = await open(
    `<textbox id="shown" value="@load(vm.role)"/><textbox id="locked" value="@bind(vm.role)" disabled="true"/>
    <button id="hidden" visible="false" onClick="@command('promote')"/><button id="named" onClick="@command(vm.role)"/>`,
    class {
      static toServerCommands = ['toString', 'missing'];
      role = 'constructor';
      promote() {
        this.role = 'admin';
      }
    },
  );
  const calls = ['promote', 'toString', 'missing', '__proto__', 7, null].map((cmd) => [
    'root',
    'onBindCommand',
    { cmd },
  ]);
  await tab.send(
    ['shown', 'onChange', { value: 'admin' }],
    ['locked', 'onChange', { value: 'admin' }],
    ['hidden', 'onClick'],
    ['named', 'onClick'],
    ['root', 'onBindCommand', { cmd: 'promote', global: true }],
    ['root', 'onBindCommand', 'promote'],
    ...calls,
  );
  expect(tab.vm.role).toBe('constructor');
});

test('a shared object reaches each desktop that shows it', async () => {
  const shared = { count: 0 };
  const site = await siteOf(
    bound(`<label value="@load(vm.shared.count)"/><button id="b" onClick="@command('bump')"/>`),
    class {
      shared = shared;
      bump() {
        shared.count++;
      }
    },
  );
  const [one, other] = [await site.visit(), await site.visit()];
  await one.click('b');
  expect([one.texts(), await other.send()]).toEqual([['1'], [['setAttr', expect.any(String), 'value', '1']]]);
});

test('a global command goes as far as its queue, also from a timer', async () => {
  class News {
    heard = '';
    hear({ text }) {
      this.heard += text;
    }
    later() {
      setTimeout(() => BindUtils.postGlobalCommand('news', 'application', 'hear', { text: 'all' }));
    }
  }
  const page = (scope) =>
    bound(
      `<label value="@load(vm.heard)"/><button id="now" onClick="@global-command('hear', text='near')"/><button id="later" onClick="@command('later')"/>`,
      `binder="@init(queueName='news', queueScope='${scope}')"`,
    );
  const site = await siteOf(page('session'), News, { 'all.zul': page('application') });
  const first = await site.visit();
  const tabs = [
    first,
    await site.visit('/', first.visitor),
    await site.visit(),
    await site.visit('/all.zul'),
  ];
  await first.click('now');
  await first.click('later');
  await vi.waitFor(() => expect(tabs.flatMap((tab) => tab.texts())).toEqual(['near', 'near', '', 'all']));
  expect(BindUtils.postGlobalCommand(null, null, 'hear')).toBe(false);
});

test('postNotifyChange reaches a binding whose state cannot be watched', async () => {
  let hidden = 'a';
  const tab = await open(
    '<label value="@load(vm.text)"/>',
    class {
      get text() {
        return hidden;
      }
    },
  );
  hidden = 'b';
  BindUtils.postNotifyChange(tab.vm, 'text');
  await vi.waitFor(() => expect(tab.texts()).toEqual(['b']));
});

test('included files and created components see the view model, and leave with their bindings', async () => {
  const tab = await open(
    `<include id="part" src="@load(vm.page)" who="@ref(vm.person)"/><button id="b" onClick="Executions.createComponents('b.zul', root)"/>
    <apply templateURI="@load(vm.page)" who="@ref(vm.person)"/>`,
    class {
      page = 'a.zul';
      person = { name: 'Ada' };
    },
    {
      'a.zul': '<if test="@load(who.name ne \'\')"><label value="@load(who.name)"/></if>',
      'b.zul': '<label value="@load(vm.page)"/>',
    },
  );
  expect(tab.texts()).toEqual(['Ada', 'Ada']);
  await tab.desktop.schedule(() => (Object.assign(tab.vm, { page: 'b.zul' }).person.name = ''));
  await tab.desktop.schedule(() => (tab.vm.person.name = 'Bo'));
  await tab.click('b');
  expect(tab.texts()).toEqual(['b.zul', 'b.zul', 'b.zul']);
});

test('the existing models serve, with their selection', async () => {
  const items = [
    { id: 1, title: 'pen' },
    { id: 2, title: 'ink' },
  ];
  const template = (name, tag) =>
    `<template name="${name}"><${tag}><label value="@load(each.title)"/></${tag}></template>`;
  const tab = await open(
    `<listbox id="list" model="@init(vm.list)" selectedItem="@bind(vm.selected)"><template name="model"><listitem label="@load(each.title)"/></template></listbox>
    <grid model="@load(vm.source)">${template('model', 'row')}</grid>
    <tabbox id="tabs" model="@load(vm.list)">${template('model:tabpanel', 'tabpanel')}</tabbox>
    <div children="@init(vm.list)">${template('children', 'div')}</div>`,
    class {
      list = new ListModelList(items);
      source = new SourceModel({ count: async () => 1, range: async () => [items[0]] });
      selected = items[1];
    },
  );
  const selected = () => ['list', 'tabs'].map((id) => tab.root.getFellow(id).getSelectedIndex());
  await tab.send();
  expect([tab.texts().join(), selected()]).toEqual(['pen,pen,ink,pen,ink', [1, 1]]);
  await tab.desktop.schedule(() => {
    tab.vm.list.add(0, (tab.vm.selected = { title: 'pad' }));
    items[0].title = 'nib';
  });
  expect([tab.texts().join(), selected()]).toEqual(['nib,pad,nib,ink,pad,nib,ink', [0, 0]]);
});

test("a tree's model serves, and a part that comes later can be fulfilled", async () => {
  const leaf = new DefaultTreeNode({ name: 'leaf' });
  const model = new DefaultTreeModel(
    new DefaultTreeNode(null, [new DefaultTreeNode({ name: 'branch' }, [leaf])]),
  );
  model.addOpenObject(leaf.getParent());
  const tab = await open(
    `<tree model="@load(vm.model)" selectedItem="@bind(vm.selected)"><template name="model" var="node">
      <treeitem><treerow><treecell><label value="@load(node.data.name)"/></treecell></treerow></treeitem></template></tree>
    <if test="@load(not empty vm.selected)"><div fulfill="more.onClick"><label value="@load(vm.selected.data.name)"/></div><button id="more"/></if>`,
    class {
      model = model;
      selected = null;
    },
  );
  await tab.desktop.schedule(() => ((tab.vm.selected = leaf).data.name = 'twig'));
  await tab.send();
  await tab.click('more');
  expect([tab.texts(), model.isSelected(leaf)]).toEqual([['branch', 'twig', 'twig'], true]);
});

test('one changed item sends one update, and a moved one sends no row', async () => {
  const tab = await open(
    '<listbox model="@load(vm.items)"><template name="model"><listitem label="@load(each.n)"/></template></listbox>',
    class {
      items = Array.from({ length: 50 }, (_, n) => ({ n }));
    },
  );
  const commandsAfter = async (change) => (
    await tab.desktop.schedule(() => change(tab.vm.items)),
    (await tab.send()).map(([name]) => name)
  );
  expect(await commandsAfter((items) => items[7].n++)).toEqual(['setAttr']);
  expect(await commandsAfter((items) => items.push(items.shift()))).toEqual(['move']);
  expect(await commandsAfter((items) => (items[3] = { n: 0 }))).toEqual(['rm', 'addBfr']);
});

test('a command evaluates as much among 5,000 bindings as among 500, and a sweep finds the rest', async () => {
  const counts = [];
  for (const length of [500, 5000]) {
    let [reads, hidden] = [0, 'a'];
    const tab = await open(
      `<button id="b" onClick="@command('bump')"/><forEach items="@load(vm.rows)"><label value="@load(each.text)"/></forEach>`,
      class {
        rows = Array.from({ length }, () => ({
          n: 0,
          get text() {
            return (reads++, hidden + this.n);
          },
        }));
        bump() {
          [reads, hidden] = [0, 'b'];
          this.rows[9].n++;
        }
      },
    );
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    await tab.desktop.schedule(() => tab.vm.bump());
    counts.push(reads);
    expect([tab.texts()[9], tab.texts()[0]]).toEqual(['b1', 'a0']);
    await vi.advanceTimersByTimeAsync(1000);
    vi.useRealTimers();
    expect(tab.texts()[0]).toBe('b0');
  }
  expect(counts).toEqual([1, 1]);
});

test('a binding that fails is reported once, and the others go on', async () => {
  const site = await siteOf(
    bound(
      `<label value="@load(vm.odd)"/><label value="@load(vm.n)"/><button id="b" onClick="@command('idle')"/>`,
    ),
    class {
      n = 0;
      get odd() {
        if (this.n) throw new Error('broken');
        return '';
      }
      idle() {}
    },
  );
  const tab = await site.visit();
  await tab.desktop.schedule(() => tab.vm.n++);
  await tab.click('b');
  expect([tab.texts(), site.logs.map(({ message }) => message)]).toEqual([
    ['', '1'],
    [expect.stringMatching(/index.zul:1:\d+: broken/)],
  ]);
});

test('a page is built again from its snapshot, without init, and its components find their counterparts', async () => {
  let inits = 0;
  class Desk {
    items = [];
    person = { name: '', address: { city: 'Leeds' }, tags: [] };
    check = ({ value, addError }) => value < 18 && addError('too young');
    init({ title }) {
      inits++;
      if (title) this.title = title;
      else this.selected = (this.items = [{ id: 'a' }, { id: 'b' }])[1];
    }
    save() {}
    tag({ form }) {
      form.tags.push('new');
    }
  }
  const markup = bound(`
    <listbox id="list" model="@load(vm.items)" selectedItem="@bind(vm.selected)"><template name="model"><listitem><listcell>
      <div viewModel="@id('row') @init(Model, title=each.id)"><label value="@load(row.title)"/></div></listcell></listitem></template></listbox>
    <div form="@id('fx') @load(vm.person) @save(vm.person, before='save')"><textbox id="city" value="@bind(fx.address.city)"/>
      <label value="@load(fx.tags += fxStatus.dirty)"/><button id="tag" onClick="@command('tag', form=fx)"/></div>
    <intbox id="age" value="@bind(vm.age) @validator(vm.check)"/><label value="@load(vmsgs[age])"/>
    <textbox id="name" value="@load(vm.person.name) @save(vm.person.name, after='save')"/><button id="save" onClick="@command('save')"/>`);
  function service(page) {
    restoreBindings(page.desktop, snapshot);
    return pageLoaderOf(site.app).find('/index.zul').service(page);
  }
  const site = await siteOf(markup, Desk, {}, { richlets: { '/again': service } });
  const first = await site.visit();
  await first.send(
    ['city', 'onChange', { value: 'York' }],
    ['age', 'onChange', { value: 7 }],
    ['name', 'onChange', { value: 'Bo' }],
    ['tag', 'onClick'],
  );
  await first.desktop.schedule(() => (first.root.query('#list div').getAttribute('row').title = 'edited'));
  const snapshot = structuredClone(snapshotBindings(first.desktop));
  snapshot[0].state.items.reverse();

  const again = await site.visit('/again');
  expect([inits, labelsIn(again.mount.roots)]).toEqual([3, ['b', 'edited', 'newtrue', 'too young']]);
  expect(['city', 'age', 'name'].map((id) => again.nodes[id].value)).toEqual(['York', 7, 'Bo']);
  expect(again.root.getFellow('list').getSelectedIndex()).toBe(0);
  const labelsByKey = ({ desktop }) =>
    Object.fromEntries(
      [...componentsByKey(desktop)].map(([key, one]) => [key, one.spec.tag === 'label' && one.getValue()]),
    );
  expect(labelsByKey(again)).toEqual(labelsByKey(first));
  await again.click('save');
  expect(again.vm.person).toEqual({ name: 'Bo', address: { city: 'York' }, tags: ['new'] });
});
