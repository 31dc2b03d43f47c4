import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readXlsx } from 'hucre/xlsx';
import { startProcess } from './support/processes.js';
import { accessibilityProblems, expect, idle, test } from './support/test.js';

const fields = [
  { field: 'id', label: 'Id', type: 'number' },
  { field: 'name', label: 'Name', editable: true, constraint: 'no empty' },
  { field: 'team', label: 'Team', options: ['Red', 'Blue'], editable: true },
  { field: 'pay', label: 'Pay', type: 'number', total: 'sum', editable: true, constraint: 'no negative' },
  { field: 'due', label: 'Due', type: 'date', editable: true },
];
const model = Array.from({ length: 500 }, (_, id) => ({
  id,
  name: `n${id}`,
  team: id % 2 ? 'Red' : 'Blue',
  pay: 10,
  due: '2024-03-05',
}));
const grid = { widget: 'grid', id: 'list', height: 400, fields, model };

const cell = (page, name) => page.getByRole('gridcell', { name, exact: true }).first();
const header = (page, name) => page.getByRole('columnheader', { name });
const item = (page, index) => page.evaluate((at) => zk.$('$list').getModel()[at], index);
const view = (page) => page.evaluate(() => zk.$('$list').getViewState());

async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

async function choose(page, column, entry) {
  await header(page, column).hover();
  await page.getByRole('button', { name: `Menu of ${column}` }).click();
  await page.getByText(entry, { exact: true }).click();
}

async function exported(page, format) {
  await page.getByRole('button', { name: 'Export' }).click();
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('menuitem', { name: format }).click(),
  ]);
  return readFileSync(await download.path());
}

test('cells are edited as in a spreadsheet, and an edit survives scrolling and an update', async ({
  mount,
  page,
}) => {
  await mount(grid);
  await cell(page, 'n0').dblclick();
  await page.getByRole('textbox', { name: 'Name' }).fill('Ada');
  await page.keyboard.press('Tab');
  await press(page, 'r', 'Tab', '-', '5', 'Enter');
  await expect(page.getByRole('alert').first()).toBeVisible();
  await press(page, 'Escape');
  await page.keyboard.type('25\n');
  await expect(cell(page, '5,015')).toBeVisible();
  expect(await item(page, 0)).toMatchObject({ name: 'Ada', team: 'Red', pay: 25 });
  await press(page, 'Control+z');
  await expect(cell(page, '5,000')).toBeVisible();

  await cell(page, 'n2').click();
  await page.keyboard.type('Mi');
  await page.evaluate(() => {
    const list = zk.$('$list');
    list.updateItem({ ...list.getModel()[2], name: 'Theirs' });
    list.scrollToIndex(400);
  });
  await expect(cell(page, 'n400')).toBeVisible();
  await page.keyboard.type('ne\n');
  await expect(page.getByText('Someone else has changed this to “Theirs”.')).toBeVisible();
  await page.getByRole('button', { name: 'Save mine' }).click();
  await expect.poll(() => item(page, 2)).toMatchObject({ name: 'Mine' });
});

test('a range is copied, pasted and filled down @chromium', async ({ mount, page }) => {
  await mount(grid);
  await cell(page, 'n1').click();
  await press(page, 'Shift+ArrowRight', 'Shift+ArrowDown', 'Control+c');
  await cell(page, 'n4').click();
  await press(page, 'Control+v');
  await expect.poll(() => item(page, 5)).toMatchObject({ name: 'n2', team: 'Blue' });
  await press(page, 'Shift+ArrowDown', 'Shift+ArrowDown', 'Control+d');
  await expect.poll(() => item(page, 6)).toMatchObject({ name: 'n1' });
  await press(page, 'ArrowRight', 'ArrowRight');
  await page.evaluate(() => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', '1,234.5\t3/7/24\r\nmuch\t2024-02-30\r\n');
    document.activeElement.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  });
  await expect(page.locator('[aria-invalid=true]')).toHaveText(['much', '2024-02-30']);
  expect([await item(page, 4), await item(page, 5)]).toMatchObject([
    { pay: 1234.5, due: '2024-03-07' },
    { pay: 10 },
  ]);
});

test('columns are arranged by key and mouse, and the view is restored from its JSON', async ({
  mount,
  page,
}) => {
  await mount(grid);
  await cell(page, 'n0').click();
  await press(page, 'ArrowUp', 'Enter', 'Enter', 'Control+Shift+ArrowLeft', 'Shift+ArrowRight');
  await header(page, 'Pay').click({ modifiers: ['Shift'] });
  await header(page, 'Due').dragTo(header(page, 'Team'));
  await choose(page, 'Id', 'Freeze at the end');
  await choose(page, 'Team', 'Group by Team');
  await choose(page, 'Name', 'Filter…');
  await page.getByRole('textbox', { name: 'Contains' }).fill('N4');
  await press(page, 'Enter');
  await cell(page, 'Team: Red (55)').click();
  await expect(cell(page, 'n499')).toBeVisible();
  expect(await accessibilityProblems(page)).toEqual([]);
  const [viewState, shown] = [await view(page), await page.getByRole('treegrid').innerText()];
  expect(viewState).toMatchObject({
    order: ['name', 'id', 'due', 'team', 'pay'],
    sort: [{ field: 'name', descending: true }, { field: 'pay' }],
    frozenEnd: ['id'],
    widths: { name: expect.any(Number) },
  });
  await mount({ ...grid, viewState });
  await expect(page.getByRole('treegrid')).toHaveText(shown, { useInnerText: true });
  const { sheets } = await readXlsx(await exported(page, 'Excel'));
  expect([sheets[0].rows.length, sheets[0].rows[1]]).toEqual([
    112,
    ['n498', new Date('2024-03-05'), 'Blue', 10, 498],
  ]);
});

test('of 200 columns only those near the viewport exist, and a phone gets cards', async ({ mount, page }) => {
  const names = Array.from({ length: 200 }, (_, at) => `c${at}`);
  const wide = { id: 1, ...Object.fromEntries(names.map((name) => [name, `${name}!`])) };
  await mount({ ...grid, fields: names.map((field) => ({ field })), model: [wide] });
  await cell(page, 'c0!').click();
  await press(page, 'End');
  await expect(cell(page, 'c199!')).toBeInViewport();
  expect(await page.getByRole('gridcell').count()).toBeLessThan(20);
  await page.setViewportSize({ width: 360, height: 640 });
  await mount(grid);
  await expect(cell(page, 'Mar 5, 2024')).toBeInViewport();
  await mount({ ...grid, fields: fields.map((each) => ({ ...each, lesser: each.field !== 'name' })) });
  await expect(page.getByRole('columnheader')).toHaveCount(1);
});

test('pages turn with the cursor, and without its fields a grid is plain again', async ({ mount, page }) => {
  await mount({ ...grid, mold: 'paging', pageSize: 3 });
  await cell(page, 'n2').click();
  await press(page, 'ArrowDown');
  await expect(page.locator('[data-active]')).toHaveText('n3');
  await page.getByRole('searchbox').fill('n49');
  await expect(page.locator('.z-row [aria-colindex="2"]')).toHaveText(['n49', 'n490', 'n491']);
  await page.evaluate(() => void zk.$('$list').setFields(null));
  await expect(page.getByRole('cell', { name: 'n0' })).toBeVisible();
  await expect(page.getByRole('searchbox')).toHaveCount(0);
});

test('any server can answer, and an edit that it does not answer is kept', async ({ mount, page }) => {
  await page.route('**/au', (route) => {
    const commands = route
      .request()
      .postDataJSON()
      .events.flatMap(({ name, uuid, data: { id, request } }) => {
        if (name !== 'onQuery') return [];
        const answer =
          request.ask === 'summary'
            ? [{ count: 500 }]
            : model.slice(request.offset, request.offset + request.limit);
        return [['invoke', uuid, 'takeAnswer', id, answer]];
      });
    return route.fulfill({ json: { commands } });
  });
  await mount({ ...grid, model: 'server' });
  await cell(page, 'n1').dblclick();
  await page.getByRole('textbox', { name: 'Name' }).fill('Ada');
  await press(page, 'Enter');
  await expect(cell(page, 'Ada')).toHaveAttribute('title', 'The change could not be saved.');
  await press(page, 'Control+End');
  await expect(cell(page, 'n499')).toBeInViewport();
});

for (const widget of ['listbox', 'tree'])
  test(`a ${widget} loads a branch when it opens, and can try again`, async ({ mount, page }) => {
    await mount({ widget, id: 'list', height: 300, fields: [{ field: 'id' }] });
    await expect(page.getByText('No rows to show.')).toBeVisible();
    await page.evaluate(() => {
      window.asked = [];
      zk.$('$list').setModel({
        async getChildren(parent) {
          window.asked.push(parent?.id ?? '');
          if (parent && !window.isUp) throw new Error('down');
          return ['a', 'b'].map((name) => ({ id: (parent?.id ?? '') + name }));
        },
        isLeaf: ({ id }) => id.length > 1,
      });
    });
    await cell(page, 'b').click();
    await press(page, 'ArrowRight');
    await expect(page.getByRole('alert')).toContainText('Could not load');
    await page.evaluate(() => (window.isUp = true));
    await page.getByRole('alert').getByRole('button').click();
    await expect(page.getByRole('gridcell')).toHaveText(['a', 'b', 'ba', 'bb']);
    expect(await page.evaluate(() => [...new Set(window.asked)])).toEqual(['', 'b']);
  });

test('a list on the Node server is sorted, selected and edited, and keeps its other properties to itself', async ({
  zul,
  page,
  $,
}) => {
  const bodies = [];
  page.on('response', (response) => bodies.push(response.text().catch(() => '')));
  await zul(`<zscript>
      const people = new ListModelList([{ id: 1, name: 'Ada', secret: 'hush' }, { id: 2, name: 'Bob' }]);
      const fields = [{ field: 'name', editable: true }];
    </zscript>
    <listbox id="list" fields="\${fields}" model="\${people}" onSelect="out.value = event.selectedObjects[0]?.name ?? ''"
      onCellsChange="out.value = 'saved ' + people.getElementAt(1).name"/>
    <label id="out"/><button label="Add" onClick="people.add({ id: 3, name: 'Cy' }); people.setSelection([people.getElementAt(2)])"/>`);
  await cell(page, 'Ada').click();
  await press(page, 'ArrowDown');
  await expect($('$out')).toHaveText('Bob');
  await press(page, 'F2');
  await page.getByRole('textbox', { name: 'name' }).fill('Bo');
  await press(page, 'Enter');
  await expect($('$out')).toHaveText('saved Bo');
  await page.getByRole('button', { name: 'Add' }).click();
  await expect(page.getByRole('row', { selected: true })).toHaveText('Cy');
  expect((await Promise.all(bodies)).join()).not.toContain('hush');
});

test('two clerks work on the orders in SQLite @chromium', async ({ page, context, $ }) => {
  const folder = mkdtempSync(join(tmpdir(), 'zfuse-orders-'));
  const env = { ...process.env, ORDERS_FILE: join(folder, 'orders.sqlite'), ORDERS_COUNT: '20000' };
  const server = await startProcess(
    process.execPath,
    ['dist/esm/server/cli/main.js', 'serve', 'demo', '--port', '0', '--csp'],
    { env },
  );
  try {
    const other = await context.newPage();
    const requests = [];
    page.on('request', (request) => requests.push(request.postData()));
    page.on('websocket', (socket) => socket.on('framesent', ({ payload }) => requests.push(payload)));
    const cellOf = (tab, column) =>
      tab
        .getByRole('row', { name: /^12345/ })
        .getByRole('gridcell')
        .nth(column);
    const type = async (tab, column, text) => {
      await cellOf(tab, column).dblclick();
      await tab.locator('.z-data-editor input').fill(text);
    };
    for (const tab of [other, page]) {
      await tab.goto(`${server.url}/orders/`);
      await tab.getByRole('searchbox').fill('12345');
      await expect(tab.getByText('Rows: 1', { exact: true })).toBeVisible();
    }
    await type(page, 6, 'Ring twice');
    await type(other, 6, '=1+1');
    await press(other, 'Enter');
    await expect(cellOf(page, 6)).toHaveText('=1+1');
    await press(page, 'Enter');
    await expect(cellOf(page, 6)).toHaveAttribute('title', 'Someone else has changed this to “=1+1”.');
    await page.getByRole('button', { name: 'Discard' }).click();
    await cellOf(page, 0).click();
    await expect($('$detail')).toContainText('=1+1');
    await type(page, 5, '1.5');
    await press(page, 'Enter');
    await expect(cellOf(page, 5)).toHaveAttribute('title', 'The quantity is a whole number.');
    expect(await accessibilityProblems(page)).toEqual([]);
    expect(`${await exported(page, 'CSV')}`).toMatch(
      /^\uFEFFOrder,Customer.*\r\n12345,.*,'=1\+1,[\d.]+\r\n$/,
    );

    await page.getByRole('searchbox').fill('');
    await expect(page.getByText('Rows: 20,000')).toBeVisible();
    await idle(page);
    requests.length = 0;
    await page.getByRole('checkbox', { name: 'Select all' }).click();
    await cell(page, '19999').click();
    await expect(page.locator('.z-mesh-count')).toContainText('19,999');
    await idle(page);
    await expect.poll(() => requests.join()).toContain('"allBut":[19999]');
    expect(requests.join()).not.toContain('"range","offset"');
  } finally {
    await server.stop();
    rmSync(folder, { recursive: true });
  }
});
