import { readdirSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { lacks, startNginx } from '../packages/server/testing/services.js';
import { accessibilityProblems, expect, idle, test } from './support/test.js';

const OURS = '<script src="/dist/zk-classic.js"></script><link rel="stylesheet" href="/dist/zk.css">';

const tree = (className, uuid, properties = {}, children = [], mold?) => [
  `zul.${className}`,
  uuid,
  { id: uuid, ...properties },
  {},
  children,
  mold,
];
const range = (from, to) => Array.from({ length: to - from }, (_, step) => from + step);
const item = (index, isLoaded = true) =>
  tree('sel.Listitem', `i${index}`, isLoaded ? { _loaded: true } : {}, [
    tree('sel.Listcell', `c${index}`, isLoaded ? { label: `Item ${index}` } : {}),
  ]);

/** Makes `site` answer as a ZK server does. Returns the list of the events that it gets. */
function serve(site, trees, answer = (_event) => [], head = OURS) {
  const events = [];
  const root = [0, 'page', { dt: 'desk', cu: '', uu: '/zkau;jsessionid=7' }, {}, trees];
  site.policy = '';
  site.routes['/'] = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Test</title>${head}
    <link rel="icon" href="data:,"><body><div id="page"></div><script>zkmx(${JSON.stringify(root)})</script>`;
  site.routes['/zkau;jsessionid=7'] = async (request, response) => {
    const [form, rs] = [new URLSearchParams(await text(request)), []];
    for (let index = 0; form.has(`cmd_${index}`); index++) {
      const [name, uuid, data] = ['cmd', 'uuid', 'data'].map((key) => form.get(`${key}_${index}`));
      events.push({ name, uuid, data: JSON.parse(data) });
      rs.push(...(answer(events.at(-1)) ?? []));
    }
    response.end(JSON.stringify({ rs, rid: events.length }));
  };
  return events;
}

test('the rows of a model are rendered as they come into view, once each', async ({ page, site, $ }) => {
  const items = range(0, 1000).map((index) => item(index, index < 50));
  const list = tree('sel.Listbox', 'list', { model: true, height: '300px' }, items);
  const events = serve(site, [list], ({ data }) =>
    data?.items.map((uuid) => ['outer', [{ $u: uuid }, [item(+uuid.slice(1))]]]),
  );
  await page.goto(site.url);
  await idle(page);
  expect(events).toEqual([]);
  await page.evaluate(() => zk.$('$list').scrollToIndex(600));
  await expect($('$i600')).toHaveText('Item 600');
  await expect($('$i600')).toBeInViewport();
  await page.locator('#list-body').press('End');
  await expect($('$i999')).toHaveText('Item 999');
  await expect($('$i999')).toBeInViewport();
  const asked = events.flatMap(({ data }) => data.items);
  expect(asked.length).toBeLessThan(200);
  expect(new Set(asked).size).toBe(asked.length);
});

test("the server turns a listbox's pages, and the keys stay on the page", async ({ page, site, $ }) => {
  const list = (activePage) =>
    tree(
      'sel.Listbox',
      'list',
      { $onSelect: true, multiple: true, paginal: { $u: 'bar' }, domExtraAttrs: { 'aria-label': 'Items' } },
      [
        tree('mesh.Paging', 'bar', {
          $onPaging: true,
          totalSize: 8,
          pageSize: 3,
          activePage,
          detailed: true,
        }),
        ...range(activePage * 3, activePage * 3 + 3).map((index) => item(index)),
      ],
      'paging',
    );
  const events = serve(site, [list(0)], ({ name, data }) =>
    name === 'onPaging' ? [['outer', [{ $u: 'list' }, [list(data[''])]]]] : [],
  );
  await page.goto(site.url);
  await $('.z-paging-next').click();
  await $('$i4').click();
  await page.keyboard.press('Shift+End');
  await idle(page);
  await expect($('.z-paging-info')).toHaveText('[ 4 - 6 / 8 ]');
  expect(events).toMatchObject([
    { name: 'onPaging', data: { '': 1 } },
    { name: 'onSelect', data: { items: ['i4'], clearFirst: true } },
    { name: 'onSelect', data: { items: ['i4'], clearFirst: false } },
    { name: 'onSelect', data: { items: ['i4', 'i5'], clearFirst: false } },
  ]);
  expect(await accessibilityProblems(page)).toEqual([]);
});

test('a branch of a tree model is fetched when it opens', async ({ page, site, $ }) => {
  const node = (uuid, properties, ...below) =>
    tree('sel.Treeitem', uuid, { $$onOpen: false, _loaded: true, ...properties }, [
      tree('sel.Treerow', `${uuid}Row`, {}, [tree('sel.Treecell', `${uuid}Cell`, { label: uuid })]),
      ...below,
    ]);
  const top = node('top', { open: false }, tree('sel.Treechildren', 'branch'));
  serve(
    site,
    [tree('sel.Tree', 'tree', { model: true }, [tree('sel.Treechildren', 'all', {}, [top])])],
    () => [['addChd', ['branch', [node('leaf')]]]],
  );
  await page.goto(site.url);
  await $('.z-tree-icon').click();
  await expect($('$leafCell')).toBeVisible();
});

test('roots fill the window, and the server hears of bookmarks and of leaving', async ({ page, site, $ }) => {
  const events = serve(site, [tree('wgt.Div', 'all', { height: '100%' })]);
  await page.goto(`${site.url}/#orders`);
  await idle(page);
  expect((await $('$all').boundingBox()).height).toBeGreaterThan(page.viewportSize().height - 40);
  await page.evaluate(() => dispatchEvent(new PageTransitionEvent('pagehide')));
  await expect
    .poll(() => events)
    .toMatchObject([{ name: 'onBookmarkChange', data: { '': 'orders' } }, { name: 'rmDesktop' }]);
});

test("the shipped nginx configuration swaps the client, and leaves an app's package alone", async ({
  page,
  site,
  $,
}) => {
  test.skip(lacks('nginx'), 'nginx is missing');
  const scripts = ['zk', 'zul.lang', 'zkbind'].map(
    (name) => `<script src="/zkau/web/1a2b/js/${name}.wpd;jsessionid=7"></script>`,
  );
  const head = `${scripts.join('')}<link rel="stylesheet" href="/zkau/web/1a2b/zul/css/zk.wcs;jsessionid=7">`;
  const badge = ['shop.Badge', 'badge', { id: 'badge', $onClick: true, count: 1 }, {}, []];
  const answer = () => [['setAttr', [{ $u: 'badge' }, 'count', 2]]];
  serve(site, [badge, tree('inp.Textbox', 'name', { constraint: 'no empty' })], answer, head);
  site.routes['/'] = site.routes['/'].replace('lang="en"', 'lang="de"');
  site.routes['/zkau/web/js/shop.wpd;jsessionid=7'] = `
    zk.load('zul.wgt', function () {
      if ((zk._p = zkpi('shop'))) try {
        shop.Badge = zk.$extends(zul.Widget, { $define: { count: function () { this.rerender(); } } });
        zkreg('shop.Badge');
        zkmld(shop.Badge, { default: function (out) { out.push('<b', this.domAttrs_(), '>', this._count, '</b>'); } });
      } finally { zk.setLoaded(zk._p.n); }
    });
    zk.setLoaded('shop', 1);`;
  const failed = [];
  page.on('response', (response) => response.ok() || failed.push(response.url()));
  const nginx = await startNginx([site.url], 'deploy/nginx-classic.conf');
  try {
    await page.goto(nginx.url);
    await $('$badge').click();
    await expect($('$badge')).toHaveText('2');
    await expect(page.locator('body')).toHaveCSS('margin', '0px');
    await $('$name').press('Enter');
    await expect($('.z-errorbox')).toContainText('Geben Sie');
    const chunk = readdirSync('dist/chunks').find((name) => name.endsWith('.css'));
    const served = await page.request.get(`${nginx.url}/zkau/web/1a2b/js/chunks/${chunk}`);
    expect([served.status(), served.headers()['content-type']]).toEqual([200, 'text/css']);
    expect(failed).toEqual([]);
  } finally {
    await nginx.stop();
  }
});
