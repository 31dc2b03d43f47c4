import { expect, test } from 'vitest';
import {
  Button,
  Caption,
  defineComponent,
  deserialize,
  Div,
  Label,
  Path,
  registerListener,
  serialize,
  Textbox,
  Window,
} from '../index.js';
import { folderWith, openPage, startSite, Visitor } from '../testing/site.js';

const label = (id) => new Label({ id, value: id });
const idsOf = (components) => [...components].map((component) => component.id).join('');
const tree = () =>
  new Window({
    id: 'w',
    children: [
      label('a'),
      new Div({ id: 'd', sclass: 'box', children: [label('b'), label('c')] }),
      new Window({ id: 'v', children: [label('a')] }),
    ],
  });

test('properties are typed, by setter and by assignment', () => {
  const box = new Textbox({ maxlength: '5' });
  box.value = 12;
  expect([box.getMaxlength(), box.getValue(), box.isVisible()]).toEqual([5, '12', true]);
  expect(() => box.setMaxlength('ten')).toThrow('<textbox> maxlength: expected a number, got "ten"');
  expect(() => new Button({ lable: 'x' })).toThrow('Did you mean "label"?');
  expect(() => new Button({ href: ' java\nscript:alert(1)' })).toThrow('can run code');
});

test('the list of children is live, and may change while it is walked', () => {
  const { children } = new Div({ children: [...'cab'].map(label) });
  children.add(1, label('x'));
  children.remove(0);
  children.sort((one, other) => one.id.localeCompare(other.id));
  expect([idsOf(children), children.size(), children.get(2).id]).toEqual(['abx', 3, 'x']);
  for (const walk = children.iterator(); walk.hasNext();) if (walk.next().id === 'b') walk.remove();
  expect(idsOf(children)).toBe('ax');
  for (const child of children) child.detach();
  expect(children.isEmpty()).toBe(true);
});

test.each([
  ['takes no children', (top) => top.getFellow('a').appendChild(top.getFellow('b'))],
  ['It belongs in', (top) => top.getFellow('d').appendChild(new Caption())],
  ['cannot go into itself', (top) => top.getFellow('d').appendChild(top)],
  ['is taken', (top) => top.getFellow('v').firstChild.setParent(top)],
  ['is taken', (top) => top.getFellow('b').setId('c')],
])('a refused change (%s) changes nothing', (message, change) => {
  const top = tree();
  expect(() => change(top)).toThrow(message);
  expect(serialize(top)).toEqual(serialize(tree()));
});

test('fellows and paths follow ID spaces and moves', () => {
  const top = tree();
  const [inner, div] = [top.getFellow('v'), top.getFellow('d')];
  expect(Path.getPath(Path.getComponent(top, 'v/a'))).toBe('/w/v/a');
  div.setParent(inner);
  expect([top.hasFellow('b'), inner.hasFellow('b')]).toEqual([false, true]);
  div.detach();
  expect([inner.hasFellow('b'), div.hasFellow('b')]).toEqual([false, true]);
});

test.each([
  ['label', 'abca'],
  ['#d > label:last-child, #v label', 'ca'],
  ['.box + window', 'v'],
  ['label[value^="b"] ~ *', 'c'],
])('the selector %s finds %s', (selector, ids) => {
  expect(idsOf(tree().queryAll(selector))).toBe(ids);
});

test.each([
  ['clone', (top) => top.clone()],
  ['JSON', (top) => deserialize(JSON.stringify(serialize(top)))],
])('a copy by %s is equal and apart', (_how, copyOf) => {
  const top = tree();
  const data = { when: new Date(0), list: ['date', 1n], map: new Map([[1, NaN]]) };
  top.setAttribute('data', data);
  top.setAttribute('chosen', top.getFellow('b'));
  top.setWidgetListener('onClick', 'beep()');
  const copy = copyOf(top);
  expect(serialize(copy)).toEqual(serialize(top));
  expect([copy.getAttribute('data'), copy.getWidgetListener('onClick')]).toEqual([data, 'beep()']);
  copy.getAttribute('chosen').setValue('changed');
  expect([copy.getFellow('b').value, top.getFellow('b').value]).toEqual(['changed', 'b']);
});

test('what JSON cannot hold, and a later version, are refused', () => {
  const button = new Button({ onClick() {} });
  expect(() => serialize(button)).toThrow('has a listener of onClick');
  expect(() => deserialize({ ...serialize(button, { dropCode: true }), version: 2 })).toThrow('version');
  expect(() => serialize(new (class Mine extends Div {})())).toThrow('registerComponent');
});

test('stored trees keep named listeners and the handlers of markup, by name alone', async () => {
  const copy = `self.parent.appendChild(deserialize(serialize(self.previousSibling)))`;
  const root = folderWith({
    'index.zul': `<div><include src="part.zul" mode="defer"/><a id="copy" onClick="${copy}"/></div>`,
    'part.zul': `<button id="it" onClick="self.label = 'ran'"/>`,
  });
  const tab = await new Visitor((await startSite({ root })).origin).open();
  const original = tab.uuid('it');
  await tab.click('copy');
  expect(tab.uuid('it')).not.toBe(original);
  expect(await tab.click('it')).toEqual([['setAttr', '$it', 'label', 'ran']]);

  const greet = registerListener('greet', () => {});
  const text = JSON.stringify(serialize(new Button({ onClick: greet })));
  expect(deserialize(text).getEventListeners('onClick')).toEqual([greet]);
  expect(() => deserialize(text.replace('greet', 'other'))).toThrow('No listener has the name "other"');
});

test("a page's variables are what its expressions see", async () => {
  const seen = [];
  await openPage((page) => {
    page.getNamespace().setVariable('unit', 'kg');
    seen.push(page.getXelVariable('unit'), page.getVariable('unit'));
    page.unsetVariable('unit');
    seen.push(page.containsVariable('unit'));
  });
  expect(seen).toEqual(['kg', 'kg', false]);
});

test('an app declares a component, with state events and handler methods', async () => {
  class Dial extends Div {
    onTurn() {
      this.setAngle(this.angle % 360);
    }
  }
  defineComponent(Dial, {
    tag: 'dial',
    className: 'acme.Dial',
    properties: { angle: { type: 'int', default: 0 } },
    events: { onTurn: { data: { angle: 'int' }, state: { angle: 'angle' } } },
  });
  const tab = await openPage(() => deserialize(serialize(new Dial({ id: 'dial', angle: 5 }))));
  expect(tab.nodes.dial).toMatchObject({ widget: 'acme.Dial', angle: 5, on: ['onTurn'] });
  expect(await tab.send(['dial', 'onTurn', { angle: 370 }])).toEqual([['setAttr', '$dial', 'angle', 10]]);
});
