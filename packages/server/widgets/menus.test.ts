import { expect, test } from 'vitest';
import { openMarkup, shows } from '../testing/markup.js';

const ITEM = `<menuitem id="item" onClick='out.setValue("heard")'/>`;
const MODAL = '<label id="out"/><window mode="highlighted"/>';

test('a context menu works above a modal window, and a menubar beneath it does not', async () => {
  const shared = await openMarkup(`<menupopup>${ITEM}</menupopup>${MODAL}`);
  expect(await shared.send(['item', 'onClick'])).toEqual(shows('heard'));
  const bar = await openMarkup(`<menubar><menu><menupopup>${ITEM}</menupopup></menu></menubar>${MODAL}`);
  await bar.send(['item', 'onClick']);
  expect(bar.logs[0].message).toContain('under a modal');
});

test('a dropdown may close after its item has disabled the button, but not open again', async () => {
  const tab = await openMarkup(`<combobutton id="c" open="true"><menupopup>
    <menuitem id="item" onClick="c.setDisabled(true)"/></menupopup></combobutton>`);
  await tab.send(['item', 'onClick']);
  expect(await tab.send(['c', 'onOpen', { open: false }])).toEqual([]);
  await tab.send(['c', 'onOpen', { open: true }]);
  expect(tab.logs.map(({ message }) => message)).toEqual([expect.stringContaining('disabled')]);
});

test.each(['<menubar><menuitem id="it"/></menubar>', '<toolbarbutton id="it"/>'])(
  'what a user cannot check stays unchecked: %s',
  async (markup) => {
    const tab = await openMarkup(markup);
    expect(await tab.send(['it', 'onCheck', { checked: true }])).toEqual([
      ['setAttr', '$it', 'checked', false],
    ]);
  },
);

test('setters take a popup and its settings', async () => {
  const tab = await openMarkup(`<popup id="p"/><label id="l"/>
    <zscript>p.setUuid("own"); l.setTooltipAttributes(p, "end_center", null, null, 0)</zscript>`);
  expect(tab.mount.roots[1].tooltip).toBe('uuid(own), position=end_center, delay=0');
});
