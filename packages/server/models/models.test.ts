import { expect, test, vi } from 'vitest';
import {
  Button,
  DefaultTreeModel,
  DefaultTreeNode,
  Grid,
  Listbox,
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
