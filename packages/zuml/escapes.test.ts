import fc from 'fast-check';
import { JSDOM } from 'jsdom';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { fuzzing } from '../protocol/testing/fuzz.js';
import { resolveSpec, specs } from '../catalog/index.js';
import { DEFAULT_SYNTAX, domValue, parseText, propertyValue, Source } from './index.js';

const textOf = (text) => parseText({ source: new Source('a.zul', text), offset: 0, text }, DEFAULT_SYNTAX);

function fill(text, x) {
  const html = textOf(text);
  return JSDOM.fragment(propertyValue(resolveSpec(specs.html), 'content', html, { get: () => x }));
}

test('in <html>, a value stays text in every place', () => {
  const html = `1 < 2 <b title="\${x}" lang=-\${x} onclick="'\${x}'">it's \${x}</b><script>"\${x}"</script>`;
  const values = fc.string({ unit: fc.constantFrom(...'\'"`\\\n<>&=/; a', '</script>') });
  const property = fc.property(values, (x) => {
    const [bold, script, ...others] = fill(html, x).children;
    expect([others, bold.children.length, bold.attributes.length]).toEqual([[], 0, 3]);
    expect([bold.title, bold.lang, bold.textContent]).toEqual([x, `-${x}`, `it's ${x}`]);
    expect([bold.getAttribute('onclick'), script.textContent].map((code) => runInNewContext(code))).toEqual([
      x,
      x,
    ]);
  });
  fc.assert(property, fuzzing(100, 13));
});

test('in <html>, a value is no script URL', () => {
  const address = (html, x) => fill(html, x).firstChild.getAttribute('href');
  expect(address('<a href="${x}">', 'https://example.com/?a=1&b')).toBe('https://example.com/?a=1&b');
  expect(address('<a href="java${x}">', 'script:f()')).toBe('javascript%3Af()');
  expect(() => address('<a href="${x}">', ' JavaScript:f()')).toThrow('is refused');
});

test.each(['onclick', ' onclick', 'ononclick', 'o nclick'])('in <html>, %j names no handler', (name) => {
  expect(fill('<b ${x}="f">', name).firstChild.getAttributeNames()).toEqual(['click']);
});

test.each([
  ['color: ${x}', 'red; position: fixed', 'color: red\\3b  position: fixed'],
  ['color: ${x}', 'red;', 'color: red;'],
  ['font-family: ${x}, serif', "'Open Sans'", "font-family: 'Open Sans', serif"],
  ['top: 0; ${x}', 'left: 0; right: 0', 'top: 0; left: 0; right: 0'],
  ['${x}', 'left: 0; right: 0', 'left: 0; right: 0'],
])('the style %s takes %j', (text, x, expected) => {
  const [style, variables] = [textOf(text), { get: () => x }];
  expect(propertyValue(resolveSpec(specs.window), 'contentStyle', style, variables)).toBe(expected);
  expect(domValue('style', style, variables)).toBe(expected);
});
