import { expect, test } from './support/test.js';

const line = (index) => ({
  widget: 'hlayout',
  id: `line${index}`,
  children: [
    { widget: 'label', value: `Field ${index}.`, width: 90 },
    { widget: 'combobox', id: `box${index}`, hflex: 1, children: [{ widget: 'comboitem', label: 'Tea' }] },
    { widget: 'button', id: `save${index}`, label: 'Save', width: 150 },
  ],
});
const form = { widget: 'vlayout', children: Array.from({ length: 200 }, (_, index) => line(index)) };

test('the far lines of a long form are found, focused and used', async ({ page, mount, $ }) => {
  await mount(form);
  expect(await page.locator('.z-vlayout').innerText()).toContain('Field 199.');
  expect(await page.evaluate(() => window.find('Field 120.'))).toBe(true);

  await page.evaluate(() => zk.$('$box150').focus());
  await expect($('$box150')).toBeInViewport();
  await page.keyboard.press('Alt+ArrowDown');
  await $('$box150').getByRole('option').click();
  await expect($('$box150').getByRole('combobox')).toHaveValue('Tea');
});

test('a far line has the size of a near one, and on a narrow screen its end is not cut off', async ({
  page,
  mount,
  $,
}) => {
  await mount(form);
  const sizeOf = (id) => $(id).evaluate((node) => [node.offsetWidth, node.offsetHeight]);
  expect(await sizeOf('$line150')).toEqual(await sizeOf('$line0'));
  expect(await sizeOf('$box150')).toEqual(await sizeOf('$box0'));

  await page.setViewportSize({ width: 360, height: 600 });
  await page.evaluate(() => void zk.$('$save150').setWidth(600));
  await $('$save150').scrollIntoViewIfNeeded();
  await page.evaluate(() => window.scrollBy(1000, 0));
  await $('$save150').click({ position: { x: 595, y: 10 } });
});
