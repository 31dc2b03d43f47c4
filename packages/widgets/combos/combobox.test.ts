// @vitest-environment jsdom
import { expect, test } from 'vitest';
import { mounted, press, served, type } from '../testing/page.js';

const children = ['Apple', 'App', 'Cherry'].map((label) => ({ widget: 'comboitem', label, value: label[0] }));
const combobox = { widget: 'combobox', id: 'c', children };

test('the value and the selected item follow each other', () => {
  const { $, host } = mounted({ ...combobox, selectedIndex: 2 });
  expect($('c').getText()).toBe('Cherry');
  $('c').setValue('App');
  expect([$('c').getSelectedIndex(), host.querySelector('.z-comboitem-selected').textContent]).toEqual([
    1,
    'App',
  ]);
  $('c').getSelectedItem().detach();
  expect([$('c').getSelectedIndex(), $('c').getText()]).toEqual([-1, 'App']);
});

test('a whole label is not completed to a longer one', () => {
  const { $ } = mounted(combobox);
  type($('c').getInputNode(), 'app');
  expect($('c').getText()).toBe('App');
});

test('onSelect follows onChange, and tells of the item', async () => {
  const { $, idle, events } = served({ ...combobox, on: ['onSelect'] });
  $('c').focus();
  press('ArrowUp');
  await expect.poll(events).toHaveLength(2);
  await idle();
  expect(events()).toMatchObject([
    { name: 'onChange', data: { value: 'Cherry' } },
    { name: 'onSelect', data: { items: [$('c').lastChild.uuid], selectedIndex: 2, value: 'C' } },
  ]);
});

test('a server that replaces it leaves the text and the open list', async () => {
  const { $, run } = mounted({ widget: 'combobox', id: 'c', autodrop: true });
  type($('c').getInputNode(), 'Ch');
  await run(['outer', '$c', combobox]);
  expect([$('c').getText(), $('c').isOpen()]).toEqual(['Ch', true]);
});

test('a disabled one does not open', () => {
  const { $ } = mounted({ ...combobox, disabled: true });
  $('c').open();
  expect($('c').$n('pp').hasAttribute('popover')).toBe(false);
});
