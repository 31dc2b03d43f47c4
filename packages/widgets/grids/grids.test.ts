import { expect, test, vi } from 'vitest';
import { mounted, served } from '../testing/page.js';

const row = (id, ...children) => ({ widget: 'row', id, children });
const columns = { widget: 'columns', children: [...'xyz'].map((id) => ({ widget: 'column', id })) };
const grid = (...children) => ({
  widget: 'grid',
  id: 'grid',
  children: [columns, { widget: 'rows', children }],
});
const cells = (widget) =>
  [...widget.$n().children].map((node) => (node.hidden ? '-' : node.textContent)).join('');

test('each child of a row has one cell, which a hidden column hides', async () => {
  const { $, run } = mounted(grid(row('r', { widget: 'label', id: 'a', value: 'a' }, 'c')));
  run(['setAttr', '$y', 'visible', false], ['addAft', '$a', { widget: 'cell', children: ['b'] }]);
  await vi.waitFor(() => expect(cells($('r'))).toBe('a-c'));
  run(['rm', '$a']);
  await vi.waitFor(() => expect(cells($('r'))).toBe('b-'));
});

test('a span counts only the visible columns', () => {
  const { $ } = mounted(grid({ ...row('r', 'wide'), spans: '3' }));
  $('y').setVisible(false);
  expect($('r').$n().firstChild.getAttribute('aria-colspan')).toBe('2');
});

test('stripes pass over hidden rows', async () => {
  const { host, $ } = mounted(grid(...[...'abcd'].map((id) => row(id, id))));
  const striped = (name) => [...host.getElementsByClassName(name)].map((node) => node.textContent).join('');
  expect(striped('z-grid-odd')).toBe('bd');
  $('a').setVisible(false);
  $('grid').setOddRowSclass('shaded');
  await vi.waitFor(() => expect([striped('z-grid-odd'), striped('shaded')]).toEqual(['', 'c']));
});

test('rows that a server replaces are sorted as the head shows', async () => {
  const { $, run } = mounted(grid(row('b', 'b'), row('a', 'a')));
  $('x').setSort('auto').sort(false);
  run(['outer', $('grid').rows.uuid, { widget: 'rows', children: [...'dec'].map((id) => row(id, id)) }]);
  await vi.waitFor(() => expect($('grid').rows.$n().textContent).toBe('edc'));
});

test("a drop between a model's rows names both items", async () => {
  const rowTemplate = {
    widget: 'row',
    draggable: 'true',
    droppable: 'true',
    on: ['onDrop'],
    children: ['{id}'],
  };
  const { $, events, idle } = served({
    widget: 'grid',
    id: 'grid',
    model: [{ id: 1 }, { id: 2 }],
    rowTemplate,
  });
  const last = await vi.waitUntil(() => $('grid').rows?.getChildAt(1));
  last.onDrop_({ control: last.previousSibling }, {});
  await idle();
  expect(events()).toMatchObject([{ name: 'onDrop', itemKey: 2, data: { draggedKey: 1 } }]);
});
