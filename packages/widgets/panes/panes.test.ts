import { expect, test } from 'vitest';
import { mounted, press } from '../testing/page.js';
import { Splitlayout } from './index.js';

const card = (id) => ({ widget: 'div', id, children: [{ widget: 'textbox', id: `${id}Box` }] });

test('a card layout shows one child, and the focus follows it', () => {
  const { $ } = mounted({ widget: 'cardlayout', id: 'cards', children: ['a', 'b', 'c'].map(card) });
  const shown = () => ['a', 'b', 'c'].filter((id) => $(id)?.isRealVisible());
  $('aBox').focus();
  expect([$('cards').previous(), $('cards').next(), shown()]).toEqual([false, true, ['b']]);
  expect(document.activeElement).toBe($('bBox').$n());
  $('cards').$n().focus();
  press('ArrowRight');
  expect(shown()).toEqual(['c']);
  $('cards').setSelectedIndex(0);
  $('a').detach();
  expect(shown()).toEqual(['b']);
});

test('wrong sizes and a third pane are refused by name', () => {
  const { $ } = mounted({ widget: 'splitlayout', id: 'split', children: ['a', 'b'].map(card) });
  expect(() => $('split').setWidths('wide')).toThrow(/widths.*"wide"/);
  expect(() => $('split').appendChild(new Splitlayout())).toThrow('takes two children');
  expect(() => mounted({ widget: 'rowlayout', spacing: '1/0' })).toThrow(/spacing.*"1\/0"/);
});
