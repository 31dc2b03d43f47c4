import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { collectErrors, press, type } from '../../widgets/testing/page.js';
import { defineMountElement, zk } from '../index.js';
import { ownScript } from '../packages/resources.js';

const early = Object.assign(document.createElement('zk-mount'), { json: ['Early'] });
defineMountElement();

const settled = () => new Promise((resolve) => zk.afterMount(resolve));
const desktopCount = () => Object.keys(zk.Desktop.all).length;
const block = (json, attributes = '') =>
  `<script type="application/json" ${attributes}>${JSON.stringify(json)}</script>`;

async function show(json) {
  const element = Object.assign(document.createElement('zk-mount'), { json });
  document.body.append(element);
  await settled();
  return element;
}

async function showMarkup(html) {
  document.body.innerHTML = html;
  await settled();
  return document.querySelector('zk-mount');
}

async function change(element, properties) {
  Object.assign(element, properties);
  await settled();
}

function heard(...types) {
  const log = [];
  const note = ({ type: name, detail }) => log.push([name, detail.id, detail.data?.value]);
  for (const name of types) document.addEventListener(name, note);
  onTestFinished(() => types.forEach((name) => document.removeEventListener(name, note)));
  return log;
}

afterEach(async () => {
  document.body.replaceChildren();
  await settled();
  vi.unstubAllGlobals();
  ownScript.nonce = '';
  expect(desktopCount()).toBe(0);
});

test('mounts JSON that was set before the element was defined, and tells when it has', async () => {
  defineMountElement();
  const mounted = new Promise((resolve) => early.addEventListener('zk-mounted', resolve));
  document.body.append(early);
  expect((await mounted).detail).toBe(early.desktop);
  expect(early.textContent).toBe('Early');
});

test('mounts a child block once, and again when the element comes back', async () => {
  const element = await showMarkup(`<zk-mount>${block(['Hello'], 'data-zk-mount')}</zk-mount>`);
  zk.mountAll();
  expect(desktopCount()).toBe(1);
  element.remove();
  await settled();
  expect([desktopCount(), element.desktop, element.children.length]).toEqual([0, undefined, 1]);
  document.body.append(element);
  await settled();
  expect(element.querySelector('.z-label').textContent).toBe('Hello');
});

test('loads src in the place of its content, and drops an answer that a newer src has overtaken', async () => {
  const answers = {};
  vi.stubGlobal('fetch', (url) => new Promise((resolve) => (answers[url] = resolve)));
  document.body.innerHTML = '<zk-mount src="/old">Loading</zk-mount>';
  const element = document.body.firstChild;
  await vi.waitUntil(() => answers['/old']);
  element.src = '/new';
  await vi.waitUntil(() => answers['/new']);
  expect(element.textContent).toBe('Loading');
  answers['/new'](Response.json(['New']));
  answers['/old'](Response.json(['Old']));
  await settled();
  expect([element.textContent, desktopCount()]).toEqual(['New', 1]);
});

test('keeps its widgets when it is moved', async () => {
  const element = await show({ widget: 'textbox' });
  const { desktop } = element;
  type(element.querySelector('input'), 'Ada');
  document.body.appendChild(document.createElement('aside')).append(element);
  await settled();
  expect(element.desktop).toBe(desktop);
  expect(element.querySelector('input').value).toBe('Ada');
});

test('widget events are DOM events, and those that climb are told for the ancestors that list them', async () => {
  const log = heard('zk-change', 'zk-ok', 'zk-click', 'zk-z-index');
  const card = { widget: 'div', id: 'card', on: ['onClick'], children: [{ widget: 'label', id: 'text' }] };
  const children = [{ widget: 'textbox', id: 'name', on: ['onOK'] }, card];
  const element = await show({ widget: 'div', id: 'outer', children });
  type(element.querySelector('input'), 'Ada');
  press('Enter');
  element.querySelector('.z-label').click();
  element.desktop.$f('card').fire('onZIndex');
  expect(log).toEqual([
    ['zk-change', 'name', 'Ada'],
    ['zk-ok', 'name', undefined],
    ['zk-click', 'text', undefined],
    ['zk-click', 'card', undefined],
    ['zk-z-index', 'card', undefined],
  ]);
});

test('preventDefault stops the widget event', async () => {
  const element = await show({ widget: 'window', title: 'Note', closable: true });
  element.addEventListener('zk-close', (event) => event.preventDefault(), { once: true });
  element.querySelector('button').click();
  expect(element.querySelector('.z-window')).not.toBeNull();
  element.querySelector('button').click();
  expect(element.querySelector('.z-window')).toBeNull();
});

test('new JSON sets the properties that differ, and what the user is typing stays', async () => {
  const [first, second] = [vi.fn(), vi.fn()];
  const form = (text, button) => [{ widget: 'textbox' }, { widget: 'div', children: [text, button] }];
  const save = { widget: 'button', label: 'Save' };
  const element = await show(
    form('One', { ...save, sclass: 'old', attributes: { lang: 'de' }, listeners: { onClick: first } }),
  );
  const [input, button] = element.querySelectorAll('input, button');
  type(input, 'Ad');
  await change(element, { json: form('Two', { ...save, listeners: { onClick: second } }) });
  expect([document.activeElement, input.value, element.textContent]).toEqual([input, 'Ad', 'TwoSave']);
  expect([button.classList.contains('old'), button.lang]).toEqual([false, '']);
  button.click();
  expect([first.mock.calls.length, second.mock.calls.length]).toEqual([0, 1]);
});

test('an object that was changed and set again counts as new', async () => {
  const json = { widget: 'label', value: 'One' };
  const element = await show(json);
  await change(element, { json: Object.assign(json, { value: 'Two' }) });
  expect(element.textContent).toBe('Two');
});

test('JSON of another structure mounts afresh, and null unmounts', async () => {
  const element = await show({ widget: 'label', uuid: 'same', value: 'One' });
  await change(element, { json: [{ widget: 'button', uuid: 'same', label: 'Two' }, 'Three'] });
  expect([element.textContent, desktopCount()]).toEqual(['TwoThree', 1]);
  await change(element, { json: null });
  expect([element.innerHTML, desktopCount()]).toEqual(['', 0]);
});

test('bad JSON is reported, and the next JSON mounts', async () => {
  const errors = collectErrors();
  const element = await show([{ widget: 'buton' }]);
  await change(element, { json: [{ widget: 'textbox' }] });
  await change(element, { json: [{ widget: 'textbox', maxlength: 'ten' }] });
  expect(errors.splice(0).map(({ message }) => message)).toEqual([
    expect.stringContaining('Did you mean "button"?'),
    'roots[0].maxlength: expected a number, got "ten"',
  ]);
  expect(element.querySelector('input')).not.toBeNull();
});

test('with a nonce, markup mounts only where it has the nonce, and the property always', async () => {
  const errors = collectErrors();
  vi.stubGlobal('fetch', async (url) => Response.json([url]));
  defineMountElement({ nonce: 'abc' });
  await showMarkup(`<zk-mount>${block(['ours'], 'nonce="abc"')}</zk-mount><zk-mount src="/ours" nonce="abc"></zk-mount>
    <zk-mount>${block(['injected'])}</zk-mount><zk-mount src="/injected"></zk-mount>`);
  await show(['code']);
  const labels = [...document.querySelectorAll('.z-label')].map((label) => label.textContent);
  expect(labels).toEqual(['ours', '/ours', 'code']);
  expect(errors.splice(0).map(({ code }) => code)).toEqual(['no-nonce', 'no-nonce']);
});

test('an event tells what the inputs hold at that moment', async () => {
  const element = await show({ widget: 'textbox', id: 'title', on: ['onOK'] });
  const saved = [];
  element.addEventListener('zk-ok', ({ detail }) => saved.push(detail.values));
  type(element.querySelector('input'), 'Beloved');
  press('Enter');
  expect(saved).toEqual([{ title: 'Beloved' }]);
});

test('new JSON reaches the right rows of a list that the user has sorted', async () => {
  const list = (...labels) => ({
    widget: 'listbox',
    children: [
      { widget: 'listhead', children: [{ widget: 'listheader', sort: 'auto' }] },
      ...labels.map((label) => ({ widget: 'listitem', label })),
    ],
  });
  const element = await show(list('c', 'a', 'b'));
  element.querySelector('.z-listheader').click();
  await change(element, { json: list('c', 'd', 'b') });
  expect(element.textContent).toBe('bcd');
});
