import { expect, test } from 'vitest';
import { zk, zWatch } from '../../core/index.js';
import { mounted, press, served } from '../testing/page.js';

const field = (id) => ({ widget: 'textbox', id });
const modal = (id, more) => ({
  widget: 'window',
  id,
  title: id,
  mode: 'modal',
  children: [field(`${id}Field`)],
  ...more,
});
const isInert = (widget) => !!widget.$n().closest('[inert]');
const pressOn = (node) => node.dispatchEvent(new MouseEvent('pointerdown', { bubbles: true }));

test('only the top modal window can be used, and each gives the page back as it goes', async () => {
  const { $ } = mounted({
    roots: [field('page'), modal('one', { visible: false }), modal('two', { visible: false })],
  });
  $('page').focus();
  $('one').show();
  $('two').show();
  expect([zk.currentModal.id, zk.currentFocus.id]).toEqual(['two', 'twoField']);
  expect(['page', 'one', 'two'].map($).map(isInert)).toEqual([true, true, false]);
  $('two').detach();
  await expect.poll(() => zk.currentFocus?.id).toBe('oneField');
  $('one').hide();
  await expect.poll(() => zk.currentFocus?.id).toBe('page');
  expect([zk.currentModal, document.querySelector('[inert], .z-modal-mask')]).toEqual([null, null]);
});

test('a modal window blocks nothing while an ancestor is hidden, or once it is embedded or unmounted', () => {
  const { $, desktop } = mounted({
    roots: [field('page'), { widget: 'div', id: 'holder', children: [modal('w')] }],
  });
  const steps = [
    () => $('holder').hide(),
    () => $('holder').show(),
    () => $('w').doEmbedded(),
    () => $('w').doHighlighted(),
  ];
  expect(steps.map((step) => (step(), isInert($('page'))))).toEqual([false, true, false, true]);
  desktop.unmount();
  expect(document.querySelector('[inert], .z-modal-mask')).toBeNull();
});

test('what the page made inert stays so', () => {
  const { $ } = mounted({ roots: [field('page'), modal('w', { visible: false })] });
  $('page').$n().setAttribute('inert', '');
  $('w').show().hide();
  expect(isInert($('page'))).toBe(true);
});

test('Escape closes a closable modal window, unless onCancel is listened for', () => {
  const { $ } = mounted(modal('w', { closable: true }));
  const window = $('w').setListener('onCancel', () => {});
  press('Escape');
  expect(window.desktop).not.toBeNull();
  window.setListener('onCancel', null);
  press('Escape');
  expect(window.desktop).toBeNull();
});

test('a popup window hides on a press outside, and the server hears of it', async () => {
  const { $, events, idle } = served([field('page'), modal('w', { mode: 'popup', on: ['onOpen'] })]);
  pressOn($('wField').$n());
  expect($('w').isVisible()).toBe(true);
  pressOn($('page').$n());
  await idle();
  expect([$('w').isVisible(), events()]).toMatchObject([false, [{ name: 'onOpen', data: { open: false } }]]);
});

test('minimizing hides a window, and showing it ends that', () => {
  const { $ } = mounted({ widget: 'window', id: 'w', minimizable: true });
  $('w').$n('min').click();
  expect([$('w').isMinimized(), $('w').isVisible()]).toEqual([true, false]);
  expect($('w').show().isMinimized()).toBe(false);
});

test('moving a window fires the onMove watch of what is in it', () => {
  const { $ } = mounted(modal('w', { closable: true }));
  const origins = [];
  zWatch.listen({ onMove: [$('wField'), ({ origin }) => origins.push(origin.id)] });
  $('w').$n('close').focus();
  press('ArrowRight');
  expect([origins, $('w').getLeft()]).toEqual([['w'], '10px']);
});

test.each([
  ['panel', 'exp', { collapsible: true }, (child) => ({ widget: 'panelchildren', children: [child] })],
  ['groupbox', 'btn', {}, (child) => child],
])('a collapsed %s hides its content, and tells it so', (widget, button, more, wrap) => {
  const { $ } = mounted({ widget, id: 'box', title: 'T', ...more, children: [wrap(field('inner'))] });
  const told = [];
  const note = [$('inner'), ({ name }) => told.push(name)];
  zWatch.listen({ onShow: note, onHide: note });
  $('box').$n(button).click();
  expect([$('inner').isRealVisible(), $('box').getCaveNode().hidden]).toEqual([false, true]);
  $('box').$n(button).click();
  expect(told).toEqual(['onHide', 'onShow']);
});

test('a caption can come and go after the mount', () => {
  const { $, run } = mounted({ widget: 'panel', id: 'p' });
  run(['addChd', '$p', { widget: 'caption', id: 'c', label: 'Orders' }]);
  expect($('p').$n('cap').textContent).toBe('Orders');
  run(['rm', '$c']);
  expect($('p').$n('cap')).toBeNull();
});
