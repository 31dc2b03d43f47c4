// Times columns as data beside AG Grid Community and Tabulator, and weighs an export.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { withBrowser } from './browser.mjs';
import { inTurns, median } from './figures.mjs';
import { FILES } from './grids.mjs';

const ROWS = 100_000;

/** The files come by their addresses, since `zk.js` finds its chunks by its own. */
async function inPage(browser, name, call, ...args) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  const tags = [...FILES[name], 'e2e/bench/timing-page.js', 'e2e/bench/data-grid-page.js'].map((file) =>
    file.endsWith('.css') ? `<link rel="stylesheet" href="/${file}">` : `<script src="/${file}"></script>`,
  );
  const body = `<!doctype html><html lang="en"><meta charset="utf-8"><main style="height: 700px"></main>${tags.join('')}`;
  await page.route('**', (route) => {
    const path = new URL(route.request().url()).pathname.slice(1);
    return route.fulfill(path ? { path } : { body, contentType: 'text/html' });
  });
  await page.goto('http://localhost/');
  const result = await page.evaluate(([method, given]) => window[method](...given), [call, args]);
  await page.close();
  return result;
}

export async function dataGrid(runs) {
  const names = Object.keys(FILES);
  const results = await withBrowser((browser) =>
    inTurns(runs, names, (name) => inPage(browser, name, 'measure', name, ROWS)),
  );
  return Object.keys(results[0][0]).map((figure) => {
    const [{ value }, ...others] = names.map((name, at) => ({
      name,
      value: median(results[at].map((run) => run[figure])),
    }));
    const [baseline, peer] = others
      .filter((other) => other.value)
      .sort((one, other) => one.value - other.value);
    return { name: `fields over 100,000 rows, ${figure}`, unit: 'ms', value, baseline, peer, atMost: 0.5 };
  });
}

export async function wideGrid(runs) {
  const sides = [
    [10, 'scrollTop'],
    [200, 'scrollTop'],
    [200, 'scrollLeft'],
  ];
  const results = await withBrowser((browser) =>
    inTurns(runs, sides, (side) => inPage(browser, 'zfuse', 'scrollFrame', ...side)),
  );
  const [narrow, down, sideways] = results.map(median);
  const shared = { unit: 'ms', baseline: { name: '10 columns, down', value: narrow }, atMost: 1.2 };
  return [
    { name: '200 columns, a frame down', value: down, ...shared },
    { name: '200 columns, a frame sideways', value: sideways, ...shared },
  ];
}

/** The memory that is live after a collection, at its most in the first tenth of the rows and in the rest. */
export async function exportMemory() {
  const folder = mkdtempSync(join(tmpdir(), 'zfuse-bench-'));
  process.env.ORDERS_FILE = join(folder, 'orders.sqlite');
  const { database } = await import('../../demo/orders/store.server.js');
  const { SqlSource } = await import('../../dist/esm/server/sql/index.js');
  const { exportParts } = await import('../../dist/esm/values/grid/export.js');
  const { readFields } = await import('../../dist/esm/values/grid/fields.js');
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc');
  const types = {
    id: 'number',
    customer: 'text',
    product: 'text',
    placed: 'date',
    status: 'text',
    quantity: 'number',
    total: 'number',
  };
  const fields = Object.entries(types).map(([field, type]) => ({ field, type }));
  const figures = [];
  for (const format of ['csv', 'xlsx']) {
    const sizes = [];
    async function* batches() {
      let count = 0;
      for await (const rows of new SqlSource(database, { table: 'orders', fields }).scan()) {
        yield rows;
        if ((count += rows.length) % 50_000) continue;
        collect();
        sizes.push((process.memoryUsage().heapUsed + process.memoryUsage().external) / 2 ** 20);
      }
    }
    const start = performance.now();
    for await (const part of exportParts(format, [...readFields(fields).values()], batches())) void part;
    const baseline = { name: 'the first 100,000', value: Math.max(...sizes.slice(0, 2)) };
    figures.push(
      {
        name: `export of a million rows to ${format}, live memory`,
        unit: 'MB',
        value: Math.max(...sizes.slice(2)),
        baseline,
        atMost: 1.2,
      },
      {
        name: `export of a million rows to ${format}, time`,
        unit: 's',
        value: (performance.now() - start) / 1000,
      },
    );
  }
  database.close();
  rmSync(folder, { recursive: true });
  return figures;
}
