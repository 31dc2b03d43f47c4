import { expect, test } from 'vitest';
import { mounted } from '../testing/page.js';

const label = (value) => ({ widget: 'label', id: 'text', value });

test.each(['idspace', 'nodom'])('%s has ids of its own', (widget) => {
  const { $ } = mounted({ roots: [label('outer'), { widget, id: 'space', children: [label('inner')] }] });
  expect($('space').$f('text').getValue()).toBe('inner');
});

test('the children of a nodom are children of its parent in the DOM, and are hidden with it', () => {
  const { $, run } = mounted({
    widget: 'div',
    id: 'outer',
    children: [{ widget: 'nodom', id: 'group', children: ['a'] }, 'c'],
  });
  const texts = () =>
    [...$('outer').$n().children].filter(({ hidden }) => !hidden).map((node) => node.textContent);
  $('group').hide();
  run(['addChd', '$group', 'b']);
  expect(texts()).toEqual(['c']);
  $('group').show();
  expect(texts()).toEqual(['a', 'b', 'c']);
  $('group').detach();
  expect($('outer').$n().childNodes).toHaveLength(1);
});
