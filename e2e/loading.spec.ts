// A page loads what it shows: through the Node server, and through zk-loader.js from any other.
import { readFileSync } from 'node:fs';
import { expect, idle, test } from './support/test.js';

const manifest = JSON.parse(readFileSync('dist/manifest.json', 'utf8'));
const chunkOf = (tag) => `**/chunks/${manifest.names[tag]}.*.js`;
const EVERYTHING = '**/chunks/everything.*.js';

const SIGN_IN = `<window title="Sign in" border="normal"><textbox id="name"/><label id="out"/>
  <button id="go" label="Go" onClick="
    self.parent.appendChild(new Listbox({ id: 'list' }));
    self.getFellow('list').appendItem('Tea');
    out.value = 'Hello, ' + name.value"/></window>`;

/** Holds the requests for `pattern` until the result is called. */
async function hold(page, pattern) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route(pattern, (route) => released.then(() => route.continue()));
  return release;
}

/** Opens a page without waiting for all that follows its first paint. */
async function open(page, pagePath, markup = SIGN_IN) {
  await page.goto(pagePath(markup), { waitUntil: 'domcontentloaded' });
}

test('a page names its chunks in its HTML, works with those alone, and then gets all of zk.js @chromium', async ({
  page,
  pagePath,
  $,
}) => {
  const release = await hold(page, EVERYTHING);
  await open(
    page,
    pagePath,
    '<window title="Hi"><button label="Go" onClick="self.label = \'Done\'"/></window>',
  );
  await page.getByRole('button', { name: 'Go' }).click();
  await expect(page.getByRole('button', { name: 'Done' })).toBeVisible();
  const hinted = await page
    .locator('link[rel=preload]')
    .evaluateAll((links) => links.map(({ href }) => href.replace(/.*\//, '')));
  expect(hinted).toEqual(manifest.chunks[manifest.names.window].scripts);
  const state = () =>
    page.evaluate(() => [zk.mounting, zk.isLoaded('zul.wgt'), typeof jq, typeof zul.grid?.Grid]);
  expect(await state()).toEqual([true, false, 'undefined', 'undefined']);

  release();
  await idle(page);
  expect(await state()).toEqual([false, true, 'function', 'function']);
  await expect($('@button')).toHaveText('Done');
  const heard = await page.evaluate(() => {
    let keys = 0;
    zk.$('@button').listen({ onKeyDown: () => keys++ });
    jq('@button').trigger('keydown');
    return keys;
  });
  expect(heard).toBe(1);
});

test('a page with client code gets zk-compat.js, and chunks are stored compressed and cached for good', async ({
  page,
  zul,
  request,
}) => {
  await zul('<label id="out" w:onBind="this.setValue(typeof zul.grid.Grid + jq(this).length)"/>');
  await expect(page.getByText('function1')).toBeVisible();
  await expect(page.locator('script[src$="/zk-compat.js"]')).toHaveCount(1);
  const [file] = manifest.chunks[manifest.names.grid].scripts;
  const answer = await request.get(new URL(`/zkau/web/chunks/${file}`, page.url()).href, {
    headers: { 'accept-encoding': 'br' },
  });
  expect(answer.headers()).toMatchObject({
    'cache-control': expect.stringContaining('immutable'),
    'content-encoding': 'br',
    'content-length': `${readFileSync(`dist/chunks/${file}.br`).length}`,
  });
});

test('a widget that appears later waits for its chunk, and so do the commands behind it @chromium', async ({
  page,
  pagePath,
}) => {
  const release = await hold(page, chunkOf('listbox'));
  await open(page, pagePath);
  await page.getByRole('textbox').fill('Ada');
  await Promise.all([page.waitForResponse(/zkau$/), page.getByRole('button', { name: 'Go' }).click()]);
  await expect(page.getByText('Hello, Ada')).toHaveCount(0);
  release();
  await expect(page.getByText('Hello, Ada')).toBeVisible();
  await expect(page.getByText('Tea')).toBeVisible();
});

test('a chunk that fails is tried again, and then the user is told and keeps the text @chromium', async ({
  page,
  pagePath,
}) => {
  await page.route(chunkOf('listbox'), (route) => route.abort());
  await open(page, pagePath);
  await page.getByRole('textbox').fill('Ada');
  await page.getByRole('button', { name: 'Go' }).click();
  await expect(page.getByRole('alert')).toContainText('A part of this page could not be loaded');
  await expect(page.getByRole('textbox')).toHaveValue('Ada');

  await page.unroute(chunkOf('listbox'));
  await page.evaluate(() => document.querySelector('.z-notice-action')?.click());
  await expect(page.getByText('Tea')).toBeVisible();
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('a page whose chunk a deployment has removed comes back with what was typed @chromium', async ({
  page,
  pagePath,
}) => {
  await page.route(chunkOf('listbox'), (route) => route.fulfill({ status: 404 }));
  await open(page, pagePath);
  await page.getByRole('textbox').fill('Ada');
  await page.getByRole('button', { name: 'Go' }).click();
  await page.waitForEvent('framenavigated');
  await expect(page.locator('.z-notification')).toBeVisible();
  await expect(page.getByRole('textbox')).toHaveValue('Ada');
});

test('a stylesheet that fails at first is fetched again before its widget shows @chromium', async ({
  page,
  pagePath,
}) => {
  await page.route('**/chunks/windows.*.css', (route) => route.abort(), { times: 1 });
  await hold(page, '**/zk.css');
  await open(page, pagePath);
  await expect(page.locator('.z-window-header')).toHaveCSS('display', 'flex');
});

const loaderPage = (json, head = '') => `<!doctype html><html lang="en"><head>
  <script src="/dist/zk-loader.js"></script>${head}</head>
  <body><script type="application/json" data-zk-mount>${JSON.stringify(json)}</script>`;

test("zk-loader.js fetches what JSON shows, and the page's own stylesheet still wins @chromium", async ({
  page,
  site,
}) => {
  await hold(page, EVERYTHING);
  site.routes['/own.css'] = '.z-tab.z-tab-selected { color: rgb(1, 2, 3) }';
  const tabs = { widget: 'tabs', children: [{ widget: 'tab', label: 'One', iconSclass: 'z-icon-home' }] };
  site.routes['/'] = loaderPage(
    { widget: 'tabbox', children: [tabs] },
    '<link rel="stylesheet" href="/own.css">',
  );
  await page.goto(site.url, { waitUntil: 'domcontentloaded' });
  await expect(page.getByRole('tab')).toHaveCSS('color', 'rgb(1, 2, 3)');
  await expect(page.getByRole('tab')).toHaveCSS('cursor', 'pointer');
  await expect(page.locator('link[href*="/icons."]')).toHaveCount(1);
});

test('with zk-loader.js, afterLoad callbacks run before the first widget, and listeners find jq', async ({
  page,
  site,
  $,
}) => {
  site.routes['/own.js'] = `
    zk.afterLoad('zul.wgt', () => zk.override(zul.wgt.Label.prototype, 'getEncodedText', () => 'overridden'));
    zk.register('count', function () { this.setLabel(jq('@button').length + ' button'); });`;
  const roots = ['text', { widget: 'button', listeners: { onBind: { $ref: 'count' } } }];
  site.routes['/'] = loaderPage({ roots }, '<script src="/own.js"></script>');
  await page.goto(site.url);
  await expect($('@label')).toHaveText('overridden');
  await expect($('@button')).toHaveText('1 button');
});

test('zk-loader.js works from another origin, and for <zk-mount>', async ({ page, site, zfuseServer }) => {
  const element = '<zk-mount><script type="application/json">{"widget": "rating"}</script></zk-mount>';
  const html = `${loaderPage({ widget: 'datebox' }).replace('/dist/', `${zfuseServer.url}/zkau/web/`)}${element}`;
  site.policy = `default-src 'self' ${zfuseServer.url}; img-src data:`;
  site.routes['/'] = html;
  await page.goto(site.url);
  await idle(page);
  await expect(page.locator('.z-datebox, zk-mount .z-rating')).toHaveCount(2);
});

test('each tag of the manifest comes with its own chunks @chromium', async ({ page, site }) => {
  await hold(page, EVERYTHING);
  site.routes['/'] = loaderPage({ roots: [] });
  await page.goto(site.url, { waitUntil: 'domcontentloaded' });
  const tags = Object.keys(manifest.names).filter((name) => /^\w+$/.test(name) && name !== 'script');
  const missing = await page.evaluate(async (tags) => {
    // Some tags may not stand in a page, and are refused once their class is known.
    zk.setErrorHandler(() => {});
    for (const widget of tags) await (async () => zk.mount('body', { widget }).ready)().catch(() => {});
    return tags.filter((tag) => !zk.Widget.getClass(tag));
  }, tags);
  expect(missing).toEqual([]);
});
