import { expect, test } from './support/test.js';

const node = (widget, id, more = {}, ...children) => ({ widget, id, ...more, children });

test("parts that only a browser lays out behave as ZK's do @chromium", async ({ page, site }) => {
  const menus = [...'abcdefghijkl'].map((id) => node('menu', id, { label: `Menu ${id}` }));
  const grid = (id, ...columns) =>
    node(
      'grid',
      id,
      {},
      node('columns', `${id}Head`, {}, ...columns),
      node(
        'rows',
        `${id}Rows`,
        {},
        node('row', `${id}Row`, {}, node('label', `${id}Text`), node('label', `${id}More`)),
      ),
    );
  const roots = [
    node(
      'hbox',
      'box',
      { spacing: '20px' },
      node('button', 'one', { label: '1' }),
      node('button', 'two', { label: '2' }),
    ),
    grid('narrow', node('column', 'thin', { width: '10px', label: 'x' }), node('column', 'rest')),
    grid('bare', node('column', 'first'), node('column', 'second')),
    node('menubar', 'bar', { scrollable: true, width: '300px' }, ...menus),
    node('window', 'back', { mode: 'overlapped', left: '600px' }),
    node('window', 'front', { mode: 'overlapped', left: '700px' }),
  ];
  site.policy = '';
  site.routes['/'] = `<!doctype html><html lang="en"><title>Test</title><link rel="icon" href="data:,">
    <style>body { margin: 7px }</style><link rel="stylesheet" href="/dist/zk.css"><script src="/dist/zk.js"></script>
    <body class="z-body"><script type="application/json" data-zk-mount>${JSON.stringify({ roots })}</script>`;
  await page.goto(site.url);
  await page.locator('.z-menubar-right').click();
  const seen = await page.evaluate(() => {
    const box = (id, part) => zk.$(id).$n(part).getBoundingClientRect();
    return {
      gap: Math.round(box('$two').left - box('$one').right),
      separator: box('$one', 'chdex2').width,
      thin: [box('$thin').width, box('$narrowText', 'cell').width],
      hasEmptyHead: jq('$bareHead').is(':visible'),
      hasScrolled: zk.$('$bar').$n('body').scrollLeft > 0,
      order: jq('$front').css('z-index') - jq('$back').css('z-index'),
      margin: jq('body').css('margin-top'),
    };
  });
  expect(seen).toEqual({
    gap: 20,
    separator: 20,
    thin: [10, 10],
    hasEmptyHead: false,
    hasScrolled: true,
    order: 1,
    margin: '7px',
  });
});
