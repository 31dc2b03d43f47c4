import { expect, test, vi } from 'vitest';
import { mounted, served } from '../testing/page.js';

const head = (sort) => ({ widget: 'listhead', children: [{ widget: 'listheader', id: 'head', sort }] });
const list = (own, ...children) => ({ widget: 'listbox', id: 'list', ...own, children });
const item = (label) => ({ widget: 'listitem', id: label, label });
const rowTemplate = { widget: 'listitem', label: '{name}' };
const records = (names) => [...names].map((name) => ({ id: name.toUpperCase(), name }));
const source = (items) => ({
  count: () => items.length,
  range: (from, limit) => items.slice(from, from + limit),
});
const rowsIn = (host) => [...host.querySelectorAll('.z-listitem')];
const textOf = (row) => (row.matches('[aria-selected=true]') ? `[${row.textContent}]` : row.textContent);
const shows = (host, text) => vi.waitFor(() => expect(rowsIn(host).map(textOf).join('')).toBe(text));

test('a new array keeps the sort, and the selected items that it still has', async () => {
  const { host, $, run } = mounted(
    list({ model: records('bca'), rowTemplate, multiple: true, checkmark: true }, head('auto')),
  );
  $('head').sort(false);
  await shows(host, 'cba');
  for (const row of rowsIn(host).slice(0, 2)) row.click();
  const model = records('adb');
  run(['setAttr', '$list', 'model', model]);
  await shows(host, 'd[b]a');
  expect($('list').getSelectedObjects()).toEqual([model[2]]);
  $('list').getModel().pop();
  $('list').reload();
  expect($('list').getSelectedObjects()).toEqual([]);
  run(['setAttr', '$list', 'model', records('xzy')], ['setAttr', '$head', 'sortDirection', 'natural']);
  await shows(host, 'xzy');
});

test('a new source is told the sort, or else the head stops showing it', async () => {
  const { host, $ } = mounted(list({ model: records('ba'), rowTemplate }, head('auto(name)')));
  $('head').sort(true);
  await shows(host, 'ab');
  rowsIn(host)[1].click();
  const sort = vi.fn();
  $('list').setModel({ ...source(records('bc')), sort });
  await shows(host, '[b]c');
  expect(sort.mock.calls).toEqual([['name', true]]);
  $('list').setModel(source(records('zy')));
  await shows(host, 'zy');
  expect([$('head').getSortDirection(), $('list').getSelectedObjects()]).toEqual(['natural', []]);
});

test('an array from a server that sorts keeps its order', async () => {
  const { host, $, run } = mounted(list({ model: records('ba'), rowTemplate }, head('server')));
  $('head').sort(true);
  run(['setAttr', '$list', 'model', records('bca')]);
  await shows(host, 'bca');
});

test('new rows take their places in a sort, and a row that is moved stays', async () => {
  const { host, $, run } = mounted(list({}, head('auto'), item('10.25'), item('9.50')));
  $('head').sort(true);
  run(['addChd', '$list', item('9.75')]);
  await shows(host, '9.509.7510.25');
  $('list').appendChild($('9.50'));
  $('list').syncSize();
  await shows(host, '9.7510.259.50');
});

test('a column without fields sorts by what its cell of the template shows', async () => {
  const cell = (label) => ({ widget: 'listcell', label });
  const model = ['10.25', '9.5'].map((price, id) => ({ id, price }));
  const template = { widget: 'listitem', children: [cell('{price,number,0.00}'), cell(' #{id} ')] };
  const { host, $ } = mounted(list({ model, rowTemplate: template }, head('auto')));
  $('head').sort(true);
  await shows(host, '9.50 #1 10.25 #0 ');
});

test.each([
  ['{x,number}', '1234.50', '1,234.5'],
  ['{x, number, #,##0.00} kg', 1234.5, '1,234.50 kg'],
  ['{x,number,0.0}', 'n/a', 'n/a'],
  ['<{x,number}>', null, '<>'],
  ['{x,date}', '2024-03-05', 'Mar 5, 2024'],
  ['{x,date,dd.MM.yyyy HH:mm}', '2024-03-05 09:30:00', '05.03.2024 09:30'],
  ['{x,time,short}', +new Date(2024, 2, 5, 9, 30), '9:30 AM'],
  ['{x,date}', 'Room 1', 'Room 1'],
  ['{x,date}', '2024-02-29', 'Feb 29, 2024'],
  ['{x,other}', 1, '{x,other}'],
])('%s writes %j as %s', async (label, x, text) => {
  await shows(mounted(list({ model: [{ x }], rowTemplate: { widget: 'listitem', label } })).host, text);
});

test('values has the selection of a listbox and a tree', async () => {
  const branch = {
    widget: 'treechildren',
    children: [{ widget: 'treeitem', label: 'T', value: 7, selected: true }],
  };
  const { $, requests, idle } = served({
    values: true,
    roots: [
      list({ multiple: true, on: ['onSelect'] }, item('a'), item('b')),
      list({ id: 'none' }, item('c')),
      { widget: 'tree', id: 'tree', children: [branch] },
    ],
  });
  $('b').$n().click();
  await idle();
  expect(requests[0].values).toEqual({ list: ['b'], none: null, tree: 7 });
});

test("an event in a model's row names the item, and its request has the new selection", async () => {
  const cell = { widget: 'listcell', children: [{ widget: 'button', on: ['onClick'] }] };
  const heard = [];
  const { host, $, requests, idle } = served({
    values: true,
    roots: [
      list({
        model: [{ id: 0 }, { id: 'b' }],
        rowTemplate: { widget: 'listitem', children: [cell] },
        on: ['onClick'],
      }),
    ],
  });
  $('list').listen({ onClick: ({ itemKey }) => heard.push(itemKey) });
  (await vi.waitUntil(() => host.querySelector('button'))).click();
  await idle();
  rowsIn(host)[1].click();
  await idle();
  expect(requests.map(({ events, values }) => [events.at(-1).itemKey, values.list])).toEqual([
    [0, null],
    ['b', 'b'],
  ]);
  expect(heard).toEqual(['b']);
});

test("a server's ranges are asked for in the user's order when the model is set again", async () => {
  const answer = () => [['invoke', '$list', 'takeRange', 2, records('ab')]];
  const { host, $, run, events } = served(list({ model: 'server', rowTemplate }, head('auto(name)')), answer);
  $('head').sort(false);
  await shows(host, 'ab');
  rowsIn(host)[0].click();
  const asked = events().length;
  run(['setAttr', '$list', 'model', 'server']);
  await shows(host, '[a]b');
  expect(
    events()
      .slice(asked)
      .filter(({ name }) => name === 'onRange'),
  ).toMatchObject([{ data: { sort: 'name', ascending: false } }]);
});

test.each(['2024-02-30', '2023-02-29 10:00', '2024-04-31T10:00:00Z', '2024-13-01'])(
  'the date %s is shown as given, with a warning',
  async (x) => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    await shows(
      mounted(list({ model: [{ x }], rowTemplate: { widget: 'listitem', label: '{x,date}' } })).host,
      x,
    );
    expect(warn).toHaveBeenCalledWith(expect.stringContaining(x));
    warn.mockRestore();
  },
);

test('a reload deselects a deleted item, and counts those that a filter hides', async () => {
  const items = records('abcde');
  const model = { ...source(items), count: () => BigInt(items.length) };
  const { host, $ } = mounted(list({ model, rowTemplate, multiple: true, checkmark: true }));
  await shows(host, 'abcde');
  for (const row of rowsIn(host).slice(1, 4)) row.click();
  items.splice(1, 1);
  $('list').reload();
  await shows(host, 'a[c][d]e');
  await vi.waitFor(() => expect($('list').getSelectedObjects()).toHaveLength(2));
  expect(host.querySelector('[role=status]')).toBe(null);
  items.splice(2);
  $('list').reload();
  await shows(host, 'a[c]');
  await vi.waitFor(() => expect(host.querySelector('[role=status]').textContent).toBe('Selected: 2'));
});

test("the head's check mark stands for all pages", async () => {
  const own = {
    model: records('abcd'),
    rowTemplate,
    multiple: true,
    checkmark: true,
    mold: 'paging',
    pageSize: 2,
  };
  const { host, $ } = mounted(list(own, head()));
  const checked = (state) =>
    vi.waitFor(() => expect(host.querySelector('[role=checkbox]').getAttribute('aria-checked')).toBe(state));
  await shows(host, 'ab');
  for (const row of rowsIn(host)) row.click();
  $('list').setActivePage(1);
  await shows(host, 'cd');
  await checked('mixed');
  for (const row of rowsIn(host)) row.click();
  await checked('true');
});

test.each(['an array', 'a source', 'a server'])(
  'over %s, a sort and a search turn to the first page, and an edit does not',
  async (kind) => {
    let items = records('abcdefghijkl');
    const fetching = {
      count: () => items.length,
      range: (from, limit) => items.slice(from, from + limit),
      sort() {},
    };
    const answer = ({ events }) =>
      events
        .filter(({ name }) => name === 'onRange')
        .map(({ data }) => [
          'invoke',
          '$list',
          'takeRange',
          items.length,
          fetching.range(data.offset, data.limit),
        ]);
    const model = { 'an array': items, 'a source': fetching, 'a server': 'server' }[kind];
    const { host, $ } = served(
      list({ model, rowTemplate, mold: 'paging', pageSize: 2 }, head('auto(name)')),
      answer,
    );
    const replace = (names) => {
      items = records(names);
      if (kind === 'an array') $('list').setModel(items);
      else $('list').reload();
    };
    const turn = (page, text) => ($('list').setActivePage(page), shows(host, text));
    await shows(host, 'ab');
    await turn(4, 'ij');
    $('head').sort(true);
    await shows(host, 'ab');
    await turn(4, 'ij');
    replace('abcdefghjkl');
    await shows(host, 'jk');
    replace('bdfh');
    await shows(host, 'bd');
    await turn(1, 'fh');
    replace('abcdefghijkl');
    await shows(host, 'ab');
  },
);
