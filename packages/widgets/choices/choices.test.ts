// @vitest-environment jsdom
import { expect, test } from 'vitest';
import { mounted, served } from '../testing/page.js';

const radio = (id, more) => ({ widget: 'radio', id, label: id, ...more });
const checked = (host) => [...host.querySelectorAll(':checked')].map(({ value }) => value);

test('the last checked radio wins, and a nested group keeps its own choice', () => {
  const inner = { widget: 'radiogroup', children: [radio('x', { checked: true })] };
  const children = [radio('a', { checked: true }), inner, radio('b', { selected: true })];
  const { $, host } = mounted({ widget: 'radiogroup', id: 'g', children });
  expect(checked(host)).toEqual(['x', 'b']);
  expect([$('g').getItemCount(), $('g').getSelectedIndex(), $('a').isChecked()]).toEqual([2, 1, false]);
  $('g').setSelectedItem(null);
  expect(checked(host)).toEqual(['x']);
});

test('radios before and after a group join it, and share its name and state', () => {
  const group = { widget: 'radiogroup', id: 'g', selectedIndex: 1 };
  const { $, host } = mounted({
    roots: [radio('a', { radiogroup: 'g' }), group, radio('b', { radiogroup: 'g' })],
  });
  expect(checked(host)).toEqual(['b']);
  expect($('a').$n('real').name).toBe($('b').$n('real').name);
  $('g').setName('size').setDisabled(true);
  expect(host.querySelectorAll('[name=size]:disabled')).toHaveLength(2);
  $('b').detach();
  expect($('g').getSelectedItem()).toBeNull();
});

test('radios of one name need no group', () => {
  const { $ } = mounted({ roots: [radio('a', { name: 'n', checked: true }), radio('b', { name: 'n' })] });
  $('b').$n('real').click();
  expect([$('a').isChecked(), $('b').isChecked()]).toEqual([false, true]);
});

test("a server's choice gives way to a newer one of the user's", async () => {
  const { $, host, run } = served({ widget: 'radiogroup', children: [radio('a'), radio('b')] });
  $('b').$n('real').click();
  await run(['setAttr', '$a', 'checked', true]);
  expect(checked(host)).toEqual(['b']);
});

test('a selectbox keeps its index whichever comes first, and refuses an item without a label', () => {
  const { $ } = mounted({ widget: 'selectbox', id: 's', selectedIndex: 1 });
  $('s').setItems(['a', { label: '<b>', value: 7 }]);
  expect($('s').$n().selectedOptions[0].outerHTML).toBe('<option value="7" selected="">&lt;b&gt;</option>');
  expect(() => $('s').setItems(['a', {}])).toThrow('items[1]: expected a text, or a map with a "label"');
});

test('a slider and a rating keep their values within limits that come later', () => {
  const slider = { widget: 'slider', id: 's', curpos: 150, maxpos: 200 };
  const { $ } = mounted({ roots: [slider, { widget: 'rating', id: 'r', rating: 7, max: 9 }] });
  expect([$('s').getCurpos(), $('r').getRating()]).toEqual([150, 7]);
  expect([$('s').setMaxpos(80).getCurpos(), $('r').setMax(4).getRating()]).toEqual([80, 4]);
});

test('a rating that is not cancelable keeps its last star', () => {
  const { $, host } = mounted({ widget: 'rating', id: 'r', rating: 1, cancelable: false });
  host.querySelector('.z-rating-icon').click();
  expect($('r').getRating()).toBe(1);
});
