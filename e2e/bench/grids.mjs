// Times zfuse's listbox beside AG Grid Community and Tabulator, on 100,000 rows of 10 columns.
import { openPage, withBrowser, ZFUSE_FILES } from './browser.mjs';
import { inTurns, median } from './figures.mjs';

const ROWS = 100_000;
export const FILES = {
  zfuse: ZFUSE_FILES,
  'AG Grid': ['node_modules/ag-grid-community/dist/ag-grid-community.min.js'],
  Tabulator: ['css/tabulator.min.css', 'js/tabulator.min.js'].map(
    (file) => `node_modules/tabulator-tables/dist/${file}`,
  ),
};

async function measureOnce(browser, name) {
  const page = await openPage(browser, FILES[name], 'grids-page.js');
  const figures = await page.evaluate((args) => window.measure(...args), [name, ROWS]);
  await page.close();
  return figures;
}

/** The target is to be ahead of both, so the better of the two is the baseline. */
export async function grids(runs) {
  const names = Object.keys(FILES);
  const results = await withBrowser((browser) => inTurns(runs, names, (name) => measureOnce(browser, name)));
  return Object.keys(results[0][0]).map((figure) => {
    const [{ value }, ...others] = names.map((name, index) => ({
      name,
      value: median(results[index].map((run) => run[figure])),
    }));
    const [baseline, peer] = others.sort((one, other) => one.value - other.value);
    const time = figure !== 'DOM nodes' && { unit: 'ms', atMost: 1 };
    return { name: `model of 100,000 rows, ${figure}`, value, baseline, peer, ...time };
  });
}
