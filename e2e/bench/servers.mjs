import { fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/**
 * Runs `work` with a loopback server for each of `sites`, each in a process of its own. A site is a map of file
 * names to pages, or the name of another server of server-process.mjs. The entry `redis` of a map is the URL of its store.
 */
export async function withServers(sites, work) {
  const folder = mkdtempSync(join(tmpdir(), 'zfuse-bench-'));
  const children = [];
  async function start(site) {
    const root = mkdtempSync(join(folder, 'site-'));
    const [kind, pages] = typeof site === 'string' ? [site, {}] : [site.redis ? 'stored' : 'pages', site];
    for (const [name, text] of Object.entries(pages)) writeFileSync(join(root, name), text);
    const child = fork(new URL('server-process.mjs', import.meta.url), [kind, root], {
      execArgv: ['--expose-gc'],
    });
    children.push(child);
    const ended = once(child, 'exit').then(() => Promise.reject(new Error(`The server "${kind}" ended.`)));
    const reply = async () => (await Promise.race([once(child, 'message'), ended]))[0];
    const ask = (question) => child.send(question) && reply();
    const write = (name, text) => writeFileSync(join(root, name), text);
    return { kind, url: await reply(), ask, write };
  }
  try {
    return await work(...(await Promise.all(sites.map(start))));
  } finally {
    for (const child of children) child.kill();
    rmSync(folder, { recursive: true });
  }
}
