// The processor time of a page's first request at a usual size and at ten times that, which should differ tenfold.
// `node --max-old-space-size=512 e2e/bench/scale.mjs`, after a build.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createHandler } from '../../dist/esm/server/index.js';
import { percentile } from './figures.mjs';

const nested = (open, close, levels) => open.repeat(levels - 1) + close.repeat(levels - 1);
const CASES = [
  ['siblings', 10_000, (count) => '<label value="${1 + 1}"/>'.repeat(count)],
  ['kilobytes', 1000, (count) => `<label>${'text &amp;'.repeat(100)}</label>`.repeat(count)],
  ['levels of markup, 100 times over', 100, (count) => nested('<zk>', '</zk>', count).repeat(100)],
  ['levels of widgets, 400 times over', 25, (count) => nested('<div>', '</div>', count).repeat(400)],
];
const RUNS = 5;

const root = mkdtempSync(join(tmpdir(), 'zfuse-scale-'));
const ui = createHandler({ root, development: true });
const server = createServer(ui);
await once(server.listen(0, '127.0.0.1'), 'listening');

async function costOf(markup) {
  writeFileSync(join(root, 'index.zul'), `<zk>${markup}</zk>`);
  const start = process.cpuUsage();
  const response = await fetch(`http://127.0.0.1:${server.address().port}/`);
  await response.arrayBuffer();
  assert.equal(response.status, 200);
  const { user, system } = process.cpuUsage(start);
  return Math.round((user + system) / 1000);
}

/** Each run saves the file anew, and its desktop ends before the next begins. */
async function medianCost(markup) {
  const costs = [];
  while (costs.length < RUNS) {
    costs.push(await costOf(markup));
    for (const session of ui.app.sessions.values()) session.invalidate();
  }
  return percentile(costs, 0.5);
}

for (const [name, size, make] of CASES) {
  const [usual, large] = [await medianCost(make(size)), await medianCost(make(size * 10))];
  console.log(`${name}: ${size} in ${usual} ms, ${size * 10} in ${large} ms`);
}
server.close().closeAllConnections();
await ui.close();
rmSync(root, { recursive: true });
