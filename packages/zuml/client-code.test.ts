import fc from 'fast-check';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { fuzzing } from '../protocol/testing/fuzz.js';
import { DEFAULT_SYNTAX, fillCode, parseText, Source } from './index.js';

const fill = (text, x) =>
  fillCode(parseText({ source: new Source('a.zul', text), offset: 0, text }, DEFAULT_SYNTAX), {
    get: () => x,
  });

function run(text, x) {
  const { source, parameters, args } = fill(text, x);
  return runInNewContext(`(${parameters}) => (${source}\n)`)(...args);
}

test.each([
  ['${x} + 1', 2, 3],
  ['${x} + 1', '2', 3],
  ['${x}', 'alert(1)', 'alert(1)'],
  ['${x}.a', '{"a": [1]}', [1]],
  ["'[${x}]'", null, '[]'],
  ['"it\'s ${x}".length', 'a', 6],
  ["{'k${x}': 1}", 2, { k2: 1 }],
  ["true ? '${x}' : 'b'", 'a', 'a'],
  ['`${x} \\${1 + 1}`', 'a', 'a 2'],
  ["/* it's ${x} */ ${x}", 1, 1],
  ["/'/.test('${x}')", "'", true],
  ['8 / ${x} / 2', 2, 2],
])('%s with %j', (text, x, expected) => expect(run(text, x)).toEqual(expected));

test.each(['name${x}()', 'this.${x}', '${x}px', '/${x}/.test(a)'])('%s is refused', (text) => {
  expect(() => fill(text, 1)).toThrow('an expression is a value');
});

test('no value changes the code or breaks out of its quotes', () => {
  const text = `['\${x}', "\${x}", \`\${x}\`]`;
  const values = fc.string({ unit: fc.constantFrom(...'\'"`\\\n${}<>/;a') });
  fc.assert(
    fc.property(values, (x) => {
      expect(fill(text, x).source).toBe(fill(text, '').source);
      expect(run(text, x)).toEqual([x, x, x]);
    }),
    fuzzing(100, 5),
  );
});
