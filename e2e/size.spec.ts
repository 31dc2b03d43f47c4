import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from '@playwright/test';

/** In KiB, a little above today's sizes. Every user pays for a rise: see docs/performance.md. */
const BUDGETS = { 'zk.js': 160, 'zk.css': 17 };

for (const [name, budget] of Object.entries(BUDGETS)) {
  test(`${name} is ${budget} KiB gzip at most`, () => {
    expect(gzipSync(readFileSync(`dist/${name}`), { level: 9 }).length / 1024).toBeLessThanOrEqual(budget);
  });
}
