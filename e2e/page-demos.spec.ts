import { startZfuse } from './support/processes.js';
import { accessibilityProblems, expect, idle, test } from './support/test.js';

let server;
test.beforeAll(async () => (server = await startZfuse('demo/pages', '--csp')));
test.afterAll(() => server.stop());

async function open(page, name) {
  await page.goto(`${server.url}/${name}`);
  await idle(page);
  expect(await accessibilityProblems(page)).toEqual([]);
}

const press = (page, name) => page.getByRole('button', { name, exact: true }).click();

test('the client-namespace demo runs under a strict policy', async ({ page, $ }) => {
  await open(page, '');
  await $('$note').pressSequentially('Hello');
  await expect($('$left')).toHaveText('75 characters left');
  await expect($('$balance')).toHaveText('€120.00');
  await press(page, 'Withdraw 200');
  await expect($('$balance')).toHaveText('-€80.00');
  await page.getByLabel('Bank').click();
  await page.keyboard.type('111122223333');
  await expect($('$account')).toHaveText('The server got 1111-2222-3333.');
});

test('the composer demo adds, checks and removes tasks', async ({ page, $ }) => {
  await open(page, 'tasks.zul');
  await $('$draft').fill('<b>Announce</b>');
  await page.keyboard.press('Enter');
  await page.getByText('<b>Announce</b>').click();
  await expect($('$summary')).toHaveText('2 of 4 done');
  await press(page, 'Remove Freeze the branch');
  await expect($('$summary')).toHaveText('1 of 3 done');
  await expect($('$draft')).toHaveValue('');
});
