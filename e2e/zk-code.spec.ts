import { startZfuse } from './support/processes.js';
import { expect, idle, test } from './support/test.js';

let server;
test.beforeAll(async () => (server = await startZfuse('demo', '--csp')));
test.afterAll(() => server.stop());

async function open(page, name) {
  await page.goto(`${server.url}/zk-code/${name}.zul`);
  await idle(page);
}

test('an input with its own mold keeps its element while the server changes it', async ({ page, $ }) => {
  await open(page, 'countbox');
  const input = await page.getByLabel('Headline').elementHandle();
  await input.fill('Sale');
  await expect($('.z-countbox-count')).toHaveText('4/30');
  await page.getByRole('button', { name: 'Suggest' }).click();
  await expect($('$saved')).toHaveText('The server has: Sale');
  await expect($('.z-countbox-count')).toHaveText('11/30');
  await page.getByLabel('Lock').check();
  await idle(page);
  expect(await input.evaluate((node) => [node.isConnected, node.value, node.readOnly])).toEqual([
    true,
    'Spring sale',
    true,
  ]);
});

test('a wrapped library takes data from the server, and reports a click', async ({ page, $ }) => {
  await open(page, 'doughnut');
  await page.getByRole('button', { name: 'Show last year' }).click();
  await idle(page);
  const position = await page.evaluate(() =>
    zk.$('$chart')._chart.getDatasetMeta(0).data[1].getCenterPoint(),
  );
  await $('canvas').click({ position });
  await expect($('$picked')).toHaveText('You picked Films.');
});

test('overrides change the calendar, the error box and the paging bar', async ({ page, $ }) => {
  await open(page, 'overrides');
  await expect(
    $('.z-calendar-weekend:not(.z-calendar-disabled), .z-calendar-weekday.z-calendar-disabled'),
  ).toHaveCount(0);
  await expect($('$pages')).toContainText('95 orders on 10 pages');
  await $('$parcels').focus();
  await page.keyboard.type('-2');
  await page.keyboard.press('Tab');
  await expect($('.acme-error')).toHaveText('Order at least one.');
  await $('.z-errorbox-close').click();
  await expect($('.acme-error')).toHaveCount(0);
});

test('zk.js fetches the further names when code asks for them @chromium', async ({ page }) => {
  await page.goto(`${server.url}/labels/`);
  await idle(page);
  const formatted = () =>
    new Promise((done) => zk.load('zk.fmt', () => done(zk.fmt.Number.format('#,##0.0', 1234.56))));
  expect(await page.evaluate(formatted)).toBe('1,234.6');
});
