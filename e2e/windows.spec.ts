import { readFileSync } from 'node:fs';
import { accessibilityProblems, expect, idle, test } from './support/test.js';

const out = '<label id="out"/>';
const logs = (text) => `'out.setValue(out.getValue() + ${text} + ";")'`;
const named = (page, name) => page.getByRole('button', { name, exact: true });
const idAt = (page, x, y) =>
  page.evaluate((point) => zk.$(document.elementFromPoint(...point))?.getTopWidget()?.id, [x, y]);

async function dragBy(page, [x, y], dx, dy) {
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + dx, y + dy, { steps: 2 });
  await page.mouse.up();
}

test('the focus enters a modal window, stays in it, and returns from each of two @core', async ({
  page,
  zul,
  $,
}) => {
  await zul(`<textbox ca:aria-label="Outside"/><button id="open" label="Open" onClick="w.doModal()"/>
    <window id="w" title="Edit" visible="false" closable="true"><textbox id="name" ca:aria-label="Name"/>
    <button id="ask" label="Ask" onClick='Messagebox.show("Sure?")'/></window>`);
  await $('$open').press('Enter');
  await expect($('$name')).toBeFocused();
  for (const next of [$('$ask'), named(page, 'Close'), $('$name')]) {
    await page.keyboard.press('Tab');
    await expect(next).toBeFocused();
  }
  await page.keyboard.press('Shift+Tab');
  await page.keyboard.press('Shift+Tab');
  await page.keyboard.press('Enter');
  await expect($('$btn1')).toBeFocused();
  expect(await accessibilityProblems(page)).toEqual([]);
  expect(await page.evaluate(() => zk.$('$name').focus())).toBe(false);
  await page.keyboard.press('Escape');
  await expect($('$ask')).toBeFocused();
  expect(await page.evaluate(() => zk.currentModal.id)).toBe('w');
  await page.keyboard.press('Escape');
  await expect($('$open')).toBeFocused();
  await expect(page.locator('[inert], .z-modal-mask')).toHaveCount(0);
});

test('a shared context menu and a notice work above a modal window; what is added beneath does not', async ({
  page,
  zul,
  $,
}) => {
  await zul(`<div id="page">${out}<button id="under" label="Under"/>
    <menupopup id="menu"><menuitem label="Copy" onClick='page.appendChild(new Button({id: "late"})); Clients.showNotification("Copied", true)'/></menupopup>
    <window title="Edit" mode="modal"><label id="text" value="Text" context="menu"/></window></div>`);
  await $('$text').click({ button: 'right' });
  expect(await page.evaluate(() => zk.$('$under').focus())).toBe(false);
  await page.getByRole('menuitem').click();
  await page.locator('.z-notice-close').click();
  await expect(page.getByText('Copied')).toBeHidden();
  expect(await page.evaluate(() => zk.$('$late').focus())).toBe(false);
});

test('the order of windows and the focus outlast redraws', async ({ page, zul, $ }) => {
  const floating = (id, left) =>
    `<window id="${id}" title="${id}" mode="overlapped" left="${left}px" top="100px" width="300px" height="200px"><textbox id="${id}t" onOK="all.invalidate()"/></window>`;
  await zul(`<div id="all">${floating('a', 100)}${floating('b', 350)}</div>`);
  expect(await idAt(page, 370, 200)).toBe('b');
  await $('$at').click();
  expect(await idAt(page, 370, 200)).toBe('a');
  await page.evaluate(() => void zk.$('$b').rerender());
  expect(await idAt(page, 370, 200)).toBe('a');
  await page.keyboard.press('Enter');
  await idle(page);
  expect(await idAt(page, 370, 200)).toBe('a');
  await expect($('$at')).toBeFocused();
});

test('a window is resized by an edge and by keys, down to its least size, and Escape undoes a drag', async ({
  page,
  zul,
  $,
}) => {
  await zul(`<window id="w" title="W" mode="overlapped" sizable="true" left="100px" top="100px" width="300px" height="200px"
    onSize=${logs('[self.getLeft(), self.getWidth(), event.getHeight()]')}/>${out}`);
  await dragBy(page, [102, 200], 250, 0);
  await $('$w .z-window-header').press('Shift+ArrowDown');
  await page.keyboard.press('ArrowUp');
  await expect($('$out')).toHaveText('200px,200px,200px;200px,200px,210px;');
  await page.mouse.move(300, 110);
  await page.mouse.down();
  await page.mouse.move(500, 400);
  await page.keyboard.press('Escape');
  expect(await $('$w').boundingBox()).toEqual({ x: 200, y: 90, width: 200, height: 210 });
});

test('position places a window until the user moves it', async ({ page, mount, $ }) => {
  const size = { widget: 'window', mode: 'overlapped', title: 'T', width: 200, height: 100 };
  await page.setViewportSize({ width: 800, height: 600 });
  await mount([
    { ...size, id: 'corner', position: 'right,bottom' },
    { ...size, id: 'middle', position: 'center' },
    {
      widget: 'div',
      style: 'position: absolute; left: 40px; top: 50px',
      children: [
        { ...size, id: 'inner', position: 'parent', left: 5, top: 6 },
        { ...size, id: 'plain' },
      ],
    },
  ]);
  for (const [id, x, y] of [
    ['corner', 600, 500],
    ['middle', 300, 250],
    ['inner', 45, 56],
    ['plain', 40, 50],
  ])
    expect(await $(`$${id}`).boundingBox()).toMatchObject({ x, y });
  await dragBy(page, [400, 270], 30, -268);
  expect(await $('$middle').boundingBox()).toMatchObject({ x: 330, y: 0 });
  await page.evaluate(() => zk.$('$middle').repos());
  expect(await $('$middle').boundingBox()).toMatchObject({ x: 300, y: 250 });
  await page.evaluate(() => void zk.$('$inner').parent.setStyle('position: absolute; left: 90px; top: 50px'));
  await expect.poll(() => $('$inner').boundingBox()).toMatchObject({ x: 95, y: 56 });
});

test('a drop names what was dragged; a finger scrolls unless it rests first @chromium', async ({
  page,
  context,
  mount,
  site,
  $,
}) => {
  const items = Array.from({ length: 20 }, (_, index) => ({
    widget: 'div',
    id: `i${index}`,
    draggable: 'item',
    height: 50,
    children: ['Item'],
  }));
  await mount([
    { widget: 'div', id: 'bin', droppable: 'item', on: ['onDrop'], height: 100 },
    { widget: 'div', id: 'list', height: 300, style: 'overflow: auto', children: items },
  ]);
  const session = await context.newCDPSession(page);
  await session.send('Emulation.setTouchEmulationEnabled', { enabled: true });
  let timestamp = Date.now() / 1000;
  async function swipe(rest) {
    const touch = (type, y, seconds = 0.02) =>
      session.send('Input.dispatchTouchEvent', {
        type,
        touchPoints: y ? [{ x: 100, y }] : [],
        timestamp: (timestamp += seconds),
      });
    await touch('touchStart', 230);
    await touch('touchMove', 200, rest);
    for (const y of [150, 100, 50]) await touch('touchMove', y);
    await touch('touchEnd');
  }
  await swipe(0.4);
  await expect.poll(() => site.requests.length).toBe(1);
  expect(site.requests[0].events[0]).toMatchObject({
    name: 'onDrop',
    data: { dragged: await $('$i2').getAttribute('id') },
  });
  expect(await $('$list').evaluate((node) => node.scrollTop)).toBe(0);
  await swipe(0.02);
  await expect.poll(() => $('$list').evaluate((node) => node.scrollTop)).toBeGreaterThan(0);
  expect(site.requests).toHaveLength(1);
});

test('a detached widget stays, dead, until its effect has ended', async ({ page, mount }) => {
  await mount({ widget: 'div', id: 'note', action: 'hide: slideUp({duration: 60000})', children: ['Saved'] });
  await page.evaluate(() => zk.$('$note').detach());
  await expect(page.locator('[inert]:not([id])')).toHaveText('Saved');
  await page.evaluate(() => document.getAnimations().forEach((animation) => animation.finish()));
  await expect(page.getByText('Saved')).toHaveCount(0);
});

test('the focus returns to a button that disabled itself, through two dialogs in turn', async ({
  page,
  zul,
  $,
}) => {
  await zul(`<button id="go" label="Go" autodisable="self"
    onClick='await Messagebox.show("Sure?", "Ask", Messagebox.YES); await Messagebox.show("Done")'/>`);
  await $('$go').press('Enter');
  for (const button of ['$btn16', '$btn1']) {
    await expect($(button)).toBeFocused();
    await page.keyboard.press('Enter');
  }
  await expect($('$go')).toBeFocused();
});

test("the manual's first window opens again after Escape", async ({ page, zul }) => {
  await zul(/```xml\n([^]*?)```/.exec(readFileSync('docs/widgets/windows.md', 'utf8'))[1]);
  for (let round = 0; round < 2; round++) {
    await page.getByRole('button', { name: 'Edit' }).click();
    await expect(page.getByRole('dialog')).toBeVisible();
    await page.keyboard.press('Escape');
    await expect(page.getByRole('dialog')).toBeHidden();
    await expect(page.getByText('Edited')).toBeVisible();
  }
});
