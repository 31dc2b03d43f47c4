import { expect, test, vi } from 'vitest';
import { mounted, served, type } from '../testing/page.js';
import './index.js';

const options = () => [...document.querySelectorAll('[role=option]')].map((node) => node.textContent.trim());
const enter = (node) => node.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', bubbles: true }));

test('a server of plain JSON is searched, and gets the values of the chosen items', async () => {
  const found = [{ label: 'Germany', value: 'de' }];
  const box = { widget: 'searchbox', id: 'box', name: 'land', remoteSearch: true, on: ['onSelect'] };
  const { $, events, idle } = served(box, (request) =>
    request.events.some(({ data }) => data?.value === 'alem') ? [['setAttr', '$box', 'model', found]] : [],
  );
  const input = $('box').getInputNode();
  type(input, 'alem');
  await vi.waitUntil(() => options().length);
  enter(input);
  await idle();
  expect(events().find(({ name }) => name === 'onSelect').data).toEqual({ value: ['de'] });
  expect([input.value, document.querySelector('[name=land]').value]).toEqual(['Germany', 'de']);
});

test('the answer to an earlier text is neither shown nor chosen', async () => {
  const answers = new Map();
  const { $ } = mounted({ widget: 'searchbox', id: 'box' });
  $('box').setModel({ getSubModel: (text) => new Promise((resolve) => answers.set(text, resolve)) });
  const input = $('box').getInputNode();
  type(input, 'a');
  await vi.waitUntil(() => answers.has('a'));
  type(input, 'ab');
  await vi.waitUntil(() => answers.has('ab'));
  enter(input);
  answers.get('ab')(['new']);
  answers.get('a')(['old']);
  await vi.waitUntil(() => options().length);
  expect([options(), $('box').getSelectedItem()]).toEqual([['new'], null]);
});

test('separators split pasted text, and what names no item stays in the input', () => {
  const { $ } = mounted({ widget: 'chosenbox', id: 'tags', model: ['a', 'b'], separator: ',;' });
  type($('tags').getInputNode(), 'B; x, a,');
  expect([$('tags').getSelectedObjects(), $('tags').getInputNode().value]).toEqual([['b', 'a'], 'x,']);
  expect(() => $('tags').setModel('a')).toThrow(/chosenbox\.model.*a list/);
});
