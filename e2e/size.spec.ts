import { readdirSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from '@playwright/test';

/** In KiB gzip, a little above today's sizes. Every user pays for a rise: see docs/performance.md. */
const BUDGETS = { 'zk.js': 160, 'zk.css': 17, 'zk-loader.js': 53, 'zk-core.css': 5.5 };

/** For the files of dist/chunks, by their name without its hash. */
const CHUNK_BUDGETS = {
  'data-grid.js': 16,
  'export.js': 12,
  'everything.js': 50,
  'mesh-parts.js': 20,
  'charts.js': 73,
  'editor.js': 71,
  'signature.js': 7,
  'lists-parts.js': 7,
  'dates-parts.js': 12,
  'shared.js': 8,
};
const OTHER_CHUNKS = 6;

const sizeOf = (file) => gzipSync(readFileSync(`dist/${file}`), { level: 9 }).length / 1024;

for (const [name, budget] of Object.entries(BUDGETS)) {
  test(`${name} is ${budget} KiB gzip at most`, () => {
    expect(sizeOf(name)).toBeLessThanOrEqual(budget);
  });
}

test('each chunk is within its budget', () => {
  const files = readdirSync('dist/chunks').filter((file) => /\.(js|css)$/.test(file));
  const budgetOf = (file) => CHUNK_BUDGETS[file.replace(/\d*\.\w+\./, '.')] ?? OTHER_CHUNKS;
  const over = files.filter((file) => sizeOf(`chunks/${file}`) > budgetOf(file));
  expect(files.length).toBeGreaterThan(20);
  expect(over.map((file) => `${file}: ${sizeOf(`chunks/${file}`).toFixed(1)}`)).toEqual([]);
});
