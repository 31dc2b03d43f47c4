// What an operation on each of n items costs at ten times n. Linear is 10, and quadratic 100.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import * as zfuse from '../../dist/esm/server/index.js';
import { openPage, withBrowser, ZFUSE_FILES } from './browser.mjs';
import { inTurns, median } from './figures.mjs';

const { Combobox, Comboitem, DefaultTreeModel, DefaultTreeNode, Grid, Label, Listbox, Listitem } = zfuse;
const { ListModelList, Radio, Radiogroup, Row, Rows, Tree, Treechildren, Treeitem } = zfuse;

/** Leaves room for noise, and for data that outgrows the processor's caches. */
const MOST_GROWTH = 20;

const times = (count, make = (index) => index) => Array.from({ length: count }, (_, index) => make(index));
const listbox = (count) => new Listbox({ children: times(count, (index) => new Listitem(`${index}`)) });
const tree = (count) => {
  const branch = () => new Treeitem({ children: [new Treechildren({ children: [new Treeitem()] })] });
  return new Tree({ children: [new Treechildren({ children: times(count / 2, branch) })] });
};
const nodeTree = (count) => {
  const nodes = times(count, (index) => new DefaultTreeNode(index, [new DefaultTreeNode('leaf')]));
  return new Tree({ multiple: true, model: new DefaultTreeModel(new DefaultTreeNode(null, nodes)) });
};
const modelList = (count) => new Listbox({ multiple: true, model: new ListModelList(times(count)) });

function visitByIndex(owner) {
  for (let index = 0; index < owner.getItemCount(); index++)
    assert.equal(owner.getItemAtIndex(index).getIndex?.() ?? index, index);
}

/** By name: the smaller n, the component for n items, and the operation on it. */
const WORKLOADS = {
  'index loop over a listbox': [5000, listbox, visitByIndex],
  'index loop over a tree': [5000, tree, visitByIndex],
  'index loop over a combobox': [
    5000,
    (count) => new Combobox({ children: times(count, () => new Comboitem()) }),
    visitByIndex,
  ],
  'index loop over a radiogroup': [
    5000,
    (count) => new Radiogroup({ children: times(count, () => new Radio()) }),
    visitByIndex,
  ],
  '`getCell` and `getIndex` of each grid row': [
    5000,
    (count) =>
      new Grid({
        children: [new Rows({ children: times(count, () => new Row({ children: [new Label()] })) })],
      }),
    (grid, count) => times(count, (index) => assert.equal(grid.getCell(index, 0).parent.getIndex(), index)),
  ],
  'listbox items by scattered indexes': [
    5000,
    listbox,
    (list, count) => times(count, (step) => list.getItemAtIndex((step * 7919) % count).getIndex()),
  ],
  '`removeItemAt` of every second item': [
    5000,
    listbox,
    (list) => {
      for (let index = 0; index < list.getItemCount(); index++) list.removeItemAt(index);
    },
  ],
  "remove a tree's first branch until none is left": [
    5000,
    tree,
    (owner) => {
      while (owner.getItemCount()) owner.getItemAtIndex(0).detach();
    },
  ],
  '`getListgroup` of each item': [
    5000,
    listbox,
    (list) => list.getItems().map((item) => item.getListgroup()),
  ],
  'insert before each item, by index': [
    2000,
    listbox,
    (list, count) =>
      times(count, (step) => list.insertBefore(new Listitem('new'), list.getItemAtIndex(2 * step))),
  ],
  'select each item in turn': [
    5000,
    listbox,
    (list, count) =>
      times(count, (index) => assert.equal(list.setSelectedIndex(index).getSelectedIndex(), index)),
  ],
  "select a tree model's branches, and remove each": [
    5000,
    nodeTree,
    ({ model }) => {
      const branches = model.getRoot().getChildren();
      for (const node of branches) model.addToSelection(node);
      for (const node of branches) model.getRoot().remove(node);
    },
  ],
  "`setData` of each of a tree model's nodes": [
    5000,
    nodeTree,
    ({ model }) =>
      model
        .getRoot()
        .getChildren()
        .forEach((node) => node.setData('new')),
  ],
  '`removeAll` of every second item': [
    30_000,
    modelList,
    ({ model }, count) => model.removeAll(times(count / 2, (index) => 2 * index)),
  ],
  "select and `notifyChange` each of a model's items": [
    10_000,
    modelList,
    (list, count) =>
      times(count, (item) => {
        list.model.addToSelection(item);
        list.model.notifyChange(item);
        assert.equal(list.getSelectedCount(), item + 1);
      }),
  ],
  "add to a combobox's model, one by one": [
    2000,
    (count) => new Combobox({ model: times(count) }),
    (combobox, count) => {
      times(count, (index) => combobox.model.add(count + index));
      assert.equal(combobox.getItemCount(), 2 * count);
    },
  ],
};

function figure(name, size, [small, large]) {
  const baseline = { name: `n = ${size.toLocaleString('en')}`, value: median(small) };
  return { name: `${name}, 10 n`, unit: 'ms', value: median(large), baseline, atMost: MOST_GROWTH };
}

export async function serverGrowth(runs) {
  let build;
  const ui = zfuse.createHandler({ richlets: { '/': (page) => build(page) } });
  const server = createServer(ui);
  await once(server.listen(0, '127.0.0.1'), 'listening');

  /** The processor time of the operation. It runs on a page, once the rows of a model have been made. */
  async function measure(make, operation, count) {
    let time;
    build = (page) => {
      const component = make(count);
      component.setPage(page);
      component.addEventListener('onMeasure', () => {
        const start = process.cpuUsage();
        operation(component, count);
        const { user, system } = process.cpuUsage(start);
        time = (user + system) / 1000;
        component.detach();
      });
      zfuse.Events.postEvent('onMeasure', component, null);
    };
    const response = await fetch(`http://127.0.0.1:${server.address().port}/`);
    await response.arrayBuffer();
    assert.equal(response.status, 200);
    for (const session of ui.app.sessions.values()) session.invalidate();
    return time;
  }

  try {
    const figures = [];
    for (const [name, [size, make, operation]] of Object.entries(WORKLOADS)) {
      const results = await inTurns(runs, [size, 10 * size], (count) => measure(make, operation, count));
      figures.push(figure(`server: ${name}`, size, results));
    }
    return figures;
  } finally {
    server.close().closeAllConnections();
    await ui.close();
  }
}

export const browserGrowth = (runs) =>
  withBrowser(async (browser) => {
    const [page, size, figures] = [await openPage(browser, ZFUSE_FILES, 'growth-page.js'), 500, []];
    for (const name of await page.evaluate(() => window.workloads)) {
      const measure = (count) => page.evaluate((args) => window.measure(...args), [name, count]);
      figures.push(figure(`browser: ${name}`, size, await inTurns(runs, [size, 10 * size], measure)));
    }
    return figures;
  });
