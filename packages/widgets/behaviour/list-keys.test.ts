import { expect, onTestFinished, test, vi } from 'vitest';
import { itemForKey } from './roving-focus.js';
import { itemForTyping } from './type-ahead.js';

function key(name, direction = 'ltr') {
  const domTarget = document.createElement('div');
  domTarget.style.direction = direction;
  return { key: name, domTarget, altKey: false, ctrlKey: false };
}

test.each([
  ['ArrowDown', 'a', {}, 'c'],
  ['ArrowDown', 'd', {}, 'a'],
  ['ArrowDown', 'd', { wrap: false }, 'd'],
  ['ArrowUp', null, {}, 'd'],
  ['Home', 'c', {}, 'a'],
  ['End', 'a', {}, 'd'],
  ['ArrowRight', 'a', {}, undefined],
  ['ArrowLeft', 'c', { orient: 'horizontal' }, 'a'],
])('%s from %s with %o', (name, current, options, expected) => {
  const isEnabled = (item) => item !== 'b';
  expect(itemForKey(key(name), [...'abcd'], current, { ...options, isEnabled })).toBe(expected);
});

test('arrows are mirrored right to left', () => {
  expect(itemForKey(key('ArrowLeft', 'rtl'), [...'abc'], 'a', { orient: 'both' })).toBe('b');
});

test('typing finds words, goes round one letter, and starts anew after a pause', () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const items = ['New', 'New York', 'Nice', 'Évian'];
  const typed = (text) => {
    vi.advanceTimersByTime(1000);
    return [...text].reduce((current, each) => itemForTyping(items, key(each), items, current, String), null);
  };
  expect(['new y', 'nnn', 'nnnn', 'ev', ' '].map(typed)).toEqual([
    'New York',
    'Nice',
    'New',
    'Évian',
    undefined,
  ]);
});
