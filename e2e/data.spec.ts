import { accessibilityProblems, expect, idle, test } from './support/test.js';

const near = (one, other) => expect(Math.abs(one - other)).toBeLessThan(2.5);
const items = (labels) => [...labels].map((label) => `<listitem id="${label}" label="${label}"/>`).join('');

test('cells span rows and columns, and a fitted column is as wide as its content', async ({ zul, $ }) => {
  await zul(`<grid width="600px">
    <auxhead><auxheader id="tall" label="Tall" rowspan="2"/><auxheader label="Wide" colspan="2"/></auxhead>
    <auxhead><auxheader id="under" label="x"/><auxheader label="y"/></auxhead>
    <columns><column id="a" label="A" hflex="min"/><column id="b" label="B"/><column id="c" label="C" align="right"/></columns>
    <rows><row><cell id="both" rowspan="2"><div width="140px">a</div></cell><cell>b</cell><cell>c</cell></row>
      <row id="second"><cell id="shifted">b</cell><label id="right" value="c"/></row></rows></grid>`);
  const box = (id) => $(`$${id}`).boundingBox();
  const [a, b, c, both, second] = await Promise.all(['a', 'b', 'c', 'both', 'second'].map(box));
  near(a.width, 140 + 24);
  near((await box('shifted')).x, b.x);
  near((await box('under')).x, b.x);
  near((await box('tall')).height, 2 * (await box('under')).height);
  near(both.y + both.height, second.y + second.height);
  const right = await box('right');
  near(right.x + right.width + 12, c.x + c.width);
});

test('the head and a frozen column stay while the rest scrolls, right to left too @core', async ({
  zul,
  $,
  page,
}) => {
  await zul(`<div ca:dir="rtl"><grid id="g" width="300px" height="200px"><frozen columns="2" start="1"/>
    <columns><column forEach="a,b,c,d,e,f" id="\${each}" label="\${each}" width="80px"/></columns>
    <rows><row forEachBegin="0" forEach="1,2,3,4,5,6,7,8,9"><label forEach="1,2,3,4,5,6" value="x"/></row></rows></grid></div>`);
  await page.evaluate(() => void (zk.$('$g').$n('body').scrollTop = 100));
  const [grid, a, b, d] = await Promise.all(['$g', '$a', '$b', '$d'].map((id) => $(id).boundingBox()));
  near(a.x + a.width, grid.x + grid.width);
  near(b.x + b.width, a.x);
  near(d.x + d.width, b.x);
  near(a.y, grid.y);
  expect(await accessibilityProblems(page)).toEqual([]);
});

test('groups and details open and close, and the server knows @core', async ({ zul, $, page }) => {
  await zul(`<grid><columns><column label="More" width="60px"/><column id="name" label="Name" sort="auto"/></columns><rows>
      <group id="one" label="One"/><row><detail id="more">Inside</detail>z</row><row><label/>y</row><groupfoot label="End"/>
      <group><label value="Two"/></group><row><label/>b</row><row><label/>a</row></rows></grid>
    <listbox id="list" ca:aria-label="List"><listgroup id="group" label="Group"/>${items('pq')}</listbox>
    <button label="Ask" onClick="self.label = [one.open, more.open, group.open, one.getItemCount()].join()"/>`);
  await $('$name').click();
  await expect($('@row').filter({ visible: true })).toHaveText([/y/, /z/, /a/, /b/]);
  await $('$more').getByRole('button').click();
  await expect(page.getByText('Inside')).toBeVisible();
  expect(await accessibilityProblems(page)).toEqual([]);
  await $('$one').getByRole('button').press('Enter');
  await expect($('@row').filter({ visible: true })).toHaveText(['a', 'b']);
  await $('$q').click();
  for (const key of ['ArrowLeft', 'ArrowLeft']) await page.keyboard.press(key);
  await expect($('$q')).toBeHidden();
  await page.getByRole('button', { name: 'Ask' }).click();
  await expect($('@button')).toHaveText('false,true,false,2');
});

test('the column menu sorts and hides, and keys resize', async ({ zul, $, page }) => {
  await zul(`<listbox width="500px" ca:aria-label="List"><listhead menupopup="auto" sizable="true">
      <listheader id="a" label="A" sort="auto" width="100px"/><listheader id="b" label="B"/></listhead>
      <listitem forEach="x,y"><listcell label="\${each}"/><listcell label="hidden"/></listitem></listbox>
    <button label="Ask" onClick="self.label = [a.width, b.visible].join()"/>`);
  await $('$a').getByRole('button').click();
  await page.getByRole('menuitem', { name: 'Sort descending' }).click();
  await expect($('@listitem')).toHaveText(['yhidden', 'xhidden']);
  await $('$a').getByRole('button').press('Enter');
  expect(await accessibilityProblems(page)).toEqual([]);
  await page.getByRole('menuitemcheckbox', { name: 'B' }).click();
  await expect(page.getByText('hidden').first()).toBeHidden();
  await $('$a').press('Shift+ArrowRight');
  await page.getByRole('button', { name: 'Ask' }).click();
  await expect($('@button')).toHaveText('110px,false');
});

test('rows are dragged within a list and into a tree', async ({ zul, $ }) => {
  await zul(`<listbox id="list"><listitem forEach="a,b,c" id="\${each}" label="\${each}" draggable="true" droppable="true"
      onDrop="list.insertBefore(event.dragged, self)"/></listbox>
    <tree><treechildren><treeitem id="bin" label="Bin" droppable="true" onDrop="self.label = event.dragged.label"/></treechildren></tree>`);
  await $('$c').dragTo($('$a'), { steps: 4 });
  await expect($('@listitem')).toHaveText(['c', 'a', 'b']);
  await $('$b').dragTo($('$bin'), { steps: 4 });
  await expect($('$bin')).toHaveText('b');
});

const ROWS = {
  listbox: (field) =>
    `${items('a')}<listitem selected="true"><listcell>${field}</listcell></listitem>${items('c')}`,
  tree: (
    field,
  ) => `<treechildren><treeitem label="a"/><treeitem selected="true"><treerow><treecell>${field}</treecell></treerow>
    <treechildren><treeitem label="c"/></treechildren></treeitem></treechildren>`,
};

for (const [tag, rows] of Object.entries(ROWS)) {
  test(`keys in a field of a ${tag}'s row move the caret, and not the selection`, async ({
    zul,
    $,
    page,
  }) => {
    await zul(`<${tag} id="list" ca:aria-label="List" onSelect="out.value += 'selected;'">
      ${rows('<textbox value="one" ca:aria-label="Name"/>')}</${tag}><label id="out"/>`);
    const state = () =>
      page.evaluate(() => [
        document.activeElement.selectionStart,
        zk.$('$list').getSelectedItem().getChildIndex(),
      ]);
    for (const key of ['Tab', 'Tab']) await page.keyboard.press(key);
    await expect($('@textbox')).toBeFocused();
    const carets = { End: 3, ArrowLeft: 2, Home: 0, ArrowRight: 1, b: 2, Space: 3 };
    for (const [key, caret] of Object.entries(carets)) {
      await page.keyboard.press(key);
      expect(await state(), key).toEqual([caret, 1]);
    }
    // Where these put the caret differs between browsers.
    for (const key of ['ArrowUp', 'ArrowDown', 'PageUp', 'PageDown']) {
      await page.keyboard.press(key);
      expect(await state(), key).toEqual([expect.any(Number), 1]);
    }
    await expect($('@textbox')).toHaveValue('ob ne');
    expect(await accessibilityProblems(page)).toEqual([]);

    for (const key of ['Shift+Tab', 'ArrowDown']) await page.keyboard.press(key);
    await idle(page);
    await expect($('$out')).toHaveText('selected;');
    expect(await page.evaluate(() => zk.$('$list').getSelectedItem().getLabel())).toBe('c');
  });
}

test('rows far off screen are skipped by layout, and still found', async ({ mount, page }) => {
  const children = Array.from({ length: 2000 }, (_, index) => ({
    widget: 'row',
    children: [`row ${index}.`],
  }));
  await mount({ widget: 'grid', children: [{ widget: 'rows', children }] });
  const far = page.getByText('row 1500.');
  expect(await far.evaluate((node) => node.checkVisibility({ contentVisibilityAuto: true }))).toBe(false);
  expect(await page.evaluate(() => window.find('row 1500.'))).toBe(true);
});

test('a page holds as many rows as fit', async ({ zul, $, page }) => {
  await zul(`<listbox id="list" mold="paging" autopaging="true" height="190px" pagingPosition="top" ca:aria-label="List">${items('abcdefghij')}</listbox>
    <button label="Ask" onClick="self.label = list.pageSize + ' on ' + list.activePage"/>`);
  await expect($('@listitem').filter({ visible: true })).toHaveText([...'abcd']);
  await $('$d').click();
  await page.keyboard.press('ArrowDown');
  await expect($('@listitem').filter({ visible: true })).toHaveText([...'efgh']);
  await $('@button').click();
  await expect($('@button')).toHaveText('4 on 1');
  await idle(page);
  expect(await accessibilityProblems(page)).toEqual([]);
});

test('a head without labels only sizes the columns, and a cell may have a format', async ({
  zul,
  $,
  page,
}) => {
  await zul(`<grid id="g" width="400px"><columns id="head"><column id="a" width="100px"/><column/></columns>
    <rows><row id="r"><cell id="c">\${c:formatNumber('1234.5', '#,##0.00')}</cell>
      <label value="\${c:formatDate('2024-03-05', 'dd.MM.yy')}"/></row></rows></grid>`);
  await expect($('$r')).toHaveText('1,234.5005.03.24');
  near((await $('$r').boundingBox()).y, (await $('$g').boundingBox()).y);
  near((await $('$c').boundingBox()).width, 100);
  await page.evaluate(() => void zk.$('$a').setLabel('Price'));
  await expect($('$head')).toBeVisible();
});
