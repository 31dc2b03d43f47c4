import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { Listitem } from '../index.js';
import { mounted, press, served } from '../testing/page.js';

const items = (labels) =>
  [...labels].map((label) => ({ widget: 'listitem', id: label, label, value: label }));
const list = (own, children = []) => ({ widget: 'listbox', id: 'list', ...own, children });
const head = (...headers) => ({
  widget: 'listhead',
  children: headers.map((own) => ({ widget: 'listheader', ...own })),
});
const texts = (host, selector = '.z-listitem:not([hidden])') =>
  [...host.querySelectorAll(selector)].map((node) => node.textContent);
const selected = (host) => texts(host, '[aria-selected=true]').join('');
const click = (node, init) => node.dispatchEvent(new MouseEvent('click', { bubbles: true, ...init }));

test('rows stay in order, in blocks that are neither empty nor overfull', () => {
  const { host, $ } = mounted(list({}));
  const steps = fc.array(fc.tuple(fc.nat(300), fc.integer({ min: -40, max: 70 })), { maxLength: 6 });
  let made = 0;
  fc.assert(
    fc.property(steps, (changes) => {
      $('list').clear();
      for (const [at, count] of changes) {
        const next = $('list').getChildAt(at % ($('list').nChildren + 1));
        for (let n = 0; n < count; n++) $('list').insertBefore(new Listitem({ label: `${made++}` }), next);
        for (let n = 0; n > count; n--) (next ? next.previousSibling : $('list').lastChild)?.detach();
      }
      expect(texts(host)).toEqual(
        $('list')
          .allRows_()
          .map((item) => item.getLabel()),
      );
      for (const block of host.querySelectorAll('.z-mesh-block')) {
        expect(block.childElementCount).toBeGreaterThan(0);
        expect([...block.children].filter((node) => node.id).length).toBeLessThanOrEqual(20);
      }
    }),
    { seed: 6, numRuns: 8 },
  );
}, 30_000);

test('one item stays selected, in whichever order the state comes', async () => {
  const { host, $, run } = mounted(list({ selectedIndex: 1 }, items('abc')));
  expect(selected(host)).toBe('b');
  $('c').setSelected(true);
  expect([selected(host), $('list').getSelectedIndex()]).toEqual(['c', 2]);
  run(['addBfr', '$a', { widget: 'listitem', label: 'n', selected: true }]);
  await vi.waitFor(() => expect(selected(host)).toBe('n'));
});

test('typing finds an item, Ctrl moves without selecting, and a form gets the values', async () => {
  const { host, $ } = mounted(list({ multiple: true, name: 'pick' }, items(['one', 'two', 'three'])));
  $('list').focus();
  for (const key of 'th') press(key);
  press('Home', { ctrlKey: true });
  expect(selected(host)).toBe('three');
  expect(document.activeElement.getAttribute('aria-activedescendant')).toBe($('one').uuid);
  vi.spyOn(Date, 'now').mockReturnValueOnce(Date.now() + 1000);
  press(' ');
  await vi.waitFor(() =>
    expect([...host.querySelectorAll('[name=pick]')].map(({ value }) => value)).toEqual(['one', 'three']),
  );
  press('a', { ctrlKey: true });
  expect(selected(host)).toBe('onetwothree');
});

test('a list of labels is a listbox, and becomes a grid with a head', async () => {
  const { host, run } = mounted(list({}, items('a')));
  const roles = () => [...host.querySelectorAll('[role]')].map((node) => node.getAttribute('role')).join(' ');
  expect(roles()).toBe('listbox option');
  run(['addChd', '$list', head({ label: 'H' })]);
  await vi.waitFor(() =>
    expect(roles()).toBe('grid rowgroup row columnheader rowgroup row gridcell rowgroup'),
  );
});

test('a column sorts numbers in the browser, or asks the server', async () => {
  const columns = head({ id: 'here', sort: 'client(number)' }, { id: 'there', sortAscending: 'fromServer' });
  const { host, $, events, idle } = served(list({}, [columns, ...items(['$1,000', '-2', '30'])]));
  click($('here').$n());
  expect(texts(host)).toEqual(['-2', '30', '$1,000']);
  click($('there').$n());
  await idle();
  expect(events()).toMatchObject([{ name: 'onSort', id: 'there', data: { ascending: true } }]);
});

test('a server that sends one page with its own bar is followed', async () => {
  const bar = { widget: 'paging', id: 'bar', totalSize: 7, pageSize: 3, activePage: 1, on: ['onPaging'] };
  const { host, $, events, idle } = served(
    list({ mold: 'paging', totalSize: 7, offset: 3 }, [bar, ...items('def')]),
  );
  await idle();
  expect([texts(host), host.querySelectorAll('.z-paging').length, events()]).toEqual([[...'def'], 1, []]);
  click($('bar').$n('next'));
  await idle();
  expect(events()[0]).toMatchObject({ name: 'onPaging', id: 'bar', data: { activePage: 2 } });
});

test('the mold can change to select and back', async () => {
  const { host, $, run } = mounted(list({ selectedIndex: 1 }, [head({ label: 'H' }), ...items('ab')]));
  run(
    ['setAttr', '$list', 'mold', 'select'],
    ['setAttr', '$b', 'label', 'B'],
    ['addChd', '$list', ...items('c')],
  );
  expect([texts(host, 'option'), host.querySelector('select').value]).toEqual([['a', 'B', 'c'], 'b']);
  $('list').setMold('paging').setPageSize(2);
  await vi.waitFor(() => expect(texts(host)).toEqual(['a', 'B']));
});

test("an item's fields stay text in a row template, and a change makes one row", async () => {
  const model = [1, 2].map((id) => ({ id, name: '<b>{id}</b>', off: id === 2 }));
  const cell = {
    widget: 'listcell',
    label: '{id} ',
    children: [{ widget: 'html', content: '<i>{name}</i>' }],
  };
  const { host, run } = mounted(
    list({ model, rowTemplate: { widget: 'listitem', disabled: '{off}', children: [cell] } }),
  );
  await vi.waitFor(() => expect(texts(host)).toEqual(['1 <b>{id}</b>', '2 <b>{id}</b>']));
  expect(texts(host, '.z-listitem-disabled')).toHaveLength(1);
  const first = host.querySelector('.z-listitem');
  run(['invoke', '$list', 'updateItem', { id: 2, name: 'new' }]);
  expect([texts(host)[1], first.isConnected]).toEqual(['2 new', true]);
});

test('a range of the old order is dropped, and a failure can be retried', async () => {
  const asked = [];
  const model = { count: () => 2, sort() {}, range: () => new Promise((...ends) => asked.push(ends)) };
  const { host, $ } = mounted(list({}, [head({ id: 'name', sort: 'auto(name)' })]));
  const warning = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const nextRange = () => vi.waitUntil(() => asked.shift());
  $('list').setModel(model);
  const [answerLate] = await nextRange();
  click($('name').$n());
  answerLate(['old', 'order']);
  (await nextRange())[1](new Error('Away.'));
  await vi.waitFor(() => expect(texts(host, '[role=alert]')).toEqual(['Could not load.Retry']));
  expect([texts(host), warning.mock.calls.join()]).toEqual([[], expect.stringContaining('Away.')]);
  click($('list').$n('retry'));
  (await nextRange())[0](['a', 'b']);
  await vi.waitFor(() => expect(texts(host, '.z-listitem, [role=alert]')).toEqual(['a', 'b']));
});

test('Shift selects across ranges that a server has yet to send', async () => {
  const answer = ({ events }) =>
    events
      .filter(({ name }) => name === 'onRange')
      .map(({ data }) => Array.from({ length: data.limit }, (_, step) => ({ id: data.offset + step })))
      .map((range) => ['invoke', '$list', 'takeRange', 2500, range]);
  const { host, $, events } = served(list({ model: 'server', multiple: true, on: ['onSelect'] }), answer);
  click(await vi.waitUntil(() => host.querySelectorAll('.z-listitem')[5]));
  press('End', { shiftKey: true });
  await vi.waitFor(() => expect(events().at(-1).data.values).toHaveLength(2495), 10_000);
  expect($('list').getSelectedObjects().at(-1)).toEqual({ id: 2499 });
});

test('a model of the wrong kind is refused', () => {
  expect(() => mounted(list({ model: 'orders' }))).toThrow(/model: expected an array, a source/);
});

test('the page and its size reach a bar that the list was given', async () => {
  const { host, $ } = mounted(list({ mold: 'paging' }, [{ widget: 'paging', id: 'bar' }, ...items('abcde')]));
  $('list').setPageSize(2).setActivePage(1);
  await vi.waitFor(() => expect([texts(host), $('bar').getActivePage()]).toEqual([['c', 'd'], 1]));
});

test('check marks are in the first visible column', async () => {
  const row = { widget: 'listitem', children: [...'abc'].map((label) => ({ widget: 'listcell', label })) };
  const headers = head(
    { id: 'first', label: 'A', visible: false },
    { id: 'second', label: 'B' },
    { label: 'C' },
  );
  const { host, $ } = mounted(list({ multiple: true, checkmark: true }, [headers, row]));
  const marked = () => texts(host, ':has(> .z-mesh-check)').map((text) => text.trim());
  expect(marked()).toEqual(['B', 'b']);
  $('second').setVisible(false);
  expect(marked()).toEqual(['C', 'c']);
  host.querySelector('[role=checkbox]').click();
  expect(selected(host)).toBe('abc');
  $('first').setVisible(true);
  expect(marked()).toEqual(['A', 'a']);
});

test('the indexes of a long list follow its changes', () => {
  const { $ } = mounted(list({}, [head({}), ...items(Array.from({ length: 40 }, (_, at) => `n${at}`))]));
  const places = () => [
    $('n30').getChildIndex(),
    $('list').indexOfItem($('n30')),
    $('list').getChildAt(20).id,
  ];
  expect(places()).toEqual([31, 30, 'n19']);
  $('n5').detach();
  expect(places()).toEqual([30, 29, 'n20']);
});
