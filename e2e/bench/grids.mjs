// Times zfuse's listbox beside AG Grid Community and Tabulator, on 100,000 rows of 10 columns.
// After a build: node e2e/bench/grids.mjs [--runs N] [--rows N] [--json FILE]
import { writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { chromium } from '@playwright/test';
import { browserPath } from '../../scripts/setup.mjs';

const { values: options } = parseArgs({
  options: {
    runs: { type: 'string', default: '5' },
    rows: { type: 'string', default: '100000' },
    json: { type: 'string' },
  },
});

const FILES = {
  zfuse: ['dist/zk.css', 'dist/zk.js'],
  'AG Grid': ['node_modules/ag-grid-community/dist/ag-grid-community.min.js'],
  Tabulator: ['css/tabulator.min.css', 'js/tabulator.min.js'].map(
    (file) => `node_modules/tabulator-tables/dist/${file}`,
  ),
};

async function measureOnce(browser, name) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  await page.setContent('<!doctype html><html lang="en"><main style="height: 700px"></main>');
  await page.addStyleTag({ content: '.tabulator .tabulator-row { min-height: 34px }' });
  for (const path of [...FILES[name], 'e2e/bench/grids-page.js'])
    await page[path.endsWith('.css') ? 'addStyleTag' : 'addScriptTag']({ path });
  const figures = await page.evaluate((args) => window.measure(...args), [name, +options.rows]);
  await page.close();
  return figures;
}

const median = (values) => values.toSorted((one, other) => one - other)[values.length >> 1];
const rounded = (value, digits) => +value.toFixed(digits);

// Without the limit, a frame takes as long as its work, and not as long as the screen's refresh.
const browser = await chromium.launch({
  executablePath: browserPath(),
  args: ['--disable-frame-rate-limit'],
});
const runs = [];
try {
  while (runs.length < +options.runs) {
    const run = {};
    for (const name of Object.keys(FILES)) run[name] = await measureOnce(browser, name);
    runs.push(run);
  }
} finally {
  await browser.close();
}

const table = {};
for (const figure of Object.keys(runs[0].zfuse)) {
  const [own, ...others] = Object.keys(FILES).map((name) => [
    name,
    median(runs.map((run) => run[name][figure])),
  ]);
  table[figure] = Object.fromEntries([
    ...[own, ...others].map(([name, value]) => [name, rounded(value, 1)]),
    ...others.map(([name, value]) => [`÷ ${name}`, rounded(own[1] / value, 2)]),
  ]);
}
console.log(`Medians of ${runs.length} runs, in milliseconds. A ratio below 1 means that zfuse is ahead.`);
console.table(table);
if (options.json) writeFileSync(options.json, JSON.stringify(table, null, 2));
