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

test.each([
  [true, '<label context="menu, position=after_start"/>'],
  [true, '<label id="l"/><zscript>l.setPopup(menu)</zscript>'],
  [true, '<label tooltip="other"/>'],
  [true, '<zscript>menu.open(0, 0)</zscript>'],
  [false, ''],
  [false, '<label context="menu" visible="false"/>'],
])(
  'a popup inside what is hidden is heard only if it can be opened: %s with %s',
  async (hasListenerAnywhere, opener) => {
    const tab = await openMarkup(`<div visible="false">
    <menupopup id="menu">${ITEM}<menuitem popup="other"/></menupopup>
    <popup id="other"><label context="menu"/></popup></div><label id="out"/>${opener}`);
    await tab.send(['menu', 'onOpen', { open: true }]);
    expect(await tab.click('item')).toEqual(hasListenerAnywhere ? shows('heard') : []);
  },
);

test('a popup that the user had open does not outlast the hiding of what holds it', async () => {
  const tab = await openMarkup(`<div id="box" context="menu" onClick="self.visible = false">
    <menupopup id="menu">${ITEM}</menupopup></div><label id="out"/>`);
  await tab.send(['menu', 'onOpen', { open: true }], ['box', 'onClick'], ['item', 'onClick']);
  expect(tab.logs).toMatchObject([{ message: expect.stringContaining('hidden') }]);
});

test('a dropdown may close after its item has disabled the button, but not open again', async () => {
  const tab = await openMarkup(`<combobutton id="c" open="true"><menupopup>
    <menuitem id="item" onClick="c.setDisabled(true)"/></menupopup></combobutton>`);
  await tab.send(['item', 'onClick']);
  expect(await tab.send(['c', 'onOpen', { open: false }])).toEqual([]);
  expect(await tab.send(['c', 'onOpen', { open: true }])).toEqual([['setAttr', '$c', 'open', false]]);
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
