import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startProcess } from './support/processes.js';
import { accessibilityProblems, expect, idle, test } from './support/test.js';

let server, data;
test.beforeAll(async () => {
  data = mkdtempSync(join(tmpdir(), 'zfuse-helpdesk-'));
  const args = ['dist/esm/server/cli/main.js', 'serve', 'demo/helpdesk', '--port', '0'];
  server = await startProcess(process.execPath, args, { env: { ...process.env, HELPDESK_DATA: data } });
});
test.afterAll(async () => {
  await server.stop();
  rmSync(data, { recursive: true });
});
test.afterEach(() => expect(server.output).not.toMatch(/\b(error|warn)\b/));

const button = (page, name) => page.getByRole('button', { name, exact: true });

async function signIn(page, name, path) {
  await page.goto(server.url + path);
  await page.getByLabel('Name').fill(name);
  await page.getByLabel('Password').fill('demo');
  await page.keyboard.press('Enter');
  await page.waitForURL(server.url + path);
  await idle(page);
}

test('an agent files a ticket with tags and a file, and the lead sees it come and deletes it', async ({
  page,
  browser,
}) => {
  const lead = await (await browser.newContext()).newPage();
  await signIn(lead, 'lead', '/tickets?search=printer');
  await expect(lead.getByText('No ticket matches.')).toBeVisible();

  await signIn(page, 'agent', '/tickets/new');
  await button(page, 'Save').click();
  await expect(page.getByText('Enter a value.')).toHaveCount(2);
  await expect(page.getByLabel('Subject')).toBeFocused();
  await page.keyboard.type('The <b>printer</b> smokes');
  await page.getByLabel('Customer').fill('Alder Print');
  await page.getByRole('combobox', { name: 'Tags' }).fill('hardware');
  await page.keyboard.press('Enter');
  await button(page, 'Save').dblclick();
  await expect(page).toHaveTitle('Ticket #65 · Help desk');
  await page
    .locator('input[type=file]')
    .setInputFiles({ name: 'log.txt', mimeType: 'text/plain', buffer: Buffer.from('smoke') });
  await expect(page.getByRole('link', { name: 'log.txt' })).toBeVisible();
  expect(await accessibilityProblems(page)).toEqual([]);

  await lead.getByRole('link', { name: /The <b>printer<\/b> smokes.*hardware/ }).click();
  const [download] = await Promise.all([
    lead.waitForEvent('download'),
    lead.getByRole('link', { name: 'log.txt' }).click(),
  ]);
  expect(readFileSync(await download.path(), 'utf8')).toBe('smoke');
  await button(lead, 'Delete…').click();
  await expect(button(lead, 'Keep')).toBeFocused();
  await button(lead, 'Delete').click();
  await expect(page).toHaveURL(`${server.url}/tickets`);
  await expect(page.getByRole('status').filter({ hasText: ' of ' })).toHaveText('20 of 64');
  await lead.context().close();
});

test('on a phone, Back keeps the filter, unsaved work asks first, and a sign-out ends the other tab', async ({
  page,
  context,
}) => {
  await page.setViewportSize({ width: 360, height: 700 });
  await signIn(page, 'agent', '/');
  await page.getByRole('link', { name: 'Waiting' }).click();
  await page.getByLabel('Search').fill('parcel');
  await expect(page).toHaveURL(/status=Waiting&search=parcel/);
  expect(await accessibilityProblems(page)).toEqual([]);
  await page.getByRole('link', { name: 'The parcel' }).first().click();
  await page.getByLabel('Description').fill('Rang the courier.');
  expect(await page.getByRole('main').evaluate((node) => node.scrollWidth - node.clientWidth)).toBe(0);
  await page.goBack();
  await button(page, 'Stay').click();
  await expect(page).toHaveURL(/tickets\/\d+$/);
  await button(page, 'Solve…').click();
  await page.getByLabel('What solved it?').fill('It was at the depot.');
  await button(page, 'Solve').click();
  await expect(page.getByLabel('Status').locator(':checked')).toHaveText('Solved');
  await expect(page.getByLabel('Description')).toHaveValue('Rang the courier.');
  await page.goBack();
  await button(page, 'Leave').click();
  await expect(page.getByLabel('Search')).toHaveValue('parcel');

  const other = await context.newPage();
  expect((await other.goto(`${server.url}/archive`)).status()).toBe(403);
  await idle(other);
  await button(page, 'Sign out').click();
  for (const each of [page, other]) await expect(each.getByLabel('Password')).toBeVisible();
});
