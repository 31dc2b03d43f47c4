import { expect, test } from 'vitest';
import { attributes, html, raw } from '../index.js';

test.each([
  [html`<button disabled="${false}" aria-pressed="${false}">`, '<button aria-pressed="false">'],
  [html`<button disabled="${true}" aria-pressed="${true}">`, '<button disabled="true" aria-pressed="true">'],
  [html`<input checked='${null}' readonly="${0}" required="${''}" value="${0}">`, '<input value="0">'],
  [html`<input checked="${'checked'}" hidden="${false}"/>`, '<input checked="checked"/>'],
  [html`<p draggable="${false}" data-open="${false}">`, '<p draggable="false" data-open="false">'],
  [html`<p title="${false}" class="a ${false}">${false}</p>`, '<p title="" class="a "></p>'],
  [html`<p title="a > b" hidden="${false}">1 < ${2}, hidden="${false}"`, '<p title="a > b">1 < 2, hidden=""'],
  [html`<${'p'} ${'hidden'}${false} id=${raw('"a"')}>`, '<p hidden id="a">'],
  [html`<p${attributes({ 'aria-expanded': true, hidden: true })}>`, '<p aria-expanded="true" hidden>'],
])('an attribute means what its value says (%#)', (markup, expected) => {
  expect(markup.text).toBe(expected);
});

test.each([
  (value) => html`<a href=${value}>`,
  (value) => html`<a id="x" href = /to/${value}>`,
  (value) => html`<a ${value}>`,
  (value) => html`<a ${[value]}>`,
])('text outside the quotes of an attribute is an error (%#)', (draw) => {
  expect(() => draw('x onclick=steal()')).toThrow(/after "<a .*needs quotes/);
});

test('even a harmless value needs its quotes', () => {
  expect(() => html`<td colspan=${2}>`).toThrow('needs quotes');
});
