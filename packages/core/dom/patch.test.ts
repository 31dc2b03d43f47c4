import fc from 'fast-check';
import { expect, test } from 'vitest';
import { mounted } from '../../widgets/testing/page.js';
import { html } from './markup.js';
import { parse } from './parse.js';
import { patch } from './patch.js';

test('a patched text is what parsing the new markup gives', () => {
  const text = fc.string({ unit: fc.constantFrom(...'ab <>&"\'\r\n\0'), maxLength: 4 });
  const markup = fc.tuple(fc.constantFrom('', 'a>b'), text);
  const draw = ([title, content]) => html`<span title="${title}">${content}</span>`.text;
  const check = (before, after) => {
    const live = parse(draw(before)).firstChild;
    expect(patch(live, draw(before), draw(after))).toBe(true);
    expect(live.outerHTML).toBe(parse(draw(after)).firstChild.outerHTML);
  };
  fc.assert(fc.property(markup, markup, check), { seed: 1, numRuns: 300 });
});

test('a new text keeps what other code added, and replaces what it rewrote', () => {
  const label = mounted({ widget: 'label', id: 'name', value: 'one' }).$('name');
  label.$n().append(document.createElement('b'));
  label.setValue('two');
  expect(label.$n().innerHTML).toBe('two<b></b>');
  label.$n().innerHTML = '<i>other</i>';
  label.setValue('three');
  expect(label.$n().innerHTML).toBe('three');
});

test.each(['tr', 'td', 'TH', 'tbody', 'thead', 'tfoot', 'caption', 'colgroup', 'col', 'div'])(
  'a lone <%s> survives parsing',
  (tag) => expect(parse(`<${tag}>`).firstChild.localName).toBe(tag.toLowerCase()),
);
