import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { createServer } from 'vite';
import { pageWith } from './support/json-site.js';
import { expect, idle, test as base } from './support/test.js';
import { buildApp } from './support/vite-app.js';

const test = base.extend({
  /** An empty project in which zfuse and the frameworks are installed. */
  // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  async project({}, use) {
    const root = mkdtempSync(join(tmpdir(), 'zfuse-app-'));
    mkdirSync(join(root, 'node_modules'));
    writeFileSync(join(root, 'package.json'), '{"type": "module"}');
    for (const path of ['package.json', 'dist/esm', 'dist/zk.css'])
      cpSync(path, join(root, 'node_modules/zfuse', path), { recursive: true });
    const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
    const own = Object.keys(dependencies).filter((name) => !name.startsWith('@'));
    for (const name of [...own, '@vitejs', 'react', 'react-dom', 'vue'])
      symlinkSync(resolve('node_modules', name), join(root, 'node_modules', name));
    await use(root);
    rmSync(root, { recursive: true, maxRetries: 5 });
  },
});

for (const [framework, component] of Object.entries({ react: 'booking.jsx', vue: 'booking.vue' })) {
  test(`the ${framework} app follows its state, and hot reload keeps what was typed`, async ({
    page,
    project,
  }) => {
    cpSync(`demo/${framework}`, project, { recursive: true });
    // An earlier build in this process has left `production`, under which React does not refresh.
    process.env.NODE_ENV = 'development';
    const server = await createServer({
      root: project,
      logLevel: 'error',
      server: { host: '127.0.0.1', port: 0, watch: null },
    });
    try {
      await page.goto((await server.listen()).resolvedUrls.local[0]);
      await expect(page.getByRole('button', { name: 'Book' })).toBeDisabled();
      // Vite may reload the page while it is still bundling dependencies, so start again once it is done.
      await server.waitForRequestsIdle();
      await page.goto(page.url(), { waitUntil: 'networkidle' });
      await page.getByLabel('Guest').pressSequentially('Ada');
      await expect(page.getByRole('button', { name: 'Book' })).toBeEnabled();
      await expect(page.getByLabel('Guest')).toBeFocused();

      // A real watcher may report the copied files late, and so reload the whole page.
      const file = join(project, component);
      writeFileSync(file, readFileSync(file, 'utf8').replace("'Book'", "'Reserve'"));
      server.watcher.emit('change', file);
      await page.getByRole('button', { name: 'Reserve' }).click();
      await expect(page.getByRole('status')).toContainText('Booked for Ada.');
      await page.getByRole('button', { name: 'Change' }).click();
      await expect(page.getByLabel('Guest')).toHaveValue('Ada');
      await expect(page.locator('.z-page')).toHaveCount(1);
    } finally {
      await page.close();
      await server.close();
    }
  });
}

test('a bundle without jQuery has colours, popups, drag and drop, and inputs', async ({
  page,
  site,
  project,
}) => {
  const roots = [
    { widget: 'button', label: 'More', popup: 'tip' },
    { widget: 'popup', id: 'tip', children: ['In the popup'] },
    { widget: 'combobox', placeholder: 'Town', children: [{ widget: 'comboitem', label: 'Oslo' }] },
    { widget: 'spinner', placeholder: 'Count', value: 1 },
    { widget: 'textbox', placeholder: 'Name', constraint: 'no empty: Enter a name' },
    { widget: 'div', draggable: 'true', children: ['Task'] },
    { widget: 'div', droppable: 'true', height: '80px', children: ['Done'] },
    { widget: 'window', title: 'Note', mode: 'overlapped', closable: true, left: '600px', top: '300px' },
  ];
  writeFileSync(
    join(project, 'index.html'),
    '<!doctype html><script type="module" src="./main.js"></script><main></main>',
  );
  writeFileSync(
    join(project, 'main.js'),
    `import { mount } from 'zfuse'; import 'zfuse/widgets/all'; import 'zfuse/zk.css';
    const { firstChild: page } = mount('main', ${JSON.stringify(roots)});
    page.getChildAt(6).listen({ onDrop(event) { this.appendChild(event.dragged); } });`,
  );
  site.routes = await buildApp(project);
  expect(Object.values(site.routes).filter((text) => `${text}`.includes('noConflict'))).toHaveLength(0);
  await page.goto(`${site.url}/index.html`);

  // The bundler's CSS minifier must leave the theme whole, also below the root.
  await expect(page.getByPlaceholder('Name')).toHaveCSS('background-color', 'rgb(255, 255, 255)');
  await page.locator('main').evaluate((main) => (main.dataset.zTheme = 'dark'));
  await expect(page.getByPlaceholder('Name')).toHaveCSS('background-color', 'rgb(27, 30, 37)');

  await page.getByRole('button', { name: 'More' }).click();
  await expect(page.getByText('In the popup')).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(page.getByText('In the popup')).toBeHidden();

  await page.getByText('Task').dragTo(page.getByText('Done'), { steps: 4 });
  await expect(page.locator('.z-div .z-div')).toHaveText('Task');
  await page.getByText('Note').dragTo(page.getByText('Done'), { steps: 4 });
  expect((await page.locator('.z-window').boundingBox()).y).toBeLessThan(200);
  await page.getByRole('button', { name: 'Close' }).click();
  await expect(page.locator('.z-window')).toHaveCount(0);

  await page.getByPlaceholder('Town').press('Alt+ArrowDown');
  await page.getByRole('option').click();
  await expect(page.getByPlaceholder('Town')).toHaveValue('Oslo');
  await page.getByPlaceholder('Count').press('ArrowUp');
  await expect(page.getByPlaceholder('Count')).toHaveValue('2');
  await page.getByPlaceholder('Name').fill(' ');
  await page.keyboard.press('Tab');
  await expect(page.getByText('Enter a name')).toBeVisible();

  await expect(page.locator('zk=@button').count()).rejects.toThrow('call exposeGlobals()');
  await expect(idle(page, { timeout: 0 })).rejects.toThrow('call exposeGlobals()');
});

test('<zk-mount> works by script tag, and idle waits for its reply', async ({ page, site, $ }) => {
  const roots = [{ widget: 'button', id: 'go', label: 'Go', on: ['onClick'] }];
  site.routes['/ui.json'] = JSON.stringify({ url: '/au', roots });
  site.routes['/'] = `${pageWith([])}<zk-mount src="/ui.json">Loading</zk-mount>
    <zk-mount><script type="application/json">{"widget": "label", "value": "Block"}</script></zk-mount>`;
  let release;
  const released = new Promise((resolve) => (release = resolve));
  site.answer = () => released.then(() => [['setAttr', '$go', 'label', 'Gone']]);
  await page.goto(site.url);
  await idle(page);
  expect(await page.locator('zk-mount').allInnerTexts()).toEqual(['Go', 'Block']);

  await page.locator('zk-mount[src]').locator('zk=@button[label="Go"]').click();
  await expect(idle(page, { timeout: 0 })).rejects.toThrow('an event awaits its reply');
  release();
  await idle(page);
  expect(await $('$go').innerText()).toBe('Gone');
});
