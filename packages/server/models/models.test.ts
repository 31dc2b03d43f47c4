import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import {
  Button,
  Combobox,
  deserialize,
  Event,
  EventQueues,
  Events,
  serialize,
  SimpleListModel,
  Treechildren,
  Treeitem,
  DefaultTreeModel,
  DefaultTreeNode,
  Grid,
  Listbox,
  Listgroup,
  Listgroupfoot,
  Listhead,
  Listheader,
  Listitem,
  ListModelList,
  Paging,
  SourceModel,
  Tree,
} from '../index.js';
import { openMarkup } from '../testing/markup.js';
import { openPage, Visitor } from '../testing/site.js';

const numbers = (length) => Array.from({ length }, (_, index) => index);
const labelsOf = (list) => list.getItems().map((item) => item.label);

/** `change` runs a function in a handler, and gives the commands of the reply. */
async function withList(options, make = () => new Listbox({ id: 'list', ...options })) {
  let list, action;
  const tab = await openPage(() => [(list = make()), new Button({ id: 'go', onClick: () => action() })]);
  return { tab, list, change: (next) => ((action = next), tab.click('go')) };
}

test('a change of one item sends one row', async () => {
  const model = new ListModelList(numbers(100_000));
  const { change } = await withList({ model });
  const commands = await change(() => model.set(3, 'three'));
  expect(commands.map(([name]) => name)).toEqual(['rm', 'addBfr']);
  expect(commands[1].slice(2)).toMatchObject([{ children: [{ label: 'three' }] }]);
  expect(await change(() => model.set(90_000, 'far'))).toEqual([]);
});

test('a million items take as many components as ten thousand, and a browser cannot ask for all', async () => {
  const counts = [];
  for (const total of [1e4, 1e6]) {
    const source = { count: () => total, range: (offset, limit) => numbers(limit).map((at) => at + offset) };
    const { tab, list } = await withList({ model: source });
    await tab.send(['list', 'onDataLoading', { offset: 5000, limit: 80 }]);
    counts.push(list.queryAll('*').length);
    await tab.send(['list', 'onDataLoading', { offset: -5, limit: 1e9 }]);
    expect(list.children.length).toBe(1000);
  }
  expect(counts).toEqual([161, 161]);
});

test('a hidden list sends no further rows', async () => {
  const { tab } = await withList({ model: numbers(500), visible: false });
  expect(await tab.send(['list', 'onDataLoading', { offset: 200, limit: 10 }])).toEqual([]);
});

test('the selection follows the items through a sort, and leaves with them', async () => {
  const model = new ListModelList([{ name: 'b' }, { name: 'c' }, { name: 'a' }]);
  const children = [new Listhead({ children: [new Listheader({ id: 'name', sort: 'auto(name)' })] })];
  const { tab, list, change } = await withList({ model, children });
  const reference = list.getItems()[0].uuid;
  await tab.send(['list', 'onSelect', { items: [reference], reference, range: [0, 0], clearFirst: true }]);
  await tab.send(['name', 'onSort', { ascending: false }]);
  await change(() => expect([labelsOf(list), list.selectedIndex]).toEqual([['c', 'b', 'a'], 1]));
  await change(() => model.remove(1));
  expect([model.getSelection().size(), tab.logs]).toEqual([0, []]);
});

test('a range that crossed an insertion on the wire means the same items, and skips unselectable ones', async () => {
  const model = new ListModelList('abcdef');
  model.setSelectionControl({ isSelectable: (item) => item !== 'c' });
  const { tab, list, change } = await withList({ model, multiple: true });
  const reference = list.getItems()[3].uuid;
  await change(() => model.add(0, 'new'));
  await tab.send(['list', 'onSelect', { items: [], reference, range: [1, 3], clearFirst: true }]);
  expect([...model.getSelection()]).toEqual(['b', 'd']);
});

const sourceOf = (total) => ({
  count: async () => total,
  range: vi.fn(async (offset, limit) =>
    numbers(Math.min(limit, total - offset)).map((at) => ({ id: at + offset })),
  ),
});
const selectingAll = (total) => ['list', 'onSelect', { items: [], range: [0, total - 1], selected: true }];

test('a user selects all of a source, and the items of the rows stay at hand', async () => {
  const model = new SourceModel(sourceOf(2999));
  let heard;
  const onSelect = (event) => (heard = event.selectedObjects.length);
  const { tab, list, change } = await withList({ model, multiple: true, onSelect });
  await tab.send(selectingAll(2999));
  expect([heard, list.getItems().every((item) => item.selected)]).toEqual([2999, true]);
  await change(() =>
    expect([model.getElementAt(0), model.notifyChange({ id: 0 })]).toEqual([{ id: 0 }, true]),
  );
  await tab.send(['list', 'onSelect', { items: [], range: [0, 2998], selected: false, clearFirst: true }]);
  expect([heard, tab.logs]).toEqual([0, []]);
});

test("a user's ranges add up to `selectedItems`, and no further", async () => {
  const { tab, list } = await withList({ model: sourceOf(500), multiple: true });
  list.desktop.webApp.limits.selectedItems = 300;
  const select = async (range) => {
    await tab.send(['list', 'onSelect', { items: [], range }]);
    return list.getSelectedCount();
  };
  expect([await select([0, 199]), await select([300, 400]), await select([400, 1e6])]).toEqual([
    200, 200, 300,
  ]);
  expect(tab.logs).toMatchObject([{ code: 'over-limit' }]);
});

test('selectAll counts a source first', async () => {
  const model = new SourceModel(sourceOf(1500));
  const { list, change } = await withList({ model, multiple: true });
  await change(() => (model.reload(), list.selectAll()));
  expect(list.getSelectedCount()).toBe(1500);
});

test('where a source fails under a selection of all, the rows show that nothing is selected', async () => {
  const source = sourceOf(1500);
  const { tab, list } = await withList({ model: source, multiple: true });
  source.range.mockRejectedValueOnce(new Error('No database.'));
  const items = list.getItems().map(({ uuid }) => uuid);
  const commands = await tab.send(['list', 'onSelect', { items, range: [0, 1499], selected: true }]);
  expect(commands.filter(([, , name, value]) => name === 'selected' && !value)).toHaveLength(items.length);
  expect([list.getSelectedCount(), tab.logs.length]).toEqual([0, 1]);
});

test('the select mold selects in the model', async () => {
  const model = new ListModelList('abc');
  const { tab, list } = await withList({ model, mold: 'select' });
  expect(await tab.send(['list', 'onSelect', { items: [list.getItems()[2].uuid] }])).toEqual([]);
  expect([...model.getSelection()]).toEqual(['c']);
});

test('a forged selection of a disabled item, or of two, is put right', async () => {
  const children = ['a', 'b', 'c'].map((id) => new Listitem({ id, label: id, disabled: id === 'c' }));
  const { tab, list } = await withList({ children });
  const commands = await tab.send(['list', 'onSelect', { items: children.map(({ uuid }) => uuid) }]);
  expect(commands).toEqual(['$a', '$c'].map((id) => ['setAttr', id, 'selected', false]));
  expect(list.getSelectedItems().map(({ id }) => id)).toEqual(['b']);
});

test('a value that is an object stays on the server', async () => {
  const secret = { password: 'hunter2' };
  const { tab, list } = await withList({ children: [new Listitem('a', secret)] });
  expect(tab.html).not.toContain('hunter2');
  expect(list.getItemAtIndex(0).value).toBe(secret);
});

test('a shared model reaches each desktop, and lets go of one that has ended', async () => {
  const model = new ListModelList(['a']);
  const lists = [];
  const tab = await openPage(() => {
    lists.push(new Listbox({ model }));
    return [lists.at(-1), new Button({ id: 'go', onClick: () => model.add('b') })];
  });
  await new Visitor(tab.origin).open();
  await tab.click('go');
  await vi.waitFor(() => expect(lists[1].children.length).toBe(2));
  const leave = vi.spyOn(model, 'removeListDataListener');
  lists[1].desktop.destroy();
  expect(leave).toHaveBeenCalledOnce();
});

test('a range that is out of date when it comes is dropped', async () => {
  let word = 'old';
  const model = new SourceModel({
    count: () => 1,
    async range() {
      const items = [word];
      if (word === 'old') queueMicrotask(() => ((word = 'new'), model.reload()));
      return items;
    },
  });
  const { tab } = await withList({ model });
  expect(tab.nodes.list.children).toMatchObject([{ children: [{ label: 'new' }] }]);
});

test('a source that fails at first leaves a page that can retry', async () => {
  const count = vi.fn().mockRejectedValueOnce(new Error('No database.')).mockResolvedValue(1);
  const { tab, list } = await withList({ model: { count, range: () => ['a'] } });
  expect(tab.nodes.list.loadFailed).toBe(true);
  expect(tab.logs).toMatchObject([{ level: 'error', message: expect.stringContaining('No database.') }]);
  await tab.send(['list', 'onDataLoading', { offset: 0, limit: 30 }]);
  expect([list.loadFailed, list.children.length]).toEqual([false, 1]);
});

test('a paging elsewhere turns the pages of a model with a renderer', async () => {
  let grid, paging;
  const rowRenderer = (row, item, index) => row.appendChild(new Button(`${index}:${item}`));
  const tab = await openPage(() => [
    (paging = new Paging({ id: 'bar', pageSize: 2 })),
    (grid = new Grid({ mold: 'paging', paginal: paging, model: [...'abcde'], rowRenderer })),
  ]);
  await tab.send(['bar', 'onPaging', { activePage: 99 }]);
  expect([paging.getPageCount(), grid.queryAll('button').map(({ label }) => label)]).toEqual([3, ['4:e']]);
});

test('a tree follows its nodes', async () => {
  const folder = new DefaultTreeNode('folder', [new DefaultTreeNode('file')]);
  const model = new DefaultTreeModel(new DefaultTreeNode(null, [folder, new DefaultTreeNode('last')]));
  const { list, change } = await withList({}, () => new Tree({ model }));
  const outline = () => list.getItems().map((item) => '-'.repeat(item.getLevel()) + item.label);
  await change(() => list.getItems()[0].setOpen(true));
  expect(outline()).toEqual(['folder', '-file', 'last']);
  await change(() => {
    model.addToSelection(folder.getChildAt(0));
    folder.add(new DefaultTreeNode('more'));
    folder.getChildAt(0).removeFromParent();
    folder.setData('renamed');
  });
  expect([outline(), model.isSelectionEmpty()]).toEqual([['renamed', '-more', 'last'], true]);
});

test('a template sees its item and index, and one that makes no row is refused', async () => {
  const page = (row) => `<zscript>const names = ['a', 'b'];</zscript>
    <grid model="\${names}"><template name="model" var="name">${row}</template></grid>`;
  const tab = await openMarkup(page('<row><label value="${nameStatus.index}${name}"/></row>'));
  expect(tab.labels).toEqual(['0a', '1b']);
  await expect(openMarkup(page('<row/><row/>'))).rejects.toThrow(/must make one .*row.* for each item/);
});

test('a list in memory checks its indexes', () => {
  const model = new ListModelList(numbers(5));
  model.addAll(1, numbers(200_000).fill(-1));
  model.removeAll([-1, 3]);
  expect(model.toArray()).toEqual([0, 1, 2, 4]);
  expect(() => model.get(4)).toThrow("There is no item 4 among the model's 4.");
});

test('onSelect names the objects that were selected before, and those that no longer are', async () => {
  const model = new ListModelList('abc');
  const { tab, list, change } = await withList({ model });
  const seen = [];
  await change(() =>
    list.addEventListener('onSelect', ({ data }) => {
      seen.push([data.selectedObjects, data.previousSelectedObjects, data.unselectedObjects].map(String));
    }),
  );
  for (const index of [0, 2]) {
    const reference = list.getItems()[index].uuid;
    const data = { items: [reference], reference, range: [index, index], clearFirst: true };
    await tab.send(['list', 'onSelect', data]);
  }
  expect(seen).toEqual([
    ['a', '', ''],
    ['c', 'a', 'a'],
  ]);
});

/** A table whose rows are fresh objects at each query, as a database's are. */
function tableOf(length) {
  const table = {
    rows: numbers(length).map((at) => ({ id: at + 1, qty: at + 1 })),
    filter: () => true,
    query: () => table.rows.filter(table.filter).sort((one, other) => one.qty - other.qty),
    count: () => table.query().length,
    range: (offset, limit) => structuredClone(table.query().slice(offset, offset + limit)),
  };
  return table;
}
const tick = (tab, list, position) => {
  const item = list.getItems()[position];
  const range = [item.getIndex(), item.getIndex()];
  return tab.send(['list', 'onSelect', { items: [item.uuid], reference: item.uuid, range }]);
};
const selectedIds = (model) => model.getSelection().map(({ id }) => id);

test('the rows and the total follow an item that a change moves, filters out or adds', async () => {
  const table = Object.assign(tableOf(4), { filter: ({ qty }) => qty < 10 });
  const model = new SourceModel(table);
  const { list, change } = await withList({ model });
  const edit = (index, qty) => change(() => model.notifyChange(Object.assign(table.rows[index], { qty })));
  expect((await edit(0, 9)).map(([name]) => name)).toEqual(['rm', 'addChd']);
  expect(labelsOf(list)).toEqual(['2', '3', '4', '1']);
  await edit(2, 50);
  expect([labelsOf(list), list.getItemCount()]).toEqual([['2', '4', '1'], 3]);
  await edit(2, 0);
  expect([labelsOf(list), list.getItemCount()]).toEqual([['3', '2', '4', '1'], 4]);
});

test('a reload deselects a deleted item, and keeps one that a filter hides', async () => {
  const table = tableOf(6);
  const model = new SourceModel(table);
  const { tab, list, change } = await withList({ model, multiple: true });
  await tick(tab, list, 1);
  await change(() => (table.rows.splice(1, 1), model.reload()));
  await tick(tab, list, 2);
  expect(selectedIds(model)).toEqual([4]);
  await change(() => ((table.filter = ({ id }) => id === 1), model.reload()));
  expect([selectedIds(model), list.selectedOutside]).toEqual([[4], 1]);
});

test('a source that says which items exist keeps the selection true, whatever else has changed', async () => {
  const table = tableOf(1500);
  table.existing = (items) => items.filter(({ id }) => table.rows.some((row) => row.id === id));
  const model = new SourceModel(table);
  const { list, change } = await withList({ model, multiple: true });
  await change(() => list.selectAll());
  await change(() => ((table.rows.length = 1200), (table.filter = ({ id }) => id < 3), model.reload()));
  expect([list.getSelectedCount(), list.selectedOutside]).toEqual([1200, 1198]);
});

test('a sort and a search turn to the first page, and an edit does not', async () => {
  const table = Object.assign(tableOf(200), { sort() {} });
  const model = new SourceModel(table);
  const children = [new Listhead({ children: [new Listheader({ id: 'qty', sort: 'auto(qty)' })] })];
  const { tab, list, change } = await withList({ model, mold: 'paging', pageSize: 10, children });
  const fromFifthPage = async (action) => {
    await tab.send(['list', 'onPaging', { activePage: 4 }]);
    await action();
    return [list.getActivePage(), labelsOf(list)[0]];
  };
  const reloading = (prepare) => () => change(() => (prepare(), model.reload()));
  expect(await fromFifthPage(() => tab.send(['qty', 'onSort', { ascending: true }]))).toEqual([0, '1']);
  expect(await fromFifthPage(reloading(() => table.rows.splice(40, 1)))).toEqual([4, '42']);
  expect(await fromFifthPage(reloading(() => (table.filter = ({ id }) => id % 2 === 0)))).toEqual([0, '2']);
  expect(await fromFifthPage(reloading(() => (table.filter = ({ id }) => id > 175)))).toEqual([0, '176']);
  await change(() => ((table.filter = () => true), model.reload(), list.setActivePage(2)));
  expect(labelsOf(list)[0]).toBe('21');
});

test('a user who selects more than the limit is told the limit', async () => {
  const { tab, list } = await withList({ model: sourceOf(1_000_001), multiple: true });
  const commands = await tab.send(selectingAll(1_000_001));
  expect(commands).toContainEqual(['alert', 'Select 1,000,000 items or fewer.', null, 'warning']);
  expect(list.getSelectedCount()).toBe(0);
});

test.each([300n, '300'])('a count of %o, as SQL drivers give it, is read', async (total) => {
  const { tab } = await withList({ model: { ...sourceOf(300), count: () => total } });
  expect([tab.nodes.list.totalSize, tab.logs]).toEqual([300, []]);
});

test("Node's own Event, and data in the target's place, are named as the mistake", async () => {
  const { change, tab } = await withList({});
  await change(() => {
    const foreign = new globalThis.Event('onSave');
    expect(() => EventQueues.lookup('saves').publish(foreign)).toThrow("Node's global Event");
    expect(() => Events.postEvent(foreign)).toThrow("Node's global Event");
    expect(() => new Event('onSave', { id: 7 })).toThrow('new Event(name, null, data)');
  });
  expect(tab.logs).toEqual([]);
});

test('in development, misspelt names and items without keys are logged', async () => {
  const markup = `<zscript>const people = { count: () => 1, range: () => [{ name: 'Ada', note: null }] };</zscript>
    <listbox model="\${peeple}"/><label value="\${arg.absent}\${empty absent}"/>
    <listbox model="\${people}"><template name="model"><listitem label="\${each.nmae}\${each.note}"/></template></listbox>`;
  expect((await openMarkup(markup)).logs.map(({ message }) => message)).toEqual([
    expect.stringMatching(/^index.zul:2:\d+: .*nothing is named "peeple". Did you mean "people"/),
    expect.stringContaining('have no key'),
    expect.stringMatching(/^index.zul:3:\d+: .*each has no "nmae". Did you mean "name"/),
  ]);
  expect((await openMarkup(markup, {}, { development: false })).logs).toEqual([]);
});

test.each(['totalSize="50"', 'offset="${7}"', 'keptIndex="3"', 'loadFailed="true"'])(
  'markup cannot set %s',
  (attribute) => expect(openMarkup(`<listbox ${attribute}/>`)).rejects.toThrow('markup cannot set it'),
);

test('a stored list has its model, with the selection and the rows that did not exist', async () => {
  const model = new ListModelList(numbers(500).map((id) => ({ id })));
  const { list, change } = await withList({ model, multiple: true });
  await change(() => model.setSelection([model.get(1), model.get(400)]));
  const stored = JSON.stringify(serialize(list));
  const { list: copy } = await withList({}, () => deserialize(stored));
  expect([copy.model.toArray(), selectedIds(copy.model)]).toEqual([model.toArray(), [1, 400]]);
  expect(labelsOf(copy)).toEqual(labelsOf(list));
  const combobox = deserialize(serialize(new Combobox({ model: new SimpleListModel('ab') })));
  expect(combobox.model.getSubModel('b').toArray()).toEqual(['b']);
});

test.each([
  ['SourceModel', () => new Listbox({ model: sourceOf(1) })],
  ['DefaultTreeModel', () => new Tree({ model: new DefaultTreeModel(new DefaultTreeNode(null, [])) })],
  ['a renderer', () => new Grid({ model: [1], rowRenderer() {} })],
  ['a comparator', () => new Listheader({ sortAscending: () => 0 })],
  ['model holds a URL', () => new Combobox({ model: [new URL('https://example.com')] })],
])('serialize names what it cannot store (%s), unless told to drop it', (what, make) => {
  expect(() => serialize(make())).toThrow(what);
  expect(serialize(make(), { dropCode: true }).components[0].state).toBeUndefined();
});

test("a stored tree that has a model's counts and no model opens", () => {
  const components = [{ type: 'listbox', properties: { totalSize: 50, offset: 7, keptIndex: 3 } }];
  expect(deserialize({ version: 1, components }).offset).toBe(7);
});

test.each([
  ['at once', (model) => model],
  [
    'later',
    (model) =>
      Object.assign(new ListModelList(model), { getSubModel: async (text) => model.getSubModel(text) }),
  ],
])(
  'a text that is committed before its search selects its item, from a model that answers %s',
  async (_, wrap) => {
    const model = wrap(new SimpleListModel(numbers(500).map((at) => `Town ${at}`)));
    const heard = [];
    const onChange = ({ target }) => heard.push(target.getSelectedItem()?.label);
    const onSelect = (event) => heard.push([...event.selectedObjects]);
    const { tab } = await withList({}, () => new Combobox({ id: 'town', model, onChange, onSelect }));
    const commit = (value) => tab.send(['town', 'onChange', { value }], ['town', 'onSelect', { items: [] }]);
    await commit('Town 321');
    expect(JSON.stringify(await commit('town 77'))).toMatch(/"value":?,?"Town 77"/);
    await commit('Nowhere');
    expect(heard).toEqual(['Town 321', ['Town 321'], 'Town 77', ['Town 77'], undefined]);
    expect([model.isSelectionEmpty(), tab.logs]).toEqual([true, []]);
  },
);

test("a tree's indexes and selection agree with its items through any changes", () => {
  const steps = fc.array(
    fc.tuple(fc.constantFrom('add', 'add', 'move', 'remove', 'select'), fc.nat(), fc.nat()),
    {
      size: 'medium',
    },
  );
  const branchOf = (item) => item.getTreechildren() ?? (item.appendChild(new Treechildren()), item.lastChild);
  fc.assert(
    fc.property(steps, (actions) => {
      const tree = new Tree({ multiple: true });
      for (const [action, one, other] of actions) {
        const before = tree.getItems();
        const [item, holder] = [before[one % before.length], before[other % (before.length + 1)] ?? tree];
        if (action === 'add') branchOf(holder).insertBefore(new Treeitem(), branchOf(holder).firstChild);
        else if (action === 'remove') item?.detach();
        else if (action === 'select') item?.setSelected(!item.selected);
        else if (item) branchOf(tree).appendChild(item);
        const items = tree.getItems();
        const index = other % (items.length + 1);
        expect(tree.getItemAtIndex(index) === (items[index] ?? null)).toBe(true);
        expect([tree.getItemCount(), ...items.map((each) => each.getIndex())]).toEqual([
          items.length,
          ...numbers(items.length),
        ]);
        const selected = items.filter((each) => each.selected);
        expect(tree.getSelectedItems().map(({ uuid }) => uuid)).toEqual(selected.map(({ uuid }) => uuid));
        tree.getItemAtIndex((one >> 8) % items.length);
      }
    }),
    { seed: 2, numRuns: 20 },
  );
});

test('removeAll sends only the rows that go, and deselects their items', async () => {
  const model = new ListModelList('abcdefg');
  const { list, change } = await withList({ model, multiple: true });
  await change(() => model.setSelection('ab'));
  const commands = await change(() => model.removeAll('bcfg'));
  expect(commands.filter(([name]) => name !== 'setAttr').map(([name]) => name)).toEqual([
    'rm',
    'rm',
    'rm',
    'rm',
  ]);
  expect([labelsOf(list), [...model.getSelection()]]).toEqual([['a', 'd', 'e'], ['a']]);
});

test('a long combobox follows hundreds of changes in one handler', async () => {
  const model = new ListModelList(numbers(1100));
  const { list, change } = await withList({}, () => new Combobox({ model }));
  await change(() => numbers(300).forEach((index) => model.remove(index)));
  expect(
    list
      .getItems()
      .toArray()
      .map(({ value }) => value),
  ).toEqual(model.toArray());
});

test('an item knows its group, up to the foot and after a change', () => {
  const [before, group, member, foot, after] = [Listitem, Listgroup, Listitem, Listgroupfoot, Listitem].map(
    (Kind) => new Kind(),
  );
  const list = new Listbox({ children: [before, group, member, foot, after] });
  const grouped = () => list.getItems().map((item) => item.getListgroup() === group);
  expect([after.getListgroup(), grouped()]).toEqual([null, [false, true, true, true, false]]);
  foot.detach();
  expect(grouped()).toEqual([false, true, true, true]);
});
