import { expect, test } from 'vitest';
import { startProcess } from './support/processes.js';

const HOST = `import express from 'express';
  import { createHandler } from './dist/esm/server/index.js';
  function stray() {
    setTimeout(() => { throw new Error('of a timer'); });
    queueMicrotask(() => { throw new Error('of a microtask'); });
    process.nextTick(() => { throw new Error('of a tick'); });
    Promise.reject(new Error('of a promise'));
  }
  const server = express()
    .use(createHandler({ richlets: { '/': stray } }))
    .get('/own', (request, response) => response.end(stray))
    .listen(0, '127.0.0.1', () => console.log('http://127.0.0.1:' + server.address().port));`;

test("a page's stray error is logged inside a host, whose own error still ends it", async () => {
  const host = await startProcess(process.execPath, ['--input-type=module', '--eval', HOST]);
  try {
    await fetch(host.url);
    for (const kind of ['timer', 'microtask', 'tick', 'promise'])
      await expect.poll(() => host.output, { timeout: 30_000 }).toContain(`[uncaught] /: of a ${kind}`);
    await fetch(`${host.url}/own`);
    expect(await host.exited).toBe(1);
  } finally {
    await host.stop();
  }
});
