import { expect, test } from 'vitest';
import { mounted, press, served } from '../testing/page.js';

function tabbox(tabs, more = {}) {
  const panels = Object.keys(tabs).map((id) => ({ widget: 'tabpanel', id: `${id}Panel`, children: [id] }));
  const list = Object.entries(tabs).map(([id, own]) => ({ widget: 'tab', id, label: id, ...own }));
  const children = [
    { widget: 'tabpanels', id: 'panels', children: panels },
    { widget: 'tabs', id: 'tabs', children: list },
  ];
  return { widget: 'tabbox', id: 'box', ...more, children };
}

/** The texts of the selected tabs and of the panels in sight. */
const shown = () =>
  [...document.querySelectorAll('[role=tab][aria-selected=true], [role=tabpanel]:not([hidden])')]
    .map((node) => node.textContent)
    .join();

test.each([
  ['nothing', {}, {}, 'a,a'],
  ['selectedIndex', { selectedIndex: 1 }, {}, 'b,b'],
  ['selected', {}, { selected: true }, 'b,b'],
  ['an index without a tab', { selectedIndex: 7 }, {}, 'a,a'],
])('%s chooses the first selection', (_, more, own, expected) => {
  mounted(tabbox({ a: {}, b: own, c: {} }, more));
  expect(shown()).toBe(expected);
});

test('arrows pass over disabled and hidden tabs, and the tab and the tabbox tell the server', async () => {
  const { $, idle, events } = served(
    tabbox({ a: {}, b: { disabled: true }, c: { visible: false }, d: {} }, { on: ['onSelect'] }),
  );
  $('a').focus();
  press('ArrowRight');
  expect([shown(), document.activeElement.textContent]).toEqual(['d,d', 'd']);
  expect([$('aPanel').isRealVisible(), $('dPanel').isRealVisible()]).toEqual([false, true]);
  await idle();
  expect(events().map(({ uuid, data }) => [uuid, data.reference])).toEqual(
    [$('d'), $('box')].map(({ uuid }) => [uuid, $('d').uuid]),
  );
});

test('Delete closes a tab with its panel; selection and focus go to the next, or else the one before', () => {
  const { $ } = mounted(tabbox({ a: {}, b: { closable: true, selected: true }, c: { closable: true } }));
  $('b').focus();
  press('Delete');
  expect(shown()).toBe('c,c');
  press('Delete');
  press('Delete');
  expect([shown(), document.activeElement.textContent, $('panels').nChildren]).toEqual(['a,a', 'a', 1]);
});

test('the selection stays with its tab while tabs and panels come and go', () => {
  const { $, run } = mounted(tabbox({ a: {}, b: {} }));
  run(
    ['addBfr', '$a', { widget: 'tab', label: 'new' }],
    ['addBfr', '$aPanel', { widget: 'tabpanel', children: ['new'] }],
  );
  expect([shown(), $('box').getSelectedIndex()]).toEqual(['a,a', 1]);
  run(
    ['setAttr', '$box', 'selectedIndex', 2],
    ['setAttr', '$a', 'selected', true],
    ['setAttr', '$box', 'selectedIndex', 2],
  );
  expect($('box').getSelectedPanel()).toBe($('bPanel'));
  $('tabs').clear();
  expect([shown(), $('box').getSelectedIndex()]).toEqual(['', -1]);
});
