import fc from 'fast-check';
import { JSDOM } from 'jsdom';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { fuzzing } from '../protocol/testing/fuzz.js';
import { resolveSpec, specs } from '../catalog/index.js';
import { DEFAULT_SYNTAX, parseText, propertyValue, Source } from './index.js';

function fill(text, x) {
  const html = parseText({ source: new Source('a.zul', text), offset: 0, text }, DEFAULT_SYNTAX);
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
