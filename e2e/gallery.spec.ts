import { examplesOf, families } from '../demo/gallery/examples.server.js';
import { allSpecs } from '../dist/esm/catalog/lookup.js';
import { startZfuse } from './support/processes.js';
import { accessibilityProblems, expect, idle, test } from './support/test.js';

let server;
test.beforeAll(async () => (server = await startZfuse('demo', '--csp')));
test.afterAll(() => server.stop());

async function open(page, path) {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.goto(`${server.url}/gallery/${path}`);
  if (path) await page.locator('main[data-ready]').waitFor({ state: 'attached' });
  await idle(page);
}

/** Only contrast depends on the theme, so the dark one needs no other rule. */
async function problemsInBothThemes(page, context) {
  const use = (theme) => page.evaluate((name) => (document.documentElement.dataset.zTheme = name), theme);
  const light = await accessibilityProblems(page, context);
  await use('dark');
  const dark = await accessibilityProblems(page, context, ['color-contrast', 'link-in-text-block']);
  await use('light');
  return [...light, ...dark.map((problem) => `dark: ${problem}`)];
}

/** Runs in the page. Opens the next dropdown or popup of the examples, and gives the selector of its stage. */
function openNextPopup() {
  window.unopened ??= jq('.stage [id]')
    .toArray()
    .map((node) => zk.$(node))
    .filter((widget, index, all) => all.indexOf(widget) === index && typeof widget?.open === 'function');
  for (let widget; (widget = window.unopened.shift());) {
    if (widget.isOpen() || !widget.parent.isRealVisible()) continue;
    const stage = widget.$n().closest('.stage');
    stage.scrollIntoView({ block: 'center' });
    if (widget instanceof zul.wgt.Popup) widget.open(widget.parent, null, 'after_start');
    else widget.open();
    if (stage.querySelector(':popover-open')) return `#${stage.closest('section').id} .stage`;
  }
  return null;
}

test('each widget of the catalog is in an example', async ({ request }) => {
  const shown = new Set();
  for (const { family, name } of families.flatMap(examplesOf)) {
    const url = `${server.url}/gallery/examples/${family}/${name}.zul`;
    const response = await request.get(url, { headers: { Accept: 'application/json' } });
    expect(response.status(), `${url}\n${server.output}`).toBe(200);
    JSON.parse(await response.text(), (key, value) => (key === 'widget' && shown.add(value), value));
  }
  const missing = allSpecs().filter(({ tag, className }) => tag && !shown.has(tag) && !shown.has(className));
  expect(missing.map(({ tag }) => tag)).toEqual([]);
});

for (const path of ['', 'playground', ...families]) {
  test(`/gallery/${path} passes axe-core, light and dark, with popups open, and fits 360 px`, async ({
    page,
  }) => {
    await open(page, path);
    // The header would count as covering whatever has scrolled under it.
    await page.locator('body > header').evaluate(({ style }) => (style.position = 'static'));
    // Source text has thousands of nodes and five colours, which one page checks for all.
    const problems = await problemsInBothThemes(page, { exclude: path === 'utilities' ? [] : ['.line'] });
    let opened = 0;
    for (let stage; (stage = await page.evaluate(openNextPopup)); opened++)
      problems.push(...(await problemsInBothThemes(page, stage)));
    expect([...new Set(problems)]).toEqual([]);
    if (/menus|combos|dates/.test(path)) expect(opened).toBeGreaterThan(1);
    await page.setViewportSize({ width: 360, height: 700 });
    const tooWide = (nodes) =>
      nodes
        .filter((node) => node.scrollWidth > node.clientWidth)
        .map((node) => node.closest('section')?.id ?? node.localName);
    await expect.poll(() => page.locator('html, .stage').evaluateAll(tooWide)).toEqual([]);
  });
}

test('notifications, a busy mask and a message box pass axe-core', async ({ page }) => {
  await open(page, 'notices');
  await page.evaluate(() => zAu.cmd0.showBusy('Counting…', zk.$('$report')));
  for (const [name, shown] of [
    ['Error', 'The card was declined.'],
    ['Warning', 'Only 3 are left.'],
    ['Delete draft…', 'Delete this draft?'],
  ]) {
    await page.getByRole('button', { name }).click();
    await expect(page.getByText(shown, { exact: true })).toBeVisible();
    expect(await problemsInBothThemes(page, ':popover-open, dialog[open]')).toEqual([]);
  }
  await page.getByRole('button', { name: 'Yes' }).click();
  await expect(page.getByText('Deleted.', { exact: true })).toBeVisible();
});

test('the switches reach the widgets, and hold on the next page', async ({ page, $ }) => {
  await open(page, 'basics');
  for (const name of ['Dark', 'Compact', 'Right to left', 'Teal']) await page.getByLabel(name).check();
  await page.getByLabel('Locale').selectOption('de');
  await open(page, 'buttons');
  const save = $('@button:first');
  await expect(save).toHaveCSS('background-color', 'rgb(95, 212, 188)');
  await expect(save).toHaveCSS('min-height', '28px');
  await expect(save).toHaveCSS('direction', 'rtl');
  expect(await page.evaluate(() => zk.texts.close)).toBe('Schließen');
  await page.getByLabel('JSON').first().check();
  const json = JSON.parse(await page.locator('.json:visible').textContent());
  expect(json.children[0].children[0]).toEqual({ widget: 'button', label: 'Save', sclass: 'z-primary' });
  await open(page, 'dates');
  await expect(page.getByLabel('Billing month', { exact: true })).toHaveValue('März 2025');
});

test('icons are drawn, also in forced colours', async ({ page }) => {
  await open(page, 'icons');
  const blank = await page.locator('.icons i').evaluateAll(async (nodes) => {
    async function hasInk(node) {
      const image = Object.assign(new Image(), {
        src: getComputedStyle(node, '::before').maskImage.slice(5, -2),
      });
      await image.decode();
      const context = new OffscreenCanvas(24, 24).getContext('2d');
      context.drawImage(image, 0, 0, 24, 24);
      return context.getImageData(0, 0, 24, 24).data.some(Boolean);
    }
    const inked = await Promise.all(nodes.map(hasInk));
    return nodes.filter((_, index) => !inked[index]).map(({ className }) => className);
  });
  expect(blank).toEqual([]);
  await page.emulateMedia({ forcedColors: 'active' });
  const colours = (node) => [
    getComputedStyle(node, '::before').backgroundColor,
    getComputedStyle(node).color,
  ];
  const [icon, text] = await page.locator('.z-primary .z-icon-plus').evaluate(colours);
  expect(icon).toBe(text);
});
