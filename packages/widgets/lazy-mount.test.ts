import { expect, test } from 'vitest';
import { jq, zk } from '../core/index.js';
import { mounted, served } from './testing/page.js';

const tabbox = (...contents) => ({
  widget: 'tabbox',
  id: 'box',
  children: [
    { widget: 'tabs', children: contents.map((_, index) => ({ widget: 'tab', label: `${index}` })) },
    {
      widget: 'tabpanels',
      children: contents.map((content) => ({ widget: 'tabpanel', children: [content] })),
    },
  ],
});
const field = { widget: 'textbox', id: 'late', uuid: 'u1', value: 'Ada', sclass: 'mine' };
const item = (label, more, ...below) => ({
  widget: 'treeitem',
  label,
  ...more,
  children: below.length ? [{ widget: 'treechildren', children: below }] : [],
});
const tree = (...items) => ({
  widget: 'tree',
  id: 'tree',
  children: [{ widget: 'treechildren', children: items }],
});
const lazily = (...roots) => mounted({ lazy: true, roots });
const inputs = () => document.querySelectorAll('input').length;

test('a closed tab has no content until it opens', () => {
  const { host } = lazily(tabbox('first', field, 'third'));
  expect([host.textContent, inputs()]).toEqual(['012first', 0]);
  host.querySelectorAll('[role=tab]')[1].click();
  expect([host.textContent, host.querySelector('input').value]).toEqual(['012first', 'Ada']);
});

test.each([
  ['$id', () => jq('$late')[0]],
  ['@name', () => jq('@textbox')[0]],
  ['a class', () => jq('.mine')[0]],
  ['a DOM id', () => jq('#u1')[0]],
  ['zk.$', () => zk.$('u1').$n()],
  ['$f', () => zk.$('$box').$f('late').$n()],
  [
    'firstChild',
    () => zk.$('$box').getTabpanels().lastChild.firstChild.getTabpanels().lastChild.firstChild.$n(),
  ],
])('%s finds a widget in a closed tab of a closed tab', (_, find) => {
  lazily(tabbox('first', { ...tabbox('inner', field), id: 'inner' }));
  expect(inputs()).toBe(0);
  expect(find().value).toBe('Ada');
});

test('commands reach what is closed, and leave the other tabs as they are', () => {
  const { run, host } = lazily(tabbox('first', field, 'third'));
  run(['setAttr', 'u1', 'value', 'Grace']);
  expect([host.textContent, host.querySelector('input').value]).toEqual(['012first', 'Grace']);
});

test('a child that is added to a closed tab comes after those of its JSON', () => {
  const { run, $ } = lazily(tabbox('first', 'second'));
  const panel = $('box').getTabpanels().lastChild;
  run(['addChd', panel.uuid, 'added']);
  expect(panel.$n().textContent).toBe('secondadded');
});

test('values holds the fields of closed tabs', async () => {
  const button = { widget: 'button', id: 'go', on: ['onClick'] };
  const { host, idle, requests } = served({
    lazy: true,
    values: true,
    roots: [button, tabbox('first', field)],
  });
  host.querySelector('button').click();
  await idle();
  expect(requests[0].values).toEqual({ late: 'Ada' });
});

test.each([
  ['a timer', { widget: 'timer', running: false }, 'template'],
  ['a named field', { ...field, name: 'who' }, 'input'],
  ['a listener', { ...field, listeners: { onChange() {} } }, 'input'],
])('%s in a closed tab is made at once', (_, node, selector) => {
  expect(lazily(tabbox('first', node)).host.querySelector(selector)).not.toBeNull();
});

test('a menu has its items once it opens', () => {
  const popup = { widget: 'menupopup', children: [{ widget: 'menuitem', label: 'Save' }] };
  const { host } = lazily({
    widget: 'menubar',
    children: [{ widget: 'menu', label: 'File', children: [popup] }],
  });
  expect(host.textContent).toBe('File');
  host.querySelector('a').click();
  expect(host.textContent).toBe('FileSave');
});

test('a closed branch has its rows once it opens, and they count for indexes', () => {
  const { host } = lazily(
    tree(item('a', { open: false, id: 'a' }, item('b')), item('c', { open: false }, item('d'))),
  );
  expect(host.textContent).toBe('ac');
  zk.$('$a').setOpen(true);
  expect(host.textContent).toBe('abc');
  expect(zk.$('$tree').setSelectedIndex(3).getSelectedItem().getLabel()).toBe('d');
});

test('an item that is selected in a closed branch is the selection', () => {
  lazily(tree(item('a', { open: false }, item('b', { selected: true }))));
  expect(zk.$('$tree').getSelectedItem().getLabel()).toBe('b');
});

test('what was never opened is not found after an unmount', () => {
  lazily(tabbox('first', field)).desktop.unmount();
  expect([zk.$('$late'), inputs()]).toEqual([null, 0]);
});
