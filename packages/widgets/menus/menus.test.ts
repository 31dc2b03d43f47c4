import { expect, onTestFinished, test, vi } from 'vitest';
import { mounted, press, served } from '../testing/page.js';

const node = (widget, id, more, ...children) => ({ widget, id, ...more, children });
const mouse = (widget, type, init) =>
  widget.$n().dispatchEvent(new MouseEvent(type, { bubbles: true, cancelable: true, ...init }));
function click(widget, init) {
  mouse(widget, 'pointerdown', init);
  mouse(widget, 'click', init);
}

function opensOf(popup) {
  const opens = [];
  popup.listen({ onOpen: ({ open, reference }) => opens.push(open && reference.id) });
  return opens;
}

test.each([
  ['p', ['b', false, 'b']],
  ['p, after_start', ['b', false, 'b']],
  ['uuid(own), position=end_before, type=toggle', ['b', false]],
])('two clicks with popup="%s"', (popup, expected) => {
  const { $ } = mounted([node('button', 'b', { popup }), node('popup', 'p', { uuid: 'own' })]);
  const opens = opensOf($('p'));
  click($('b'));
  click($('b'));
  expect(opens).toEqual(expected);
});

test.each([
  ['p', [30, 40]],
  ['p, after_pointer', [30, 60]],
  ['p, x=5, y=7', [5, 7]],
  ['p, x=(zk.currentPointer[0] + 10), y=zk.currentPointer[1]-5', [40, 35]],
])('popup="%s" opens at %o', (popup, [left, top]) => {
  for (const size of ['clientWidth', 'clientHeight'])
    vi.spyOn(document.documentElement, size, 'get').mockReturnValue(500);
  onTestFinished(() => vi.restoreAllMocks());
  const { $ } = mounted([node('button', 'b', { popup }), node('popup', 'p')]);
  click($('b'), { clientX: 30, clientY: 40 });
  const { style } = $('p').$n();
  expect([style.left, style.top]).toEqual([`${left}px`, `${top}px`]);
});

test('only the innermost popup opens, and not again from a click in it', () => {
  const inner = node('div', 'inner', {}, node('popup', 'q', {}, node('label', 'text')));
  const { $ } = mounted([node('div', 'outer', { popup: 'p' }, inner), node('popup', 'p')]);
  $('inner').setPopup($('q'));
  const opens = opensOf($('q'));
  click($('inner'));
  click($('text'));
  expect([opens, $('p').isOpen()]).toEqual([['inner'], false]);
});

test('an id that names no popup is reported', () => {
  const { $, errors } = mounted(node('button', 'b', { context: 'b' }));
  mouse($('b'), 'contextmenu');
  expect(errors.pop().message).toMatch(/button\.context: "b" is not a popup/);
});

test('a tooltip waits for its delay, and a press keeps it away', () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const label = (id) => node('label', id, { tooltip: 'p, delay=100' });
  const { $ } = mounted([label('a'), label('b'), node('popup', 'p')]);
  const opens = opensOf($('p'));
  mouse($('a'), 'mouseover');
  vi.advanceTimersByTime(99);
  expect(opens).toEqual([]);
  vi.advanceTimersByTime(1);
  mouse($('b'), 'mouseover');
  vi.advanceTimersByTime(1000);
  mouse($('a'), 'mouseover');
  mouse($('a'), 'pointerdown');
  vi.advanceTimersByTime(1000);
  expect(opens).toEqual(['a', false, 'b', false]);
});

test('the listeners of the page go with the last popup', () => {
  const [add, remove] = ['addEventListener', 'removeEventListener'].map((name) => vi.spyOn(globalThis, name));
  onTestFinished(() => vi.restoreAllMocks());
  const { $, desktop } = mounted([node('button', 'b', { popup: 'p' }), node('popup', 'p')]);
  click($('b'));
  desktop.unmount();
  const isRemoved = ([type, listener]) =>
    remove.mock.calls.some((call) => call[0] === type && call[1] === listener);
  expect(add.mock.calls.length).toBeGreaterThan(0);
  expect(add.mock.calls.filter((call) => !isRemoved(call))).toEqual([]);
});

test('a popup shown from behind an inert part goes back, or away when it is removed', () => {
  const { $ } = mounted([node('div', 'box', {}, node('popup', 'p')), node('button', 'b', { popup: 'p' })]);
  const [box, popup] = [$('box').$n(), $('p').$n()];
  box.setAttribute('inert', '');
  click($('b'));
  expect(box.contains(popup)).toBe(false);
  press('Escape');
  expect([...box.childNodes]).toEqual([popup]);
  click($('b'));
  $('p').detach();
  expect([box.childNodes.length, popup.isConnected]).toEqual([0, false]);
});

test('the server hears of a check and a click before the menu closes', async () => {
  const item = node('menuitem', 'item', { autocheck: true, on: ['onCheck', 'onClick'] });
  const menu = node('menu', 'menu', {}, node('menupopup', 'list', { on: ['onOpen'] }, item));
  const { $, events, idle } = served(node('menubar', 'bar', {}, menu));
  $('menu').$n('a').click();
  $('item').$n('a').click();
  await idle();
  expect(events().map(({ name }) => name)).toEqual(['onOpen', 'onCheck', 'onClick', 'onOpen']);
  expect(document.activeElement).toBe($('menu').$n('a'));
});

test('a menu shows its content, until it is disabled', () => {
  const { $ } = mounted(node('menubar', 'bar', {}, node('menu', 'menu', { content: '<b>Hello</b>' })));
  $('menu').$n('a').click();
  expect(document.querySelector('[popover] b').textContent).toBe('Hello');
  $('menu').setDisabled(true);
  expect(document.querySelector('[popover]')).toBeNull();
});

test('a combobutton tells a click from an opening, and follows its property', () => {
  const list = node('menupopup', 'list', {}, node('menuitem', 'item'));
  const { $ } = mounted(node('combobutton', 'c', { open: true }, list));
  const heard = [];
  $('c').listen({ onClick: () => heard.push('click'), onOpen: ({ open }) => heard.push(open) });
  expect($('list').isOpen()).toBe(true);
  $('c').setOpen(false);
  $('c').$n('real').click();
  $('c').$n('btn').click();
  expect(document.activeElement).toBe($('item').$n('a'));
  press('Enter');
  expect([heard, $('c').isOpen()]).toEqual([['click', true, false], false]);
});

test('a popup that a redraw has closed says so, and one that was removed does not', async () => {
  const box = node('div', 'box', {}, node('popup', 'p', { uuid: 'own', on: ['onOpen'] }));
  const { $, run, events, idle } = served([node('button', 'b', { popup: 'p' }), box]);
  for (const close of [
    () => $('box').rerender(),
    () => run(['outer', '$box', box]),
    () => $('box').detach(),
  ]) {
    click($('b'));
    await idle();
    await close();
    await idle();
  }
  expect(events().map(({ data }) => data.open)).toEqual([true, false, true, false, true]);
});

test('a widget says which kind of popup it has, for as long as it has one', () => {
  const { $ } = mounted([node('button', 'b', { popup: 'p' }), node('menupopup', 'm'), node('popup', 'p')]);
  const kind = () => $('b').$n().getAttribute('aria-haspopup');
  click($('b'));
  expect([kind(), $('p').$n().getAttribute('role')]).toEqual(['dialog', 'dialog']);
  $('b').setPopup('m, after_start').rerender();
  expect(kind()).toBe('menu');
  $('b').setPopup(null);
  expect(kind()).toBeNull();
});
