import { expect, test } from 'vitest';
import { mounted } from '../testing/page.js';
import './index.js';

const textsOf = (node, name) =>
  node
    .getAttribute(name)
    ?.split(/\s+/)
    .flatMap((id) => document.getElementById(id)?.textContent.trim() ?? []);

test('a form field names and describes its input, and shows its error in place', () => {
  const input = { widget: 'textbox', id: 'name', constraint: 'no empty' };
  const { $ } = mounted({
    widget: 'formfield',
    id: 'field',
    label: 'Name',
    hint: 'In full.',
    children: [input],
  });
  $('name').validate();
  $('field').setErrorMessage('It is taken.');
  expect(textsOf($('name').$n(), 'aria-labelledby')).toEqual(['Name']);
  expect(textsOf($('name').$n(), 'aria-describedby')).toEqual(['Enter a value.', 'It is taken.', 'In full.']);
  expect($('field').$n().querySelector('[data-z-messages] > .z-errorbox:not([popover])')).not.toBeNull();
  $('field').$n('label').click();
  expect(document.activeElement).toBe($('name').$n());
});

test('a control keeps a name of its own, and loses the given one when it leaves', () => {
  const children = [
    { widget: 'textbox', id: 'first' },
    { widget: 'checkbox', label: 'Own' },
  ];
  const { $ } = mounted({
    widget: 'div',
    id: 'outer',
    children: [{ widget: 'formfield', id: 'field', label: 'Name', children }],
  });
  $('outer').appendChild($('first'));
  expect($('first').$n().hasAttribute('aria-labelledby')).toBe(false);
  expect($('field').$n().getAttribute('role')).toBe('group');
});
