// The browser's side: drawing and changing screens, and selectors.
import { openPage, withBrowser, ZFUSE_FILES } from './browser.mjs';
import { inTurns, median } from './figures.mjs';

const W2UI_FILES = ['css', 'js'].map((kind) => `node_modules/w2ui/w2ui-2.0.min.${kind}`);

const screen = (work, size, figure) => (runs) =>
  withBrowser(async (browser) => {
    const page = await openPage(browser, ZFUSE_FILES, 'screens-page.js');
    const pages = {
      zfuse: page,
      'by hand': page,
      w2ui: await openPage(browser, W2UI_FILES, 'screens-page.js'),
    };
    const measure = (side) => pages[side].evaluate((args) => window.measure(...args), [side, work, size]);
    const [value, byHand] = (await inTurns(runs, ['zfuse', 'by hand'], measure)).map(median);
    // w2ui takes many seconds over the large screens.
    const [peer] = (await inTurns(size > 1000 ? 1 : runs, ['w2ui'], measure)).map(median);
    const others = { baseline: { name: 'by hand', value: byHand }, peer: { name: 'w2ui', value: peer } };
    return [{ ...figure, unit: 'ms', value, ...others }];
  });

export const screens = {
  'grid-1k': screen('table', 1000, { name: 'grid of 1,000 rows', atMost: 0.6, zk: 3.7 }),
  'grid-10k': screen('table', 10_000, { name: 'grid of 10,000 rows', atMost: 0.4, zk: 3 }),
  'form-200': screen('form', 200, { name: 'form of 200 lines', atMost: 1.3, zk: 2.3 }),
  'form-2k': screen('form', 2000, { name: 'form of 2,000 lines', atMost: 1.2, zk: 2.4 }),
  update: screen('update', 1000, { name: 'update 100 of 1,000 rows', atMost: 1, zk: 1.5 }),
  insert: screen('insert', 1000, { name: 'insert 200 into 1,000 rows', atMost: 1, zk: 3.2 }),
  clear: screen('clear', 1000, { name: 'clear 1,000 rows', atMost: 1.3, zk: 3.7 }),
};

export const selectors = (runs) =>
  withBrowser(async (browser) => {
    const sides = [];
    for (const count of [100_000, 100]) {
      const page = await openPage(browser, ZFUSE_FILES, 'screens-page.js');
      await page.evaluate(`mountLabels(${count}); gc(); timeLookUps(${count})`);
      sides.push(() => page.evaluate(`timeLookUps(${count})`));
    }
    const [value, few] = (await inTurns(runs, sides, (measure) => measure())).map(median);
    const baseline = { name: 'among 100', value: few };
    return [{ name: "`jq('$id')` among 100,000 widgets", unit: 'µs', value, baseline, atMost: 1.2 }];
  });
