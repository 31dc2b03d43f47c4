import { expect, test } from 'vitest';
import { Cascader, Chart, Chosenbox, deserialize, Searchbox, serialize, SimplePieModel } from '../index.js';
import { openMarkup, shows } from '../testing/markup.js';

const report = (expression) => `<label id="out"/><button id="ask" onClick="out.value = ${expression}"/>`;
const ask = ['ask', 'onClick'];
const select = (id, ...value) => [id, 'onSelect', { value }];
const showing = (text) => expect.arrayContaining(shows(text));
const viewModel = (markup, source) =>
  openMarkup(`<div viewModel="@id('vm') @init('./vm.server.js')">${markup}</div>`, {
    'vm.server.js': source,
  });

test('a browser selects only what a chooser offers', async () => {
  const page =
    await openMarkup(`${report('JSON.stringify([tags.selectedObjects, one.selectedItem, tree.selectedItem])')}
    <chosenbox id="tags" model="\${['a', 'b', {'label': 'off', 'value': 'off', 'disabled': true}]}"/>
    <searchbox id="one" model="\${['a', 'b']}"/>
    <cascader id="tree" model="\${[{'label': 'top', 'id': 1, 'children': ['leaf']}]}"/>`);
  const good = [select('tags', 'b', 'a'), select('one', 'b'), select('tree', 'leaf')];
  const bad = [select('tags', 'c'), select('tags', 'off'), select('one', 'a', 'b'), select('tree', 1)];
  expect(await page.send(...good, ...bad, ask)).toEqual(showing('[["b","a"],"b","leaf"]'));
});

test('a bound chosenbox saves objects and new tags, and "no empty" stops a handler', async () => {
  const page = await viewModel(
    `<chosenbox id="tags" model="@load(vm.all)" selectedObjects="@bind(vm.chosen)" labelField="name" creatable="true"/>
     <label id="out" value="@load(vm.text)"/>
     <searchbox id="need" constraint="no empty" model="\${['a']}"/><button id="ask" onClick="out.value = need.selectedItem"/>`,
    `export default class { all = [{ id: 1, name: 'A', secret: 's' }, { id: 2, name: 'B' }]; chosen = [this.all[1]];
       get text() { return this.chosen.map((one) => one.name ?? one).join(); } }`,
  );
  expect(page.nodes.tags.model[0]).toEqual({ label: 'A', value: 1 });
  expect(page.nodes.tags.selectedObjects).toEqual([{ label: 'B', value: 2 }]);
  expect(await page.send(select('tags', 1, 'new'))).toEqual(shows('A,new'));
  expect(JSON.stringify(await page.send(ask))).toContain('Enter a value.');
});

test('a source is searched, and an item of an earlier search can still be chosen', async () => {
  const page = await viewModel(
    `<searchbox id="box" model="@load(vm.people)" selectedItem="@bind(vm.one)"/><label id="out" value="@load(vm.one)"/>`,
    `export default class { one = null; people = { getSubModel: async (text) => (text ? [text + '!'] : []) }; }`,
  );
  const search = (value) => ['box', 'onSearching', { value }];
  expect(JSON.stringify(await page.send(search('a')))).toContain('a!');
  await page.send(search('b'));
  expect(await page.send(select('box', 'a!'))).toEqual(showing('a!'));
});

test('a chart follows its model and bound data, and takes clicks only on its points', async () => {
  const page = await viewModel(
    `<zscript>const pie = new SimplePieModel(); pie.setValue('a', 1);</zscript><label id="out"/>
     <chart id="live" model="\${pie}" onClick="out.value = event.data.value"/><chart id="bound" model="@load(vm.counts)"/>
     <chart id="rows" model="@load(vm.rows)"/>
     <button id="more" onClick="pie.setValue('a', 77)"/><button id="count" onClick="@command('count')"/>`,
    `export default class { counts = { a: 1 }; rows = []; count() { this.counts.a = 88; this.rows.push(['b', 99]); } }`,
  );
  expect(page.nodes.bound.model).toEqual([{ series: '', category: 'a', value: 1 }]);
  expect(JSON.stringify(await page.send(['more', 'onClick']))).toContain('"value":77');
  expect(JSON.stringify(await page.send(['count', 'onClick']))).toMatch(
    /"value":88.*"value":99|"value":99.*"value":88/,
  );
  const click = (category) => ['live', 'onClick', { series: '', category, value: 5 }];
  expect(await page.send(click('z'))).toEqual([]);
  expect(await page.send(click('a'))).toEqual(shows('77'));
  expect(() => new Chart({ model: { a: 'many' } })).toThrow(/model\.a.*"many"/);
});

test('selections and points are stored', () => {
  const copy = (component) => deserialize(JSON.parse(JSON.stringify(serialize(component))));
  expect(copy(new Chosenbox({ selectedObjects: ['a', 'new'], model: ['a'] })).selectedObjects).toEqual([
    'a',
    'new',
  ]);
  const leaf = { label: 'leaf' };
  const tree = copy(new Cascader({ model: [{ label: 'top', children: [leaf] }], selectedItem: leaf }));
  expect(tree.selectedItem).toBe(tree.model.getElementAt(0).children[0]);
  const model = new SimplePieModel();
  model.setValue('a', 2);
  expect(copy(new Chart({ model })).model).toEqual([{ series: '', category: 'a', value: 2 }]);
});

test('a new list keeps the selected items that it has, or all where it is the result of a search', () => {
  const box = new Searchbox({ selectedItems: ['a', 'b'], multiple: true, model: ['a', 'b'] });
  expect(box.selectedItems).toEqual(['a', 'b']);
  expect(box.setModel(['b', 'c']).selectedItems).toEqual(['b']);
  expect(box.setRemoteSearch(true).setModel(['z']).selectedItems).toEqual(['b']);
});
