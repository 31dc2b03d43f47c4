import { accessibilityProblems, expect, test } from './support/test.js';

const list = (
  count,
) => `<zscript>const model = new ListModelList(Array.from({ length: ${count} }, (_, id) => id));</zscript>
  <listbox id="list" model="\${model}" height="200px" ca:aria-label="List"><template name="model">
    <listitem label="\${each}" draggable="true" droppable="true" onDrop="out.value = event.dragged.label + ' on ' + self.label"/>
  </template></listbox><label id="out"/>`;

test('keys drag an item to one that was out of sight, and leave the selection alone', async ({
  zul,
  page,
  $,
}) => {
  await zul(list(30));
  await $('@listitem').first().click();
  for (const key of ['Alt+Enter', 'ArrowUp']) await page.keyboard.press(key);
  await expect(page.getByRole('status')).toHaveText('0 → 29');
  await expect($('.z-drag-over')).toBeInViewport();
  expect(await accessibilityProblems(page)).toEqual([]);
  await page.keyboard.press('Enter');
  await expect($('$out')).toHaveText('0 on 29');
  await expect($('.z-listitem-selected')).toHaveText('0');
  await expect(page.getByRole('listbox')).toBeFocused();
});

test('keys pass over what is on another page, closed, or behind a modal window', async ({ zul, page, $ }) => {
  await zul(`<div droppable="true">behind</div>
    <window mode="highlighted" width="300px">
      <button id="item" label="item" draggable="true"/>
      <groupbox open="false"><div droppable="true">closed</div></groupbox>
      <tree mold="paging" pageSize="1"><treechildren>
        <treeitem label="shown" droppable="true"/><treeitem label="later" droppable="true"/>
      </treechildren></tree>
    </window>`);
  await $('$item').press('Alt+Enter');
  for (const text of ['item → shown', 'item']) {
    await page.keyboard.press('ArrowDown');
    await expect(page.locator('.z-drop-ghost')).toHaveText(text);
  }
});

test("a drag scrolls a list at its edge, and a model's row lasts until the drop", async ({
  zul,
  page,
  $,
}) => {
  await zul(list(150));
  const { y, height } = await $('$list').boundingBox();
  await $('@listitem').nth(1).hover();
  await page.mouse.down();
  await page.mouse.move(100, y + height - 5, { steps: 3 });
  await expect($('.z-drag-over')).toHaveText('149');
  await page.mouse.up();
  await expect($('$out')).toHaveText('1 on 149');
});
