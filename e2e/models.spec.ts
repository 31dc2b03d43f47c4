import { startProcess } from './support/processes.js';
import { accessibilityProblems, expect, idle, test } from './support/test.js';

/** The texts of the rows that the user sees in `$list`. */
const inView = (page) =>
  page.evaluate(() => {
    const list = zk.$('$list');
    const top = list.$n('head').getBoundingClientRect().bottom;
    const { bottom } = list.$n('body').getBoundingClientRect();
    const rows = [...list.$n('rows').querySelectorAll('.z-mesh-row:not(.z-mesh-kept)')];
    const isIn = (box) => box.bottom > top + 2 && box.top < bottom - 2;
    return rows.filter((row) => isIn(row.getBoundingClientRect())).map((row) => row.textContent.trim());
  });
const firstInView = async (page) => (await inView(page))[0];
const lastInView = async (page) => (await inView(page)).at(-1);

const scrollTo = (page, fraction) =>
  page.evaluate((part) => {
    const body = zk.$('$list').$n('body');
    body.scrollTop = part * (body.scrollHeight - body.clientHeight);
  }, fraction);

const numbers = (count) => `<zscript>
  const state = { failing: false };
  const model = new SourceModel({
    count: async () => ${count},
    async range(offset, limit) {
      if (state.failing) throw new Error('The database is away.');
      return Array.from({ length: limit }, (_, step) => ({ id: offset + step }));
    },
  });
</zscript>`;

test('the scrollbar reaches the last of a million rows of different heights', async ({ zul, $, page }) => {
  await zul(`${numbers(1e6)}<listbox id="list" height="400px" model="\${model}" ca:aria-label="Numbers">
    <listhead><listheader label="Number"/></listhead>
    <template name="model"><listitem label="\${each.id}" height="\${each.id % 3 == 0 ? 70 : 34}px"/></template></listbox>`);
  await expect(page.getByRole('grid')).toHaveAttribute('aria-rowcount', '1000001');
  await scrollTo(page, 1);
  await expect.poll(() => lastInView(page)).toBe('999999');
  await expect($('@listitem').last()).toHaveAttribute('aria-rowindex', '1000001');
  await scrollTo(page, 0.5);
  await expect.poll(async () => Math.round((await firstInView(page)) / 1000)).toBe(500);
  expect(await $('@listitem').count()).toBeLessThan(100);
  expect(await accessibilityProblems(page)).toEqual([]);

  // Thirty rows are 1,380 pixels, wherever they start.
  const first = +(await firstInView(page));
  for (let step = 1; step <= 10; step++) {
    await page.evaluate(() => void (zk.$('$list').$n('body').scrollTop += 138));
    await expect.poll(() => firstInView(page)).toBe(`${first + 3 * step}`);
  }
  await scrollTo(page, 0);
  await expect.poll(() => firstInView(page)).toBe('0');
});

test('Shift selects across rows that were never loaded, and a change redraws one row @core', async ({
  zul,
  $,
  page,
}) => {
  await zul(`<zscript>const model = new ListModelList(Array.from({ length: 100000 }, (_, at) => 'row ' + at));</zscript>
    <listbox id="list" multiple="true" height="300px" model="\${model}" onSelect="out.value = event.selectedObjects.length"/>
    <label id="out"/><button label="Change" onClick="model.set(99998, 'changed')"/>`);
  await page.getByText('row 2', { exact: true }).click();
  await scrollTo(page, 1);
  await page.getByText('row 99998').click({ modifiers: ['Shift'] });
  await expect($('$out')).toHaveText('99997');
  await idle(page);
  const ids = () => $('@listitem').evaluateAll((rows) => rows.map(({ id }) => id));
  const before = await ids();
  await $('@button').click();
  await expect(page.getByRole('option', { name: 'changed' })).toHaveAttribute('aria-selected', 'true');
  expect((await ids()).filter((id) => !before.includes(id))).toHaveLength(1);
  await scrollTo(page, 0.3);
  await expect.poll(() => firstInView(page)).toMatch(/^row (29|30)\d{3}$/);
  await expect(page.getByRole('option', { selected: false })).toHaveCount(0);

  await page.getByRole('listbox').press('Home');
  await expect($('$out')).toHaveText('1');
  await expect($('.z-listitem-selected')).toHaveText('row 0');
  await page.keyboard.press('Shift+End');
  await expect($('$out')).toHaveText('100000');
  expect(await lastInView(page)).toBe('row 99999');
});

test('focus and half-typed text survive scrolling away and back', async ({ zul, page }) => {
  await zul(`${numbers(50_000)}<grid id="list" height="300px" model="\${model}"><template name="model">
    <row><label value="\${each.id}"/><textbox ca:aria-label="Note \${each.id}"/></row></template></grid>`);
  const note = page.getByLabel('Note 3', { exact: true });
  await note.pressSequentially('half');
  await scrollTo(page, 1);
  await expect.poll(() => lastInView(page)).toBe('49999');
  await expect(note).toBeFocused();
  await scrollTo(page, 0);
  await expect.poll(async () => (await inView(page)).slice(0, 5)).toEqual([...'01234']);
  await page.keyboard.type(' typed');
  await expect(note).toHaveValue('half typed');
});

test('a failed load says so in place, and can be retried', async ({ zul, page }) => {
  await zul(`${numbers(5000)}<listbox id="list" height="300px" model="\${model}"/>
    <checkbox label="Fail" onCheck="state.failing = self.checked"/>`);
  await page.getByLabel('Fail').check();
  await scrollTo(page, 1);
  await expect(page.getByRole('alert')).toContainText('Could not load.');
  await page.getByLabel('Fail').uncheck();
  await page.getByRole('button', { name: 'Retry' }).click();
  await expect.poll(() => lastInView(page)).toBe('4999');
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('rows stay in place while others are inserted above them', async ({ zul, $, page }) => {
  await zul(`<zscript>const model = new ListModelList(Array.from({ length: 1000 }, (_, at) => at));</zscript>
    <listbox id="list" height="300px" model="\${model}"/><button label="Add" onClick="model.addAll(0, [-3, -2, -1])"/>`);
  await scrollTo(page, 0.5);
  await expect.poll(() => firstInView(page)).toMatch(/^49\d$/);
  const before = await inView(page);
  await $('@button').click();
  await expect($('@listitem').first()).toHaveAttribute('aria-setsize', '1003');
  expect(await inView(page)).toEqual(before);
});

test('a redraw leaves a scrolled list at its rows, here or by the server', async ({ zul, $, page }) => {
  await zul(`${numbers(1e6)}<div id="box"><listbox id="list" height="300px" model="\${model}">
    <template name="model"><listitem label="\${each.id}" height="\${each.id % 7 == 0 ? 70 : 34}px"/></template>
    </listbox></div><button label="Redraw" onClick="box.invalidate()"/>`);
  await scrollTo(page, 0.2);
  await expect.poll(() => firstInView(page)).toMatch(/^(199|200)\d{3}$/);
  await idle(page);
  const before = await inView(page);
  for (const redraw of [
    () => page.evaluate(() => void zk.$('$box').rerender()),
    () => $('@button').click(),
  ]) {
    await redraw();
    await idle(page);
    await expect.poll(() => inView(page)).toEqual(before);
  }
});

test('a list that is replaced with its array stays at its rows', async ({ mount, page }) => {
  const list = { widget: 'listbox', id: 'list', height: 300, model: [...Array(5000).keys()] };
  await mount(list);
  await scrollTo(page, 0.2);
  await expect.poll(() => firstInView(page)).toMatch(/^99\d$/);
  const before = await inView(page);
  await page.evaluate(
    (node) => zk.$('$list').desktop.channel.receive([{ commands: [['outer', '$list', node]] }]),
    list,
  );
  await expect.poll(() => inView(page)).toEqual(before);
});

test('a model is paged, and a tree loads a branch when it is opened', async ({ zul, $, page }) => {
  await zul(`${numbers(1000)}<zscript>
      class Folders extends AbstractTreeModel {
        async getChildren(path) { return Array.from({ length: path ? 5000 : 2 }, (_, at) => path + '/' + at); }
        isLeaf(path) { return path.length > 2; }
      }
      const folders = new Folders('');
    </zscript>
    <grid mold="paging" pageSize="2" model="\${model}"/><tree id="list" rows="6" model="\${folders}" ca:aria-label="Folders"/>`);
  await page.getByRole('button', { name: 'Last page' }).click();
  await expect($('@row')).toHaveText(['998', '999']);
  await $('@treerow').first().click();
  await page.keyboard.press('ArrowRight');
  await expect.poll(() => inView(page)).toEqual(['/0', '/0/0', '/0/1', '/0/2', '/0/3', '/0/4']);
  await expect($('@treerow').nth(1)).toHaveAttribute('aria-level', '2');
  expect(await accessibilityProblems(page)).toEqual([]);
  await page.keyboard.press('End');
  await expect($('.z-treerow-selected')).toHaveText('/1');
  await page.keyboard.press('Home');
  await expect($('.z-treerow-selected')).toHaveText('/0');
  await page.keyboard.press('ArrowLeft');
  await expect.poll(() => inView(page)).toEqual(['/0', '/1']);
});

test('an array in the browser scrolls and sorts, and keeps its selection', async ({ mount, $, page }) => {
  const head = { widget: 'listhead', children: [{ widget: 'listheader', label: 'Id', sort: 'auto(id)' }] };
  await mount({ widget: 'listbox', id: 'list', height: 300, children: [head] });
  await page.evaluate(() => void zk.$('$list').setModel(Array.from({ length: 1e6 }, (_, id) => ({ id }))));
  await $('@listitem').nth(1).click();
  await $('@listheader').click();
  await $('@listheader').click();
  await expect.poll(() => firstInView(page)).toBe('999999');
  await scrollTo(page, 1);
  await expect.poll(() => lastInView(page)).toBe('0');
  await expect($('.z-listitem-selected')).toHaveText('1');
  expect(await $('@listitem').count()).toBeLessThan(25);
});

test('Python answers range requests from SQLite', async ({ page, $ }) => {
  const server = await startProcess('python3', ['demo/python/parts.py', '0']);
  try {
    await page.goto(server.url);
    await expect(page.getByRole('grid')).toHaveAttribute('aria-rowcount', '200001');
    await page.getByRole('grid').press('End');
    await expect($('.z-listitem-selected')).toContainText('200000');
    await page.getByRole('columnheader', { name: 'Stock' }).click();
    await expect($('@listitem').last()).toHaveText(/499$/);
    await page.getByPlaceholder('Search').fill('hinge m7');
    await expect(page.getByRole('grid')).toHaveAttribute('aria-rowcount', /^7\d\d$/);
    await expect($('@listitem').last()).toBeInViewport();
    await page.getByPlaceholder('Search').fill('nothing');
    await expect(page.getByText('No parts match.')).toBeVisible();
  } finally {
    await server.stop();
  }
});

test('a header whose label is cut short shows its sort arrow', async ({ zul, page }) => {
  const header = (own) =>
    `<listheader label="A label that is far too long" width="110px" sort="client" sortDirection="ascending" ${own}/>`;
  await zul(
    `<listbox checkmark="true" multiple="true"><listhead>${header('')}${header('align="right"')}</listhead></listbox>`,
  );
  for (const each of await page.getByRole('columnheader').all()) {
    const [cell, arrow] = [await each.boundingBox(), await each.locator('.z-mesh-sort').boundingBox()];
    expect([arrow.x > cell.x, arrow.x + arrow.width < cell.x + cell.width, arrow.width]).toEqual([
      true,
      true,
      14,
    ]);
  }
});

test('a search leaves the number of all selected items in sight', async ({ zul, page }) => {
  await zul(`<zscript>
      const query = { total: 5300, count: () => query.total, range: (from, limit) => Array.from({ length: limit }, (_, at) => ({ id: from + at })) };
      const model = new SourceModel(query);
    </zscript>
    <button label="Search" onClick="query.total = 1; model.reload()"/>
    <listbox model="\${model}" multiple="true" checkmark="true" rows="5" ca:aria-label="Parts">
      <listhead><listheader label="Part"/></listhead>
    </listbox>`);
  await page.getByRole('checkbox').click();
  await page.getByRole('button', { name: 'Search' }).click();
  await expect(page.locator('.z-listitem')).toHaveCount(1);
  await expect(page.locator('.z-mesh-count')).toHaveText('Selected: 5,300');
  expect(await accessibilityProblems(page)).toEqual([]);
  await page.getByRole('checkbox').click();
  await expect(page.locator('.z-mesh-count')).toHaveCount(0);
});

test('a strict combobox takes a name that is typed faster than it is searched for', async ({
  zul,
  page,
  $,
}) => {
  await zul(`<zscript>const towns = new SimpleListModel(Array.from({ length: 500 }, (_, at) => 'Town ' + at));</zscript>
    <combobox model="\${towns}" constraint="strict" onChange="changed.value = self.selectedItem.label"
              onSelect="selected.value += event.selectedObjects[0]"/>
    <label id="changed"/><label id="selected"/>`);
  const field = page.getByRole('combobox');
  await field.fill('town 321');
  await field.press('Tab');
  await expect($('$changed')).toHaveText('Town 321');
  await expect($('$selected')).toHaveText('Town 321');
  await expect(field).toHaveValue('Town 321');
  await field.fill('Nowhere');
  await field.press('Tab');
  await expect(page.getByRole('alert')).toHaveText('Choose a value from the list.');
});
