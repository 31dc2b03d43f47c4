import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { startProcess } from './support/processes.js';

/** A desktop of this page holds about 3 MB. */
const HEAVY = '<zk><zscript>desktop.setAttribute("rows", Array(400_000).fill(0.5))</zscript><label/></zk>';
const VISITS = 50;

async function open(url) {
  const response = await fetch(url);
  const text = await response.text();
  const [desktop, cookie] = [
    /"desktop":"(.*?)"/.exec(text)?.[1],
    response.headers.get('set-cookie')?.split(';')[0],
  ];
  const body = JSON.stringify({ desktop, seq: 1, events: [] });
  const comeBack = async () =>
    (await fetch(`${url}/zkau`, { method: 'POST', headers: { cookie }, body })).status;
  return { status: response.status, text, comeBack };
}

test('in a heap of 96 MB, a crawler pushes out no user, and too many users are refused by name', async () => {
  const root = mkdtempSync(join(tmpdir(), 'zfuse-e2e-'));
  writeFileSync(join(root, 'index.zul'), HEAVY);
  const command = ['--max-old-space-size=96', 'dist/esm/server/cli/main.js', 'serve', root, '--port', '0'];
  const server = await startProcess(process.execPath, command);
  try {
    const user = await open(server.url);
    await user.comeBack();
    for (let count = 0; count < VISITS; count++) expect((await open(server.url)).status).toBe(200);
    let visit;
    for (let count = 0; count < VISITS && (visit = await open(server.url)).status === 200; count++)
      await visit.comeBack();
    expect([visit.status, visit.text]).toEqual([503, expect.stringContaining('limits.heapBytes')]);
    expect(await user.comeBack()).toBe(204);
  } finally {
    await server.stop();
    rmSync(root, { recursive: true });
  }
});
