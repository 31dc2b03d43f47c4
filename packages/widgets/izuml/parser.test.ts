import { afterEach, expect, test, vi } from 'vitest';
import { jq, zk } from '../../core/index.js';
import '../all.js';
import { Parser } from './entry.js';

const texts = (widget) =>
  jq(widget)
    .find('.z-label')
    .toArray()
    .map((node) => node.textContent);
let desktop;

function host() {
  desktop = zk.mount(document.body, { widget: 'div', id: 'host' });
  return zk.$('$host');
}

afterEach(() => {
  desktop?.unmount();
  document.body.replaceChildren();
  vi.unstubAllGlobals();
});

test('create appends typed widgets, and tells done', () => {
  const [parent, done] = [host(), vi.fn()];
  const box = zk.zuml.Parser.create(
    parent,
    '<textbox maxlength="5" readonly="#{_.locked}"/>',
    { locked: true },
    done,
  );
  expect([box.parent, box.getMaxlength(), box.$n().readOnly]).toEqual([parent, 5, true]);
  expect(done).toHaveBeenCalledExactlyOnceWith(box);
});

test('conditions, loops and expressions follow the rules of JavaScript', () => {
  const parent = host();
  vi.stubGlobal('unit', 'kg');
  const markup = `<div id="d"><zk forEach="#{_.people}" if="#{each.name}">#{'No. ' + forEachStatus.index + ' ' + each.name}</zk>
    <label id="a" unless="false"><attribute name="value">#{_.none || this.id + d.id + unit}</attribute></label>
    <label if="#{_.none}">no</label>\${1} #{_.people.constructor}#{Function}#{window}</div>`;
  Parser.create(parent, markup, { people: [{ name: '<Ada>' }, {}] });
  expect(texts(parent)).toEqual(['No. 0 <Ada>', 'adkg', '${1} ']);
});

test('a listener is source with values, or a function', () => {
  const seen = vi.fn();
  const markup = `<button onClick="this.setLabel('#{_.text}' + event.name)"/><button onClick="#{_.seen}"/>`;
  const buttons = Parser.create(host(), markup, { text: "'); ", seen });
  for (const button of buttons) button.$n().click();
  expect(buttons[0].getLabel()).toBe("'); onClick");
  expect(seen.mock.contexts).toEqual([buttons[1]]);
});

test('overrides see the first value, and a class can be named', () => {
  zk.$package('marked').Label = zk.$extends(zk.$import('zul.wgt.Label'), {});
  const markup = `<label xmlns:w="client" w:use="marked.Label" value="a" w:setValue="function (v) { this.$setValue(v + '!') }"/>`;
  const label = Parser.create(null, markup);
  expect([label.getValue(), label instanceof zk.$import('marked.Label')]).toEqual(['a!', true]);
});

test('templates are applied, also inside themselves', () => {
  const parent = host();
  const markup = `<div><template name="node">#{node.name}<apply forEach="#{node.parts}" template="node" node="#{each}"/></template>
    <apply template="node" node="#{_}"/></div>`;
  Parser.create(parent, markup, { name: 'a', parts: [{ name: 'b', parts: [{ name: 'c' }] }, { name: 'd' }] });
  expect(texts(parent)).toEqual(['a', 'b', 'c', 'd']);
});

test('createAt replaces the element, and its roots are fellows', () => {
  document.body.innerHTML = '<p id="main"><!-- <label id="a" value="#{_}"/><button id="b"/> --></p><hr>';
  const [label, button] = Parser.createAt('#main', null, 'hi');
  desktop = label.desktop;
  expect([document.getElementById('main'), label.$n().textContent, button.$f('a')]).toEqual([
    null,
    'hi',
    label,
  ]);
});

test.each([
  ['<label/>\n<buton/>', /markup:2:1: .*Did you mean "button"/],
  ['<label/><textbox rows="x"/>', 'expected a number, got "x"'],
  ['<button onClick="#{_}"/>', 'must give a function'],
  ['<zscript>a</zscript>', "<zscript> works in a page of the server's"],
])('%j is refused, and leaves the parent as it was', (markup, message) => {
  const parent = host();
  expect(() => Parser.create(parent, markup, 'alert(1)')).toThrow(message);
  expect(parent.nChildren).toBe(0);
});
