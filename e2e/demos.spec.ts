import { gzipSync } from 'node:zlib';
import { startProcess, startZfuse } from './support/processes.js';
import { accessibilityProblems, expect, idle, test } from './support/test.js';
import { buildApp } from './support/vite-app.js';

const SERVERS = {
  'zfuse serve': () => startZfuse('demo', '--csp'),
  'node:http': () => startProcess(process.execPath, ['demo/node/main.server.js', '0']),
  'Python, under a strict policy with Trusted Types': () =>
    startProcess('python3', ['demo/python/server.py', '0']),
};

for (const [name, start] of Object.entries(SERVERS)) {
  test(`the sign-up form talks to ${name}`, async ({ page }) => {
    const server = await start();
    try {
      await page.goto(server.url);
      await page.getByLabel('Name').fill('Ada <b>');
      await page.getByLabel('Email').fill('nowhere');
      await page.getByRole('button', { name: 'Sign up' }).click();
      await expect(page.getByRole('alert')).toHaveText('Enter an address like you@example.com.');
      await expect(page.getByLabel('Email')).toBeFocused();
      expect(await accessibilityProblems(page)).toEqual([]);
      await page.getByLabel('Send me the newsletter').check();
      await page.getByLabel('Email').clear();
      await page.getByLabel('Email').fill('ada@example.com');
      await page.keyboard.press('Enter');
      await expect(page.getByRole('status')).toHaveText(
        'Welcome, Ada <b>!The newsletter goes to ada@example.com.',
      );
    } finally {
      await server.stop();
    }
  });

  test(`a request that is sent again to ${name} gets the first reply`, async ({ request }) => {
    const server = await start();
    const signUp = async (key, who) => {
      const data = { events: [{ name: 'onOK' }], values: { name: who, email: 'a@example.com', news: false } };
      const headers = { 'Idempotency-Key': key };
      return (await request.post(`${server.url}/signup/au`, { data, headers })).text();
    };
    try {
      expect(await signUp('a-1', 'Ada')).toContain('Welcome, Ada');
      // Were it run again, the reply would have the other name.
      expect(await signUp('a-1', 'Bob')).toContain('Welcome, Ada');
      expect(await signUp('a-2', 'Bob')).toContain('Welcome, Bob');
    } finally {
      await server.stop();
    }
  });
}

test.describe('the pages that customise widgets', () => {
  let server;
  test.beforeAll(async () => (server = await startZfuse('demo', '--csp')));
  test.afterAll(() => server.stop());

  test('an override reaches every label, and typed markup stays text', async ({ page, $ }) => {
    await page.goto(`${server.url}/labels/`);
    await expect(page.locator('.z-label strong')).toHaveText(['shipped', 'Thursday, 18:00', 'courier']);
    await page.getByLabel('Note for the courier').fill('<i>Ring</i> *twice*');
    await expect($('$preview')).toHaveText('<i>Ring</i> twice');
    await expect($('$preview strong')).toHaveText('twice');
  });

  test('the parts of an account number pass the focus on', async ({ page, $ }) => {
    await page.goto(`${server.url}/account/`);
    await page.getByLabel('Bank', { exact: true }).click();
    await page.keyboard.type('12345678');
    await page.keyboard.press('Backspace');
    await page.keyboard.press('Backspace');
    await expect($('$branch')).toHaveValue('456');
    await page.keyboard.type('07654321\n\n');
    await expect($('$result')).toHaveText('Paying into 123-4560-7654321');
  });

  test('the chart is made, fed, clicked, resized and destroyed', async ({ page, $ }) => {
    const chart = (read) => page.evaluate(`(${read})(zk.$('$chart').chart)`);
    await page.goto(`${server.url}/chart/`);
    await idle(page);
    await $('$second').click();
    await expect.poll(() => chart(({ data }) => data.labels[0])).toBe('Jul');
    await page.setViewportSize({ width: 600, height: 800 });
    await expect
      .poll(() => chart(({ width }) => width === zk.$('$chart').$n().clientWidth && width < 600))
      .toBe(true);
    await $('$chart canvas').click({
      position: await chart((each) => each.getDatasetMeta(0).data[2].getCenterPoint()),
    });
    await expect($('$detail')).toHaveText('Sep: 260 orders');
    expect(await page.evaluate(() => (zk.$('$chart').detach(), Object.keys(Chart.instances)))).toEqual([]);
  });
});

test('the Vite app works without globals, and its script is 50 KiB gzip at most', async ({ page, site }) => {
  site.routes = await buildApp('demo/vite');
  await page.goto(`${site.url}/index.html`);
  await page.getByLabel('Your name').fill('Ada');
  await page.getByRole('button', { name: 'Greet' }).click();
  await expect(page.getByRole('status')).toHaveText('Hello, Ada');
  expect(await page.evaluate(() => ['zk', 'jq', '$', 'zul'].filter((name) => name in window))).toEqual([]);
  const scripts = Object.keys(site.routes).filter((path) => path.endsWith('.js'));
  const bytes = scripts.reduce((sum, path) => sum + gzipSync(site.routes[path], { level: 9 }).length, 0);
  expect(bytes).toBeLessThanOrEqual(50 * 1024);
});
