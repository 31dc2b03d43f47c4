import { accessibilityProblems, expect, idle, test } from './support/test.js';

const log = (text) => `out.setValue(out.getValue() + ${text} + ";")`;
const OUT = '<div><label id="out"/></div>';
const item = (label, more = '') =>
  `<menuitem id="${label}" label="${label}" onClick='${log('self.getLabel()')}' ${more}/>`;
const BAR = `<button id="before" label="before"/>
  <menubar>
    <menu id="File" label="File"><menupopup>
      ${item('New')}${item('Off', 'disabled="true"')}<menuseparator/>
      <menu id="Recent" label="Recent"><menupopup>${item('one')}${item('two')}</menupopup></menu>
      ${item('Quit')}
    </menupopup></menu>
    <menuseparator/>
    <menu id="View" label="View"><menupopup>
      <menuitem id="Wrap" label="Wrap" autocheck="true" onCheck='${log('self.isChecked()')}'/>
    </menupopup></menu>
    ${item('Help')}
  </menubar>
  <button id="after" label="after"/>${OUT}`;

const focusedId = (page) => page.evaluate(() => zk.$(document.activeElement)?.id);

/** Presses each key, and gives the ids of the widgets that had the focus after each. */
async function walk(page, keys) {
  const ids = [];
  for (const key of keys.split(' ')) {
    await page.keyboard.press(key);
    ids.push(await focusedId(page));
  }
  return ids.join(' ');
}

test('a menubar is one tab stop, and keys reach all of it @core', async ({ zul, page, $ }) => {
  await zul(BAR);
  expect(await walk(page, 'Tab Tab ArrowLeft Tab Shift+Tab Shift+Tab Tab Home')).toBe(
    'before File Help after Help before Help File',
  );
  expect(await walk(page, 'ArrowDown ArrowDown ArrowRight t')).toBe('New Recent one two');
  expect(await accessibilityProblems(page)).toEqual([]);
  expect(await walk(page, 'ArrowLeft Enter Escape End ArrowRight Space')).toBe(
    'Recent one Recent Quit Wrap View',
  );
  expect(await walk(page, 'ArrowLeft ArrowUp Enter Enter Tab')).toBe('File Quit File New after');
  await expect($('$out')).toHaveText('true;Quit;');
  await expect(page.locator(':popover-open')).toHaveCount(0);
});

test('the mouse moves between menus, and right to left they are mirrored', async ({ zul, page, $ }) => {
  await zul(`<div ca:dir="rtl">${BAR}</div>`);
  await $('$View').click();
  await $('$File').click();
  await expect($('$Wrap')).toBeHidden();
  await $('$Recent').hover();
  const [recent, one] = [await $('$Recent').boundingBox(), await $('$one').boundingBox()];
  expect(one.x + one.width).toBeLessThanOrEqual(recent.x);
  expect(await walk(page, 'ArrowLeft ArrowRight')).toBe('one Recent');
  await $('$Off').click({ force: true });
  await $('$Quit').click();
  await expect($('$out')).toHaveText('Quit;');
});

test('autodrop follows the mouse and leaves the focus alone', async ({ zul, page, $ }) => {
  await zul(BAR.replace('<menubar>', '<menubar autodrop="true">'));
  await $('$before').focus();
  await $('$View').hover();
  await expect($('$Wrap')).toBeVisible();
  expect(await focusedId(page)).toBe('before');
  await page.mouse.move(600, 500);
  await expect($('$Wrap')).toBeHidden();
});

test('a context menu opens by the right button and by keys, and returns the focus @chromium', async ({
  zul,
  page,
  $,
}) => {
  await zul(`<div context="menu"><textbox id="field"/></div>${OUT}
    <menupopup id="menu" onOpen='if (event.isOpen()) ${log('event.getReference().spec.tag')}'>${item('Cut')}</menupopup>`);
  await $('$field').click({ button: 'right', position: { x: 30, y: 10 } });
  const [field, menu] = [await $('$field').boundingBox(), await $('$menu').boundingBox()];
  expect(Math.hypot(menu.x - field.x - 30, menu.y - field.y - 10)).toBeLessThan(3);
  expect(await walk(page, 'Escape Shift+F10 Escape ContextMenu Enter')).toBe('field Cut field Cut field');
  await expect($('$out')).toHaveText('div;div;div;Cut;');
});

test('a tooltip comes with the focus, can be hovered, and goes on Escape', async ({ zul, page, $ }) => {
  await zul('<button id="b" label="b" tooltip="tip, end_center, delay=0"/><popup id="tip">Saves it</popup>');
  await page.keyboard.press('Tab');
  await expect($('$b')).toHaveAccessibleDescription('Saves it');
  await page.keyboard.press('Escape');
  await expect($('$tip')).toBeHidden();
  await page.mouse.move(500, 500);
  await page.clock.install();
  await $('$b').hover();
  await page.getByRole('tooltip').hover();
  await page.clock.runFor(2000);
  await expect($('$tip')).toBeVisible();
  await page.mouse.move(500, 500);
  await expect($('$tip')).toBeHidden();
});

test('a popup escapes a clipped modal window, and goes with its owner', async ({ zul, page, $ }) => {
  await zul(`<div><menupopup id="shared">${item('Shared')}</menupopup></div>${OUT}
    <window id="w" mode="highlighted" width="200px" height="90px" contentStyle="overflow:hidden">
      <button id="b" label="b" popup="shared, after_start"/>
      <combobutton id="c" label="c"><popup id="own" height="200px">own</popup></combobutton>
    </window>`);
  await $('$b').click();
  await $('$Shared').click();
  await expect($('$out')).toHaveText('Shared;');
  await $('$c').getByRole('button', { name: 'More' }).click();
  await $('$own').click({ position: { x: 10, y: 190 } });
  await page.evaluate(() => zk.$('$w').detach());
  await expect(page.locator(':popover-open')).toHaveCount(0);
});

test('a long menu flips, keeps to the screen, and follows its anchor', async ({ zul, page, $ }) => {
  await zul(`<div id="room" height="600px"/><button id="b" label="b" popup="menu, after_start"/>
    <menupopup id="menu">${'<menuitem label="item"/>'.repeat(40)}</menupopup>`);
  await $('$b').click();
  const gap = async () => {
    const [button, menu] = [await $('$b').boundingBox(), await $('$menu').boundingBox()];
    return [menu.y >= 0, Math.abs(button.y - menu.y - menu.height) < 1];
  };
  expect(await gap()).toEqual([true, true]);
  await page.evaluate(() => void zk.$('$room').setHeight('500px'));
  await expect.poll(gap).toEqual([true, true]);
  // This neither scrolls nor resizes anything.
  await page.evaluate(() => void zk.$('$b').setStyle('translate: 0 -40px'));
  await expect.poll(gap).toEqual([true, true]);
});

test('the server opens and closes popups, also one in a closed box', async ({ zul, $ }) => {
  await zul(`<button id="at" label="at" onClick='pop.open(200, 100)'/>
    <button id="tie" label="tie" onClick='at.setContext(pop); pop.open(self, "after_start")'/>${OUT}
    <groupbox open="false"><popup id="pop">
      <button id="done" label="done" onClick='${log('pop.isVisible()')}; pop.close()'/>
    </popup></groupbox>`);
  await $('$at').click();
  await expect.poll(() => $('$pop').boundingBox()).toMatchObject({ x: 200, y: 100 });
  await $('$done').click();
  await expect($('$pop')).toBeHidden();
  await $('$tie').click();
  await $('$done').click();
  await expect($('$pop')).toBeHidden();
  await $('$at').click({ button: 'right' });
  await $('$done').click();
  await expect($('$out')).toHaveText('true;true;true;');
});

test('a toolbar puts what does not fit into a popup, and takes it back', async ({ zul, page, $ }) => {
  const buttons = [...'abcd'].map(
    (id) => `<toolbarbutton id="${id}" label="${id}" width="80px" onClick='${log('self.getId()')}'/>`,
  );
  await zul(`<toolbar id="bar" width="240px" overflowPopup="true">${buttons.join('')}</toolbar>${OUT}`);
  await expect($('$c')).toBeHidden();
  expect(await walk(page, 'Tab ArrowRight ArrowRight Enter ArrowDown ArrowDown Enter')).toBe(
    'a b bar bar c d d',
  );
  expect(await accessibilityProblems(page)).toEqual([]);
  expect(await walk(page, 'Escape')).toBe('bar');
  await expect($('$out')).toHaveText('d;');
  await page.evaluate(() => void zk.$('$bar').setWidth('400px'));
  await expect($('$d')).toBeVisible();
  await expect(page.getByRole('button', { name: 'More' })).toBeHidden();
});

test('a menu item uploads, and one follows its link', async ({ zul, page, $ }) => {
  await zul(
    `<menubar><menu id="m" label="m"><menupopup>
      <menuitem id="up" label="up" upload="true" onUpload='${log('event.getMedia().getName()')}'/>
      <menuitem id="link" label="link" href="#there" autodisable="self"/>
    </menupopup></menu></menubar>${OUT}`,
  );
  await $('$m').click();
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), $('$up').click()]);
  await chooser.setFiles({ name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('a') });
  await expect($('$out')).toHaveText('a.txt;');
  await walk(page, 'ArrowUp Enter');
  await expect(page).toHaveURL(/#there$/);
});

test.describe('on a touch screen', () => {
  test.use({ hasTouch: true, viewport: { width: 360, height: 640 } });

  test('one tap is one event @chromium', async ({ zul, page, $ }) => {
    await zul(BAR);
    for (const id of ['File', 'Recent', 'two', 'Help']) await $(`$${id}`).tap();
    await idle(page);
    await expect($('$out')).toHaveText('two;Help;');
  });

  test('a long press opens the context menu, and is no click @chromium', async ({ zul, page, $ }) => {
    await zul(`<button id="b" label="b" context="menu" onClick='${log('"click"')}'/>${OUT}
      <menupopup id="menu">${item('Cut')}</menupopup>`);
    const { x, y } = await $('$b').boundingBox();
    const device = await page.context().newCDPSession(page);
    await device.send('Input.dispatchTouchEvent', {
      type: 'touchStart',
      touchPoints: [{ x: x + 9, y: y + 9 }],
    });
    await expect($('$Cut')).toBeVisible();
    await device.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    await $('$Cut').tap();
    await expect($('$out')).toHaveText('Cut;');
  });
});

test('a context menu that lies in a hidden container opens, and the server hears it', async ({ zul, $ }) => {
  await zul(`<label id="it" value="it" context="menu"/>
    <div visible="false"><menupopup id="menu">${item('Copy')}</menupopup></div>${OUT}`);
  await $('$it').click({ button: 'right' });
  await $('$Copy').click();
  await expect($('$out')).toHaveText('Copy;');
});
