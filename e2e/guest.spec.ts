import { readFileSync } from 'node:fs';
import { pageWith } from './support/json-site.js';
import { expect, idle, test } from './support/test.js';

const installed = (path) => readFileSync(`node_modules/${path}`, 'utf8');
const label = (value) => ({ widget: 'label', value });

test('a page with jQuery 1.12, Bootstrap and an AMD loader works beside zfuse, unchanged', async ({
  page,
  site,
  $,
}) => {
  site.policy = '';
  Object.assign(site.routes, {
    '/jquery.js': installed('jquery-1/dist/jquery.js'),
    '/bootstrap.js': installed('bootstrap/dist/js/bootstrap.js'),
    '/bootstrap.css': installed('bootstrap/dist/css/bootstrap.css'),
    '/require.js': installed('requirejs/require.js'),
    '/greeting.js': 'define(() => "hello")',
  });
  const host = `<!doctype html><link rel="stylesheet" href="/bootstrap.css">
    <script src="/jquery.js"></script><script src="/bootstrap.js"></script><script src="/require.js"></script>
    <div class="dropdown"><button class="btn" data-toggle="dropdown">Theirs</button><ul class="dropdown-menu"><li>Item</li></ul></div>
    <p>Text <input> <a href="#">link</a></p>`;
  const looks = () =>
    page.$$eval('body, .btn, p, p *', (nodes) =>
      nodes.map((node) =>
        ['font', 'color', 'margin', 'padding', 'border', 'background'].map(
          (name) => getComputedStyle(node)[name],
        ),
      ),
    );
  site.routes['/'] = host;
  await page.goto(site.url);
  const before = await looks();

  site.answer = () => [['setAttr', '$ours', 'label', 'Clicked']];
  site.routes['/'] =
    host +
    pageWith({ url: '/au', roots: [{ widget: 'button', id: 'ours', label: 'Ours', on: ['onClick'] }] });
  await page.goto(site.url);
  expect(await looks()).toEqual(before);
  await page.getByText('Theirs').click();
  await expect(page.getByText('Item')).toBeVisible();
  await page.keyboard.press('Escape');
  await $('$ours').click();
  await expect($('$ours')).toHaveText('Clicked');
  const versions = await page.evaluate(async () => [
    window.$.fn.jquery,
    jq.fn.jquery[0],
    typeof jq.ajax,
    await new Promise((resolve) => require(['greeting'], resolve)),
    require.specified('jquery'),
  ]);
  expect(versions).toEqual(['1.12.4', '4', 'function', 'hello', false]);
});

test('500 mounts with floating parts leave no widget, watch, listener or node @chromium', async ({
  page,
  site,
}) => {
  site.routes['/'] = '<!doctype html><script src="/dist/zk.js"></script><main></main>';
  await page.goto(site.url);
  const tools = await page.context().newCDPSession(page);
  async function cycle(times) {
    await page.evaluate(async (count) => {
      window.made = [];
      for (let index = 0; index < count; index++) {
        const children = [
          { widget: 'textbox', id: 'name', errorMessage: 'Wrong', attributes: { onclick: () => {} } },
          { widget: 'timer', delay: 100_000 },
          { widget: 'style', content: 'p { color: red }' },
          { widget: 'popup', id: 'popup', children: ['Open'] },
        ];
        const commands = [
          ['showNotification', 'Hi', { target: '$name' }],
          ['showBusy', 'Wait', '$box'],
          ['cfmClose', 'Sure?'],
        ];
        const desktop = zk.mount('main', {
          url: '/au',
          commands,
          roots: [{ widget: 'div', id: 'box', children }],
        });
        zk.$('$popup').open(zk.$('$name'));
        zWatch.listen({ onSize: [zk.$('$name'), () => {}], onFloatUp: [zk.$('$box'), () => {}] });
        made.push(new WeakRef(zk.$('$name')));
        desktop.unmount();
      }
      await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
    }, times);
  }
  async function remains() {
    await tools.send('HeapProfiler.collectGarbage');
    const { nodes, jsEventListeners } = await tools.send('Memory.getDOMCounters');
    const inPage = await page.evaluate(() => [
      made.filter((each) => each.deref()).length,
      document.adoptedStyleSheets.length,
      document.body.innerHTML,
    ]);
    return { nodes, jsEventListeners, inPage };
  }
  await cycle(1);
  await expect.poll(async () => (await remains()).inPage).toEqual([0, 0, '<main></main>']);
  const baseline = await remains();
  await cycle(500);
  await expect.poll(async () => (await remains()).inPage).toEqual(baseline.inPage);
  const { nodes, jsEventListeners } = await remains();
  expect(nodes).toBeLessThanOrEqual(baseline.nodes);
  expect(jsEventListeners).toBeLessThanOrEqual(baseline.jsEventListeners);
});

test('a slow package is overridden before its first instance, though another callback throws', async ({
  page,
  site,
  problems,
}) => {
  let release;
  site.routes['/slow.js'] = (_, response) =>
    (release = () =>
      response
        .writeHead(200, { 'Content-Type': 'text/javascript' })
        .end('zk.$package("slow").Tag = zk.$extends(zul.wgt.Label, {})'));
  site.routes['/custom.js'] = `zk.afterLoad('slow', () => { throw new Error('First callback') });
    zk.afterLoad('slow', () => zk.override(slow.Tag.prototype, 'setValue', function (value) { this.$setValue(value + '!') }));`;
  site.routes['/'] = pageWith(
    { packages: { slow: '/slow.js' }, roots: [{ widget: 'slow.Tag', value: 'Hi' }] },
    '<script src="/custom.js"></script>',
  );
  await page.goto(site.url, { waitUntil: 'domcontentloaded' });
  await expect.poll(() => release).toBeDefined();
  release();
  await expect(page.locator('.z-label')).toHaveText('Hi!');
  await expect(page.getByRole('alert')).toHaveText('First callback');
  expect(problems.splice(0)).toEqual([expect.stringContaining('First callback')]);
});

test('a block or a source that is bad shows its cause, and the others mount', async ({
  page,
  site,
  problems,
}) => {
  site.routes['/bad.json'] = '{"widget": "buton"}';
  site.routes['/good.json'] = `\uFEFF${JSON.stringify(label('fetched'))}`;
  site.routes['/'] =
    `${pageWith(label('inline'))}<script type="application/json" data-zk-mount id="broken">{</script>
    <div data-zk-src="/bad.json">placeholder</div><div data-zk-src="/good.json">gone</div><div data-zk-src="/missing.json"></div>`;
  await page.goto(site.url);
  await idle(page);
  await expect(page.locator('.z-label')).toHaveText(['inline', 'fetched']);
  await expect(page.getByText('placeholder')).toBeVisible();
  const messages = (await page.getByRole('alert').allTextContents()).join('\n');
  for (const cause of ['id="broken"> is not JSON', 'Did you mean "button"?', 'missing.json answered 404'])
    expect(messages).toContain(cause);
  expect(problems.splice(0)).toHaveLength(3);
});

test('where the script has a nonce, only blocks with that nonce mount', async ({ page, site, problems }) => {
  site.policy = "script-src 'nonce-abc'";
  const block = (text, nonce) =>
    `<script type="application/json" data-zk-mount ${nonce}>${JSON.stringify(label(text))}</script>`;
  site.routes['/'] =
    `<!doctype html><script nonce="abc" src="/dist/zk.js"></script><body>${block('ours', 'nonce="abc"')}${block('injected', '')}`;
  await page.goto(site.url);
  await expect(page.locator('.z-label')).toHaveText(['ours']);
  await expect.poll(() => problems).toEqual([expect.stringContaining('give it the nonce')]);
  problems.length = 0;
});

test('source text under a strict policy says how to register a function', async ({
  page,
  mount,
  problems,
}) => {
  await mount({ widget: 'button', listeners: { onClick: 'this.hide()' } });
  await expect(page.getByRole('alert')).toContainText(
    "roots[0].listeners.onClick: this page's policy forbids source text. Pass a function to zk.register",
  );
  await page.close();
  problems.length = 0;
});
