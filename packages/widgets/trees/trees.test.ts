import { expect, test, vi } from 'vitest';
import { jq, zk } from '../../core/index.js';
import { mounted, press } from '../testing/page.js';

const branch = (...children) => ({ widget: 'treechildren', children });
const item = (label, ...below) => ({
  widget: 'treeitem',
  id: label,
  label,
  children: below.length ? [branch(...below)] : [],
});
const tree = (own, ...children) => ({ widget: 'tree', id: 'tree', ...own, children });
const shown = (host) =>
  [...host.querySelectorAll('.z-treerow:not([hidden])')].map((row) => row.textContent).join('');

test("an item's element is its row's, which shows its class and state", () => {
  const { $ } = mounted(tree({}, branch(item('a', item('b')))));
  $('a').setSclass('urgent').setSelected(true).setTooltiptext('Tip');
  const node = jq('$a')[0];
  expect([node, zk.$('$a')]).toEqual([$('a').treerow.$n(), $('a')]);
  expect(node.matches('.z-treerow.urgent.z-treerow-selected[title=Tip][aria-expanded=true]')).toBe(true);
  expect($('b').$n().matches('.urgent, .z-treerow-selected')).toBe(false);
});

test('a leaf becomes a branch, and a removed item takes its branch along', async () => {
  const { host, $, run } = mounted(tree({}, branch(item('a'), item('z'))));
  run(['addChd', '$a', branch(item('b'))]);
  expect([$('a').$n('open'), $('b').$n().getAttribute('aria-level')]).toEqual([expect.anything(), '2']);
  run(['setAttr', '$a', 'visible', false]);
  await vi.waitFor(() => expect(shown(host)).toBe('z'));
  run(['rm', '$a']);
  expect(host.textContent).toBe('z');
});

test('each level is sorted by itself, and pages count the open rows', async () => {
  const columns = { widget: 'treecols', children: [{ widget: 'treecol', id: 'name', sort: 'client' }] };
  const { host, $ } = mounted(
    tree({ mold: 'paging', pageSize: 3 }, columns, branch(item('z'), item('a', item('c'), item('b')))),
  );
  $('name').sort(true);
  expect([shown(host), $('tree').getPageCount()]).toEqual(['abc', 2]);
  $('tree').setSelectedItem($('c')).focus();
  press('ArrowLeft');
  press('ArrowLeft');
  await vi.waitFor(() => expect([shown(host), $('tree').getPageCount()]).toEqual(['az', 1]));
});

test('an item that got its row while its branch was closed shows once that opens', async () => {
  const { $ } = mounted(tree({}, branch({ ...item('a', { widget: 'treeitem', id: 'b' }), open: false })));
  $('b').setLabel('b');
  $('a').setOpen(true);
  await vi.waitFor(() => expect($('b').$n().matches('.z-tree-odd:not([hidden], [hidden] *)')).toBe(true));
});

test('toggles are in the first visible column', () => {
  const row = { widget: 'treerow', children: [...'ab'].map((label) => ({ widget: 'treecell', label })) };
  const columns = {
    widget: 'treecols',
    children: [{ widget: 'treecol', visible: false }, { widget: 'treecol' }],
  };
  const branch = {
    widget: 'treechildren',
    children: [{ widget: 'treeitem', container: true, children: [row] }],
  };
  const { host } = mounted({ widget: 'tree', children: [columns, branch] });
  host.querySelector('.z-mesh-toggle').click();
  const toggle = host.querySelector('.z-mesh-toggle');
  expect([toggle.closest('.z-treecell').textContent, toggle.matches('.z-mesh-open')]).toEqual(['b', false]);
});
