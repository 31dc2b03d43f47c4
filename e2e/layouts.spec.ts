import { accessibilityProblems, expect, test } from './support/test.js';

const block = (id, more) => ({ widget: 'div', id, ...more });
const holding = (widget, children, more) => ({ widget, children: [children].flat(), ...more });
const sizesOf = (page, side, ...ids) =>
  page.evaluate(
    ([name, all]) => all.map((id) => Math.round(zk.$(`$${id}`).$n().getBoundingClientRect()[name])),
    [side, ids],
  );

async function dragBar(page, bar, dx, dy) {
  const { x, y } = await bar.boundingBox();
  await page.mouse.move(x + 4, y + 4);
  await page.mouse.down();
  await page.mouse.move(x + 4 + dx, y + 4 + dy, { steps: 2 });
  await page.mouse.up();
}

test('vflex shares the height, and hflex fills the width, of every container @core', async ({
  page,
  mount,
}) => {
  const size = { width: 400, height: 300 };
  const containers = {
    ...Object.fromEntries(
      ['div', 'idspace', 'cell', 'vlayout', 'vbox', 'window', 'groupbox'].map((tag) => [
        tag,
        (inner) => holding(tag, inner, size),
      ]),
    ),
    nodom: (inner) => holding('div', holding('nodom', inner), size),
    panel: (inner) => holding('panel', holding('panelchildren', inner), { ...size, title: 'T' }),
    tabbox: (inner) =>
      holding(
        'tabbox',
        [holding('tabs', { widget: 'tab', label: 'T' }), holding('tabpanels', holding('tabpanel', inner))],
        size,
      ),
    center: (inner) => holding('borderlayout', holding('center', inner), size),
    anchor: (inner) =>
      holding('anchorlayout', holding('anchorchildren', inner, { anchor: '100% -10' }), size),
  };
  const pair = (name) => [
    block(`${name}1`, { vflex: 1 }),
    { widget: 'textbox', id: `${name}2`, vflex: 2, hflex: 1 },
  ];
  await mount(Object.entries(containers).map(([name, wrap]) => wrap(pair(name))));
  for (const name of Object.keys(containers)) {
    const [one, two] = await sizesOf(page, 'height', `${name}1`, `${name}2`);
    expect(two / one, name).toBeCloseTo(2, 0);
    expect(one + two, name).toBeGreaterThan(210);
    expect(one + two, name).toBeLessThanOrEqual(301);
    for (const width of await sizesOf(page, 'width', `${name}1`, `${name}2`))
      expect(width, name).toBeGreaterThan(360);
  }
});

test('resizing 500 or 5,000 flexed widgets takes one layout, and no script reads or writes any of them @chromium', async ({
  page,
  context,
  mount,
}) => {
  const session = await context.newCDPSession(page);
  await session.send('Performance.enable');
  const layouts = async () =>
    (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'LayoutCount').value;
  for (const count of [500, 5000]) {
    const row = holding('hbox', Array(5).fill({ widget: 'div', hflex: 1, height: 1 }), { hflex: 1 });
    await mount(holding('vlayout', Array(count / 5).fill(row), { id: 'all', width: 500 }));
    await sizesOf(page, 'width', 'all');
    const before = await layouts();
    const work = await page.evaluate(async () => {
      const all = zk.$('$all');
      const measured = all.lastChild.lastChild.$n();
      const touched = new Set();
      const { $n } = zk.Widget.prototype;
      zk.Widget.prototype.$n = function (name) {
        touched.add(this.id);
        return $n.call(this, name);
      };
      all.setWidth('1032px');
      for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
      return { touched: [...touched], width: measured.offsetWidth };
    });
    expect(work).toEqual({ touched: ['all'], width: 200 });
    expect((await layouts()) - before).toBeLessThanOrEqual(2);
  }
});

test('a splitter changes its neighbours alone, in either direction of text, and they still follow the box', async ({
  page,
  mount,
  $,
}) => {
  const bar = (id) => ({ widget: 'splitter', id, collapse: 'before' });
  const panes = [
    block('a', { hflex: 1 }),
    bar('s'),
    block('b', { width: 200 }),
    bar('t'),
    block('c', { hflex: 1 }),
  ];
  await mount(holding('hbox', panes, { id: 'box', width: 616, height: 200, spacing: 0 }));
  const widths = () => sizesOf(page, 'width', 'a', 'b', 'c');
  await dragBar(page, $('$s'), 50, 0);
  expect(await widths()).toEqual([250, 150, 200]);
  await page.evaluate(() => (document.dir = 'rtl'));
  await $('$s').press('ArrowRight');
  expect(await widths()).toEqual([240, 160, 200]);
  await expect($('$s')).toHaveAttribute('aria-valuenow', '60');
  await page.evaluate(() => void zk.$('$box').setWidth('1056px').rerender());
  expect(await widths()).toEqual([480, 160, 400]);
  await page.keyboard.press('Enter');
  await expect($('$a')).toBeHidden();
  expect(await accessibilityProblems(page)).toEqual([]);
});

test('a box takes widths, alignment and packing', async ({ page, mount, $ }) => {
  await mount([
    holding('hbox', [block('a'), block('b'), block('c', { hflex: 1 })], {
      width: 400,
      spacing: 0,
      widths: '100px,50%',
    }),
    holding('hbox', [block('d', { width: 100, height: 20 })], {
      id: 'box',
      width: 400,
      height: 100,
      pack: 'center',
      align: 'end',
    }),
    holding('hlayout', [block('e', { width: 9, height: 20 }), block('f', { width: 9, height: 60 })]),
  ]);
  expect(await sizesOf(page, 'width', 'a', 'b', 'c')).toEqual([100, 200, 100]);
  const { x, y } = await $('$box').boundingBox();
  expect(await $('$d').boundingBox()).toMatchObject({ x: x + 150, y: y + 80 });
  expect(new Set(await sizesOf(page, 'top', 'e', 'f')).size).toBe(1);
});

test('a region is resized within its limits, collapses by keys, and slides over the center @core', async ({
  page,
  zul,
  $,
}) => {
  await zul(`<borderlayout width="800px" height="300px"><center id="c"/>
    <east id="e" title="Details" size="200px" maxsize="300" splittable="true" collapsible="true"
      onSize="out.setValue(self.getSize())"><label id="inner" value="Inside"/></east></borderlayout><label id="out"/>`);
  const bar = page.getByRole('separator');
  await dragBar(page, bar, -250, 0);
  await expect($('$out')).toHaveText('300px');
  await bar.press('ArrowRight');
  await expect($('$out')).toHaveText('290px');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('button', { name: 'Expand' })).toBeFocused();
  const room = await sizesOf(page, 'width', 'c');
  await page.locator('.z-east-collapsed').click();
  await expect($('$inner')).toBeVisible();
  expect(await page.locator('.z-east').boundingBox()).toMatchObject({ width: 290 });
  expect(await sizesOf(page, 'width', 'c')).toEqual(room);
  expect(await accessibilityProblems(page)).toEqual([]);
  await $('$c').click({ position: { x: 10, y: 10 } });
  await expect($('$inner')).toBeHidden();
});

test('tabs that do not fit scroll by buttons, and the selected one is in sight', async ({ page, mount }) => {
  const tabs = Array.from({ length: 12 }, (_, index) => ({ widget: 'tab', label: `Tab ${index}` }));
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await mount(
    holding('tabbox', [holding('tabs', tabs), holding('tabpanels', Array(12).fill({ widget: 'tabpanel' }))], {
      id: 'box',
      width: 340,
      selectedIndex: 11,
    }),
  );
  const tab = (index) => page.getByRole('tab').nth(index);
  await expect(tab(11)).toBeInViewport({ ratio: 0.95 });
  await page.locator('.z-tabbox-left-scroll').click();
  await expect(tab(11)).not.toBeInViewport();
  await tab(11).press('Home');
  await expect(tab(0)).toBeInViewport({ ratio: 0.95 });
  expect(await accessibilityProblems(page)).toEqual([]);
  await page.evaluate(() => void zk.$('$box').setWidth('1200px'));
  await expect(page.locator('.z-tabbox-icon')).toHaveCount(0);
});
