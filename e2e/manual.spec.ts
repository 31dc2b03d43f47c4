import { files, addressOf, pageOf } from '../demo/manual/pages.server.js';
import { startZfuse } from './support/processes.js';
import { accessibilityProblems, expect, test } from './support/test.js';

let server;
test.beforeAll(async () => (server = await startZfuse('demo', '--csp')));
test.afterAll(() => server.stop());

test('a search leads to a page whose example runs', async ({ page }) => {
  await page.goto(`${server.url}/manual/`);
  await page.getByRole('searchbox').fill('destrutive question');
  await page.keyboard.press('Enter');
  await page.getByRole('link', { name: 'Ask a question' }).click();
  expect(await accessibilityProblems(page)).toEqual([]);
  await page.getByText('Run this example').first().click();
  const example = page.frameLocator('iframe').first();
  await example.getByRole('button', { name: 'Save' }).click();
  await expect(example.getByText('Enter a value.')).toHaveCount(2);
});

test('each link of the manual leads to a page and a heading, and each example opens', async ({ request }) => {
  const bodies = new Map();
  async function bodyOf({ pathname }) {
    if (!bodies.has(pathname)) {
      const response = await request.get(server.url + pathname);
      bodies.set(pathname, response.ok() && (await response.text()));
    }
    return bodies.get(pathname);
  }
  const broken = [];
  for (const file of files) {
    for (const [, link] of pageOf(file).html.matchAll(/ (?:href|src)="(?!\w+:)([^"]*)"/g)) {
      const url = new URL(link, `${server.url}/manual/${addressOf(file)}`);
      const body = await bodyOf(url);
      if (!body || (url.hash && !body.includes(`id="${decodeURIComponent(url.hash.slice(1))}"`)))
        broken.push(`${file}: ${link}`);
    }
  }
  expect(broken, server.output).toEqual([]);
});
