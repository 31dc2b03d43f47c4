import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { test as base, expect, selectors } from '@playwright/test';
import { idle, registerSelectors } from 'zfuse/playwright';
import { JsonSite, pageWith } from './json-site.js';
import { startZfuse } from './processes.js';

export { expect, idle };

const WCAG = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];

/** What axe-core finds in the page as it stands, or in its `context`. `runOnly` names rules or their tags. */
export async function accessibilityProblems(page, context = { exclude: [] }, runOnly = WCAG) {
  if (!(await page.evaluate(() => 'axe' in window)))
    await page.evaluate(readFileSync('node_modules/axe-core/axe.min.js', 'utf8'));
  const options = { runOnly, resultTypes: ['violations'] };
  const { violations } = await page.evaluate((args) => axe.run(...args), [context, options]);
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 200)}`));
}

/** Runs in the page. WebDriver BiDi does not pass on the message of a logged error. */
function logErrorsAsText() {
  const { error } = console;
  console.error = (...parts) => error(parts.join(' '));
}

/** What Chromium and Firefox log by themselves when a test cuts or refuses a connection. */
const NETWORK_NOISE =
  /^(Failed to load resource|WebSocket connection|Firefox can’t establish|The connection to \S+ was interrupted)/;

let pages = 0;

export const test = base.extend({
  selectorEngine: [
    // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      await registerSelectors(selectors);
      await use();
    },
    { scope: 'worker', auto: true },
  ],

  /** Uncaught errors, reported errors and policy violations. Any that a test leaves here fail it. */
  problems: [
    async ({ context, browserName }, use) => {
      const problems = [];
      if (browserName === 'firefox') await context.addInitScript(logErrorsAsText);
      context.on('weberror', (error) => problems.push(error.error().message));
      context.on('console', (message) => {
        if (message.type() === 'error' && !NETWORK_NOISE.test(message.text())) problems.push(message.text());
      });
      await use(problems);
      expect(problems).toEqual([]);
    },
    { auto: true },
  ],

  /** A locator by `jq` selector: `$('$name')`, `$('@button:eq(1)')`. */
  $: ({ page }, use) => use((selector) => page.locator(`zk=${selector}`)),

  // oxlint-disable-next-line no-empty-pattern -- as above
  async site({}, use) {
    const site = await new JsonSite().start();
    await use(site);
    site.stop();
  },

  /** Opens a page that mounts JSON under a strict policy. Its events go to `site`. */
  mount: ({ page, site }, use) =>
    use(async (json, head) => {
      site.routes['/'] = pageWith({ url: '/au', ...(json.roots ? json : { roots: [json].flat() }) }, head);
      await page.goto(site.url);
      await idle(page);
    }),

  zfuseServer: [
    // oxlint-disable-next-line no-empty-pattern -- as above
    async ({}, use) => {
      const root = mkdtempSync(join(tmpdir(), 'zfuse-e2e-'));
      const server = await startZfuse(root, '--csp');
      await use(Object.assign(server, { root }));
      await server.stop();
      rmSync(root, { recursive: true });
    },
    { scope: 'worker' },
  ],

  /** Gives the address at which `zfuse serve --csp` serves markup, with other files beside it. */
  pagePath: ({ zfuseServer }, use) =>
    use((markup, files = {}) => {
      const folder = `page${++pages}`;
      const index = markup.startsWith('<?')
        ? markup
        : `<zk xmlns:w="client" xmlns:ca="client/attribute" xmlns:n="native">${markup}</zk>`;
      for (const [name, content] of Object.entries({ 'index.zul': index, ...files })) {
        const file = join(zfuseServer.root, folder, name);
        mkdirSync(dirname(file), { recursive: true });
        writeFileSync(file, content);
      }
      return `${zfuseServer.url}/${folder}/index.zul`;
    }),

  /** Opens such markup. */
  zul: ({ page, pagePath, zfuseServer }, use) =>
    use(async (markup, files) => {
      const response = await page.goto(pagePath(markup, files));
      expect(response.status(), zfuseServer.output.slice(-1500)).toBe(200);
      await idle(page);
    }),
});
