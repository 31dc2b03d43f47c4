import { accessibilityProblems, expect, test } from './support/test.js';

const PHONE = { width: 360, height: 640 };

const fitsWindow = (locator) =>
  locator.evaluate((node) => {
    const { left, right, top, bottom } = node.getBoundingClientRect();
    return left >= 0 && top >= 0 && right <= innerWidth && bottom <= innerHeight;
  });

test("a shell's side bar is a drawer on a phone, and a choice in it reaches the server", async ({
  page,
  zul,
  $,
}) => {
  await zul(`<appshell title="Shop">
    <appsidebar>
      <navbar id="pages" orient="vertical" onSelect="shown.value = self.selectedItem.label">
        <navitem label="Home" selected="true"/>
        <nav label="Sales"><navitem label="Orders"/></nav>
      </navbar>
    </appsidebar>
    <label id="shown" value="Home"/>
  </appshell>`);
  const menu = page.getByRole('button', { name: 'Menu' });
  await expect($('$pages')).toBeVisible();
  await expect(menu).toBeHidden();
  await page.setViewportSize(PHONE);
  await expect($('$pages')).toBeHidden();
  await menu.press('Enter');
  await page.keyboard.press('Tab');
  for (const key of ['ArrowDown', 'Enter', 'ArrowDown']) await page.keyboard.press(key);
  expect(await accessibilityProblems(page)).toEqual([]);
  await page.keyboard.press('Enter');
  await expect(page.getByRole('main')).toHaveText('Orders');
  await expect($('$pages')).toBeHidden();
  await expect(menu).toBeFocused();
});

test("a row's nav drops down, and closes on a choice and on Escape", async ({ page, zul }) => {
  await zul('<navbar><navitem label="Home"/><nav label="Sales"><navitem label="Orders"/></nav></navbar>');
  const [sales, orders] = ['Sales', 'Orders'].map((name) => page.getByRole('button', { name }));
  await sales.click();
  await expect(orders).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(sales).toHaveAttribute('aria-expanded', 'false');
  await sales.click();
  await orders.click();
  await expect(orders).toBeHidden();
  await expect(page.locator('[aria-current=page]')).toHaveText(/Orders/);
});

test('a drawer takes the focus, closes by its mask and by Escape, and gives the focus back', async ({
  page,
  zul,
  $,
}) => {
  await zul(`<button id="opener" label="Open" onClick="side.open()"/><label id="log"/>
    <drawer id="side" title="Filters" onOpen="log.value += self.visible"><textbox id="name"/></drawer>`);
  for (const close of [() => page.mouse.click(20, 300), () => page.keyboard.press('Escape')]) {
    await $('$opener').click();
    await expect($('$name')).toBeFocused();
    await close();
    await expect(page.getByRole('dialog', { name: 'Filters' })).toBeHidden();
    await expect($('$opener')).toBeFocused();
  }
  await expect($('$log')).toHaveText('falsefalse');
});

test('a long dialog, its popups and toasts fit a phone, and the footer stays in sight', async ({
  page,
  zul,
  $,
}) => {
  await page.setViewportSize(PHONE);
  await zul(`<window id="dialog" title="Order" mode="modal" width="700px">
    <formlayout columns="2">
      <formfield label="Day" hint="Weekdays only."><datebox id="day" constraint="no empty"/></formfield>
      <formfield label="Line \${each}" forEach="1,2,3,4,5,6,7,8,9"><textbox/></formfield>
    </formlayout>
    <buttonbar>
      <button id="save" label="Save" onClick="Toast.show('One', 'error', 'bottom_right'); Toast.show('Two', 'error', 'bottom_right'); day.value"/>
    </buttonbar>
  </window>`);
  expect([await fitsWindow($('$dialog')), await fitsWindow($('$save'))]).toEqual([true, true]);
  await page.getByRole('button', { name: 'Choose date' }).click();
  expect(await fitsWindow(page.locator('.z-floating:popover-open'))).toBe(true);
  await page.keyboard.press('Escape');
  await $('$save').click();
  await expect(
    page.getByRole('textbox', { name: 'Day' }).or(page.getByRole('combobox', { name: 'Day' })),
  ).toHaveAccessibleDescription('Enter a value. Weekdays only.');
  const [one, two] = await Promise.all(['One', 'Two'].map((text) => page.getByText(text).boundingBox()));
  expect(one.y + one.height).toBeLessThan(two.y);
  expect(await fitsWindow(page.locator('.z-notices'))).toBe(true);
});

test('layouts give the sizes that they are asked for, and a split keeps to its limits', async ({
  page,
  mount,
  $,
}) => {
  const child = (widget, id, more) => ({ widget, id, children: [id], ...more });
  await mount([
    {
      widget: 'rowlayout',
      width: '700px',
      ncols: 4,
      spacing: '1/1',
      children: [child('rowchildren', 'row', { colspan: 2, offset: 1 })],
    },
    {
      widget: 'columnlayout',
      width: '632px',
      children: [
        child('columnchildren', 'fixed', { width: '200px' }),
        child('columnchildren', 'part', { width: '25%' }),
      ],
    },
    {
      widget: 'splitlayout',
      orient: 'horizontal',
      width: '608px',
      widths: '200px',
      minWidths: '150',
      collapse: 'before',
      children: [child('div', 'first'), child('div', 'second')],
    },
  ]);
  const widthOf = async (id) => Math.round((await $(`$${id}`).boundingBox()).width);
  await expect($('$second')).toBeVisible();
  expect(await Promise.all(['row', 'fixed', 'part', 'first', 'second'].map(widthOf))).toEqual([
    300, 200, 100, 200, 400,
  ]);
  expect(Math.round((await $('$row').boundingBox()).x - (await $('@rowlayout').boundingBox()).x)).toBe(200);
  const bar = page.getByRole('separator');
  for (let count = 0; count < 7; count++) await bar.press('ArrowLeft');
  expect(await widthOf('first')).toBe(150);
  await bar.press('Enter');
  await expect($('$first')).toBeHidden();
  expect(await widthOf('second')).toBe(600);
});
