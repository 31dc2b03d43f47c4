// The processor time of a page's first request at a usual size and at ten times that, which should differ tenfold.
// `node --max-old-space-size=512 e2e/bench/scale.mjs`, after a build.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createHandler } from '../../dist/esm/server/index.js';

const nested = (levels) => `${'<div>'.repeat(levels - 1)}${'</div>'.repeat(levels - 1)}`;
const CASES = [
  ['siblings', 10_000, (count) => '<label value="${1 + 1}"/>'.repeat(count)],
  ['kilobytes', 1000, (count) => `<label>${'text &amp;'.repeat(100)}</label>`.repeat(count)],
  ['levels, 20 times over', 100, (count) => nested(count).repeat(20)],
];

const root = mkdtempSync(join(tmpdir(), 'zfuse-scale-'));
const ui = createHandler({ root });
const server = createServer(ui);
await once(server.listen(0, '127.0.0.1'), 'listening');
let pages = 0;

async function costOf(markup) {
  writeFileSync(join(root, `${++pages}.zul`), `<zk>${markup}</zk>`);
  const start = process.cpuUsage();
  const response = await fetch(`http://127.0.0.1:${server.address().port}/${pages}.zul`);
  await response.arrayBuffer();
  assert.equal(response.status, 200);
  const { user, system } = process.cpuUsage(start);
  return Math.round((user + system) / 1000);
}

for (const [name, size, make] of CASES) {
  await costOf(make(size));
  console.log(
    `${name}: ${size} in ${await costOf(make(size))} ms, ${size * 10} in ${await costOf(make(size * 10))} ms`,
  );
}
server.close().closeAllConnections();
await ui.close();
rmSync(root, { recursive: true });
