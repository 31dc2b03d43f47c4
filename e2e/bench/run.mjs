// `npm run bench`: measures the built package, prints a Markdown table and writes JSON. See docs/performance.md.
import { mkdirSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, loadavg } from 'node:os';
import { dirname } from 'node:path';
import { parseArgs } from 'node:util';
import { binding } from './binding.mjs';
import { broadcast } from './broadcast.mjs';
import { browserVersion } from './browser.mjs';
import { dataGrid, exportMemory, wideGrid } from './data-grid.mjs';
import { judged, markdownTable } from './figures.mjs';
import { firstLoad } from './first-load.mjs';
import { grids } from './grids.mjs';
import { browserGrowth, serverGrowth } from './growth.mjs';
import { screens, selectors } from './screens.mjs';
import { eventCost, memory, throughput } from './server.mjs';
import { startUp } from './start-up.mjs';
import { storeMemory, storeTakeover, storeThroughput } from './store.mjs';

/** Each takes the number of runs, and returns figures. */
const BENCHMARKS = {
  'first-load': firstLoad,
  ...startUp,
  ...screens,
  selectors,
  'model-grid': grids,
  'data-grid': dataGrid,
  'wide-grid': wideGrid,
  'export-memory': exportMemory,
  throughput,
  'event-cost': eventCost,
  memory,
  'store-throughput': storeThroughput,
  'store-takeover': storeTakeover,
  'store-memory': storeMemory,
  binding,
  broadcast,
  'growth-server': serverGrowth,
  'growth-browser': browserGrowth,
};

const { values: options } = parseArgs({
  options: {
    only: { type: 'string', default: '' },
    runs: { type: 'string', default: '5' },
    json: { type: 'string', default: 'bench-results/figures.json' },
  },
});

function refuse(message) {
  console.error(message);
  process.exit(2);
}

const names = Object.keys(BENCHMARKS).filter((name) => new RegExp(options.only).test(name));
if (!names.length) refuse(`--only matches none of: ${Object.keys(BENCHMARKS).join(', ')}.`);
if (!/^[1-9]\d*$/.test(options.runs)) refuse('--runs takes a whole number above 0.');

const machine = [
  `${availableParallelism()} cores of ${cpus()[0].model}`,
  `load ${loadavg()[0].toFixed(1)} at the start`,
  `Node ${process.versions.node}`,
  `Chromium ${await browserVersion()}`,
].join(', ');

const figures = [];
for (const name of names) {
  const start = performance.now();
  try {
    figures.push(...(await BENCHMARKS[name](Number(options.runs))).map(judged));
  } catch (error) {
    console.error(`${name} failed, and its figures are left out:`, error);
    process.exitCode = 1;
  }
  console.error(`${name}: ${((performance.now() - start) / 1000).toFixed(0)} s`);
}

mkdirSync(dirname(options.json), { recursive: true });
writeFileSync(options.json, `${JSON.stringify({ machine, runs: Number(options.runs), figures }, null, 2)}\n`);
console.log(`\nMachine: ${machine}.\n\n${await markdownTable(figures)}`);
