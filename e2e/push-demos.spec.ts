import { FaultyProxy } from '../packages/server/testing/proxy.js';
import { startProcess, startZfuse } from './support/processes.js';
import { accessibilityProblems, expect, idle, test } from './support/test.js';

let server;
test.beforeAll(async () => (server = await startZfuse('demo', '--csp')));
test.afterAll(() => server.stop());

async function open(page, name) {
  await page.goto(`${server.url}/push/${name}.zul`);
  await Promise.all(page.frames().map(idle));
  return page;
}

const press = (page, name) => page.getByRole('button', { name, exact: true }).click();

test('a chat line reaches another browser, whose draft stays', async ({ page, browser }) => {
  const other = await open(await browser.newPage(), 'chat');
  await other.getByLabel('Message', { exact: true }).fill('half a thou');
  await open(page, 'chat');
  await page.bringToFront();
  await page.getByLabel('Your name').fill('Ada');
  await page.getByLabel('Message', { exact: true }).fill('<b>Hello</b>');
  await page.keyboard.press('Enter');
  for (const each of [page, other]) await expect(each.getByRole('log')).toHaveText('Ada <b>Hello</b>');
  await expect(page.getByLabel('Message', { exact: true })).toHaveValue('');
  await expect(other.getByLabel('Message', { exact: true })).toHaveValue('half a thou');
  expect(await accessibilityProblems(page)).toEqual([]);
  await other.close();
});

test('a long operation shows progress, and can be cancelled', async ({ page, $ }) => {
  await open(page, 'long-operation');
  await press(page, 'Start');
  await page.waitForFunction(() => zk.$('$meter').getValue() > 1 && (jq('$cancel')[0].click(), true));
  await expect($('$status')).toHaveText('Cancelled.');
  await expect($('$start')).toBeEnabled();
});

test('two includes share a desktop queue', async ({ page }) => {
  await open(page, 'includes');
  for (const name of ['Pears', 'Plums', 'Pears']) await press(page, name);
  await expect(page.getByRole('status')).toHaveText('2 × Pears, 1 × Plums');
});

test('frames share a group queue with no push, and another tab has its own', async ({ page, context }) => {
  let sockets = 0;
  page.on('websocket', () => sockets++);
  const other = await open(await context.newPage(), 'frames');
  await open(page, 'frames');
  const frame = (tab, title) => tab.frameLocator(`[title=${title}]`);
  await press(frame(page, 'Shelf'), 'Apples');
  await press(frame(other, 'Shelf'), 'Plums');
  await expect(frame(page, 'Basket').getByRole('status')).toHaveText('1 × Apples');
  await expect(frame(other, 'Basket').getByRole('status')).toHaveText('1 × Plums');
  expect(sockets).toBe(0);
});

test('server-sent events from Python resume after a cut', async ({ page, request }) => {
  const python = await startProcess('python3', ['demo/python/server.py', '0']);
  const proxy = await new FaultyProxy().start(python.url);
  const signUp = (name) =>
    request.post(`${python.url}/signup/au`, {
      data: { values: { name, email: 'a@example.com', news: false } },
    });
  try {
    await page.goto(`${proxy.url}/live`);
    await signUp('Ada');
    await expect(page.getByRole('log')).toHaveText('Ada');
    proxy.cutAll();
    await signUp('Grace');
    await expect(page.getByRole('log')).toHaveText('AdaGrace');
  } finally {
    proxy.stop();
    await python.stop();
  }
});

test('chat lines that are typed before the server answers arrive one by one, and the draft stays', async ({
  page,
}) => {
  await open(page, 'chat');
  const draft = page.getByLabel('Message', { exact: true });
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route('**/zkau**', (route) => held.then(() => route.continue()));
  await draft.focus();
  await page.keyboard.type('one\ntwo\nthree');
  await page.getByRole('button', { name: 'Send' }).click();
  await page.keyboard.type('half');
  await page.getByLabel('Your name').press('Enter');
  release();
  await expect(page.getByRole('log').locator('> *')).toHaveText(['Guest one', 'Guest two', 'Guest three']);
  await expect(draft).toHaveValue('half');
});
