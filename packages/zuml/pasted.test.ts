import { expect, test } from 'vitest';
import { parseBundle, parsePage, Source } from './index.js';

const parse = (text) => parsePage(new Source('a.zul', text));

test.each([
  ['<button\u00a0label="x"/>', '1:8', 'a no-break space (U+00A0)'],
  ['<button id="a"\u202flabel="x"/>', '1:15', 'a narrow no-break space (U+202F)'],
  ['<button label=\u2003"x"/>', '1:15', 'a special space (U+2003)'],
  ['<button label="x"/\u200b>', '1:19', 'a zero-width space (U+200B)'],
  ['<button\u200d label="x"/>', '1:8', 'an invisible character (U+200D)'],
  ['<button\ufeff label="x"/>', '1:8', 'a byte-order mark (U+FEFF)'],
  ['<div></div\u00a0>', '1:11', 'a no-break space (U+00A0)'],
  ['<div></div\u200c>', '1:11', 'an invisible character (U+200C)'],
  ['<?page\u00a0title="x"?><div/>', '1:7', 'a no-break space (U+00A0)'],
  ['<butt\u043en/>', '1:6', 'a Cyrillic letter (U+043E)'],
  ['<button label\uff1d"x"/>', '1:14', 'a full-width character (U+FF1D)'],
])('in %j, the character at %s is named: %s', (text, place, name) => {
  expect(() => parse(text)).toThrow(`a.zul:${place}: `);
  expect(() => parse(text)).toThrow(name);
});

test.each(['\u00a0\u00a0', ' \u3000', '\u200b', '\u2800'])(
  '%j as indentation makes a warning, and no label',
  (space) => {
    const { children, warnings } = parse(`<div>\n${space}<a/>\n</div>`);
    expect(children[0].children.map(({ kind }) => kind)).toEqual(['element']);
    expect(warnings.map(({ message }) => message)).toEqual([
      expect.stringMatching(/^a.zul:2:\d: Here is .*U\+/),
    ]);
  },
);

test.each(['<div>\u00a0</div>', '<div>\n&nbsp;\n</div>', '<div>\n\u00a0a\n</div>'])(
  '%j keeps its text',
  (text) => {
    const { children, warnings } = parse(text);
    expect([children[0].children[0].value.pattern.includes('\u00a0'), warnings]).toEqual([true, []]);
  },
);

test.each([
  ['<?import com.foo.Bar?>', 'Use an import statement'],
  ['<?import com.foo.*?>', 'Use an import statement'],
  ['<?pgae x?>', 'Did you mean <?page?>'],
  ['<?page x?>', 'expected name="value"'],
])('%s is explained', (directive, advice) => expect(() => parse(`${directive}<div/>`)).toThrow(advice));

// The expected entries are those of Java 17's Properties.load.
test.each([
  ['greet=Hello\\ \nsave=Save', { greet: 'Hello ', save: 'Save' }],
  ['a=\\ \r\nb=1\\\t\nc=2', { a: ' ', b: '1\t', c: '2' }],
  ['a=x\\\n  y\\ \nb=1', { a: 'xy ', b: '1' }],
  ['a=x\\\\\\ \nb=1', { a: 'x\\ ', b: '1' }],
  ['a\\ \nb=1', { 'a ': '', b: '1' }],
])('the bundle %j keeps its escaped spaces', (text, entries) => {
  expect(Object.fromEntries(parseBundle(new Source('a', text)))).toEqual(entries);
});
