import { expect, test, vi } from 'vitest';
import { zk } from '../../core/index.js';
import { Grid, Label, Listbox, Listitem, Option, Row, Rows, Select, Tree } from '../index.js';
import { mounted, press } from '../testing/page.js';

const items = (labels) => [...labels].map((label) => ({ widget: 'listitem', id: label, label }));
const list = (own, children = items('abc')) => ({ widget: 'listbox', id: 'list', ...own, children });
const selected = (host) =>
  [...host.querySelectorAll('[aria-selected=true]')].map((node) => node.textContent).join('');
const endOfTask = () => new Promise((resolve) => setTimeout(resolve));
const FIVE = {
  multiple: true,
  checkmark: true,
  emptyMessage: 'None',
  oddRowSclass: 'second',
  width: '200px',
};

test.each([
  ['setAttrs', [['setAttrs', '$list', FIVE]]],
  ['a message', Object.entries(FIVE).map((entry) => ['setAttr', '$list', ...entry])],
])('%s with five properties refreshes a mesh once', async (_, commands) => {
  const { host, $, run } = mounted(list({}));
  await endOfTask();
  const refresh = vi.spyOn($('list'), 'refresh_');
  run(...commands);
  expect([host.querySelectorAll('.z-mesh-checkbox').length, $('b').$n().matches('.second')]).toEqual([
    3,
    true,
  ]);
  await endOfTask();
  expect(refresh).toHaveBeenCalledTimes(1);
});

test('a message that changes several columns refreshes once, and a lone setter at once', async () => {
  const headers = [...'xyz'].map((id) => ({ widget: 'listheader', id }));
  const { $, run } = mounted(list({}, [{ widget: 'listhead', children: headers }, ...items('ab')]));
  const tracks = () => $('list').$n('body').style.getPropertyValue('--z-columns');
  await endOfTask();
  const refresh = vi.spyOn($('list'), 'refresh_');
  run(...headers.map(({ id }) => ['setAttrs', `$${id}`, { width: '50px', label: id }]));
  await endOfTask();
  expect([tracks(), refresh.mock.calls.length]).toEqual(['50px 50px 50px', 1]);
  $('y').setWidth('70px');
  expect(tracks()).toBe('50px 70px 50px');
});

test("a subclass's own members do not collide with the mesh's", async () => {
  const fields = { rows_: 1, pageRows_: 1, index_: 'mine', sort_: 1, isDue_: 1, sole_: 1, stripe_: 'mine' };
  class OwnRows extends Rows {
    refresh_() {
      throw new Error('taken for the mesh');
    }
  }
  const { $ } = mounted({ widget: 'div', id: 'box' });
  const rows = [...'abc'].map((value) =>
    Object.assign(new Row({ children: [new Label({ value })] }), fields),
  );
  const grid = Object.assign(new Grid({ children: [new OwnRows({ children: rows })] }), fields);
  $('box').appendChild(grid);
  rows[0].detach();
  await endOfTask();
  expect([rows[1].getGrid(), rows[2].$n().matches('.z-grid-odd')]).toEqual([grid, true]);
  for (const widget of [grid, rows[2]]) expect(widget).toMatchObject(fields);
});

test.each([Listbox, Tree, Grid])('the prototype chain of a mesh is short', (Mesh) => {
  let length = 0;
  for (let at = Mesh.prototype; at; at = Object.getPrototypeOf(at)) length++;
  expect(length).toBeLessThanOrEqual(10);
});

test.each([
  [undefined, { field: '', label: 'a' }],
  ['', { field: 'a', label: 'a' }],
  ['span', { field: 'a', label: '' }],
  ['*', { field: '', label: '' }],
])('nonselectableTags %j says on which elements a click selects nothing', (nonselectableTags, wanted) => {
  const children = [
    { widget: 'textbox', id: 'field' },
    { widget: 'label', id: 'label', value: 'a' },
  ];
  const item = { widget: 'listitem', id: 'item', children: [{ widget: 'listcell', children }] };
  const { host, $ } = mounted(list({ nonselectableTags, checkmark: true }, [item]));
  for (const [id, text] of Object.entries(wanted)) {
    $(id).$n().click();
    expect(selected(host), id).toBe(text);
    $('list').clearSelection();
  }
  $('item').$n('cm').click();
  expect(selected(host)).toBe('a');
});

test.each([
  [2, [2, 20, 21], 'a'],
  [70, [20, 21, 70], 'c'],
])('keptIndex %i numbers the row that stays outside the span', async (keptIndex, indexes, kept) => {
  const { host, $ } = mounted(list({ totalSize: 500, offset: 20, keptIndex }));
  expect([...'abc'].map((id) => $('list').indexOfItem($(id)))).toEqual(indexes);
  expect([...'abc'].map((id) => $(id).$n().getAttribute('aria-posinset') - 1)).toEqual(indexes);
  expect([...host.querySelectorAll('.z-mesh-kept')]).toEqual([$(kept).$n()]);
});

test('a mesh follows its rows from children to a server and to a model, and back', async () => {
  const { host, $, run } = mounted(list({ mold: 'paging', pageSize: 3 }));
  const counts = () => [$('list').getPageCount(), $('list').getPaginal().getTotalSize()];
  expect(counts()).toEqual([1, 3]);
  run(['setAttr', '$list', 'totalSize', 8]);
  await vi.waitFor(() => expect(counts()).toEqual([3, 8]));
  run(['setAttr', '$list', 'totalSize', -1], ...[...'abc'].map((id) => ['rm', `$${id}`]));
  $('list').setModel([...'uvwx']);
  await vi.waitFor(() => expect(counts()).toEqual([2, 4]));
  $('list').setModel(null);
  await vi.waitFor(() => expect(counts()).toEqual([1, 0]));
  expect(host.querySelector('.z-listitem')).toBeNull();
});

test('setSelectedObjects selects items of a model, with a row or without', async () => {
  const { host, $ } = mounted(list({ model: [...'uvwx'], mold: 'paging', pageSize: 2, multiple: true }, []));
  $('list').setSelectedObjects(['v', 'x']);
  await vi.waitFor(() => expect(selected(host)).toBe('v'));
  $('list').setSelectedObjects(['u', 'w']).setActivePage(1);
  expect(selected(host)).toBe('u');
  await vi.waitFor(() => expect(selected(host)).toBe('w'));
  expect($('list').getSelectedObjects()).toEqual(['u', 'w']);
  expect(() => new Listbox().setSelectedObjects([])).toThrow('needs a model');
});

test('a template that gives no row is reported by name', async () => {
  const { $, errors } = mounted(list({ model: [1] }, []));
  $('list').setRowTemplate(() => new Label());
  await vi.waitFor(() => expect(errors).not.toEqual([]));
  await endOfTask();
  for (const error of errors.splice(0)) expect(error.message).toContain('rowTemplate');
});

test('Select, mold="select" and setMold all give a native select', () => {
  const { $ } = mounted({ widget: 'div', id: 'box' });
  const made = (Item) => [...'ab'].map((label) => new Item({ label }));
  const lists = [
    new Select({ selectedIndex: 1, children: made(Option) }),
    new Listbox({ mold: 'select', selectedIndex: 1, children: made(Listitem) }),
    new Listbox({ selectedIndex: 1, children: made(Listitem) }),
  ];
  $('box').setChildren(lists);
  lists[2].setMold('select');
  for (const each of lists) {
    each.insertBefore(new Listitem({ label: 'n' }), each.lastChild);
    expect([each.$n().className, each.$n().textContent, each.$n().value]).toEqual(['z-select', 'anb', 'b']);
  }
  expect(zk.$import('zul.sel.Select')).toBe(Select);
  lists[2].setMold('default').focus();
  press('ArrowUp');
  expect(selected(lists[2].$n())).toBe('n');
});
