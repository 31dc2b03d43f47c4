import { expect, test } from 'vitest';
import { mounted, press } from '../testing/page.js';
import { openPopup } from './anchored-popup.js';

function page() {
  const box = (id, ...children) => ({ widget: 'div', id, children });
  const button = (id) => ({ widget: 'button', id });
  const { $ } = mounted([
    box('owner', button('opener'), box('outer', button('more'))),
    box('inner', button('deep')),
    button('other'),
  ]);
  const closed = [];
  const open = (id, anchor) =>
    openPopup($(id), $(id).$n(), { anchor: $(anchor).$n(), onClose: (cause) => closed.push([id, cause]) });
  const pressOn = (id) =>
    $(id)
      .$n()
      .dispatchEvent(new MouseEvent('pointerdown', { bubbles: true }));
  $('opener').focus();
  const close = open('outer', 'opener');
  $('more').focus();
  open('inner', 'more');
  $('deep').focus();
  return { $, closed, close, pressOn };
}

test('Escape closes the innermost popup, returns the focus, and is no onCancel', () => {
  const { $, closed } = page();
  $('owner').listen({ onCancel: () => closed.push('cancel') });
  press('Escape');
  expect(document.activeElement).toBe($('more').$n());
  press('Escape');
  expect(document.activeElement).toBe($('opener').$n());
  press('Escape');
  expect(closed).toEqual([['inner', 'escape'], ['outer', 'escape'], 'cancel']);
});

test('a press closes the popups that it is outside of', () => {
  const { closed, pressOn } = page();
  pressOn('deep');
  expect(closed).toEqual([]);
  pressOn('opener');
  expect(closed).toEqual([['inner', 'outside']]);
});

test.each([
  ['outside', ({ $ }) => $('other').focus()],
  ['hidden', ({ $ }) => $('owner').hide()],
  ['unbound', ({ $ }) => $('owner').detach()],
  ['closed', ({ close }) => [close(), close()]],
])('all close once, innermost first: %s', (cause, act) => {
  const state = page();
  act(state);
  expect(state.closed).toEqual([
    ['inner', cause],
    ['outer', cause],
  ]);
  expect(document.querySelector('[popover]')).toBeNull();
});

test('the focus that a redraw gives back closes nothing', () => {
  const { $ } = mounted([
    { widget: 'textbox', id: 'field' },
    { widget: 'popup', id: 'hint' },
  ]);
  $('field').focus();
  $('hint').open(null, [5, 5]);
  $('field').rerender();
  expect([document.activeElement, $('hint').isOpen()]).toEqual([$('field').$n(), true]);
});
