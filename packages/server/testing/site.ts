import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { createHandler } from '../index.js';
import { Visitor } from './visitor.js';

export { Visitor };

/** A temporary folder with these files, removed after the test. */
export function folderWith(files = {}) {
  const root = mkdtempSync(join(tmpdir(), 'zfuse-test-'));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), content);
  }
  return root;
}

/** Serves a request listener on loopback until the test ends, and returns its origin. */
export async function listen(listener, prepare = listener.attach) {
  const server = createServer(listener);
  prepare?.(server);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

export function handlerFor(options) {
  const logs = [];
  const handler = createHandler({ logger: (entry) => logs.push(entry), ...options });
  onTestFinished(() => handler.close());
  return { handler, app: handler.app, logs };
}

export async function startSite(options) {
  const site = handlerFor(options);
  return { ...site, origin: await listen(site.handler) };
}

/** Opens a page whose roots `build` returns. */
export async function openPage(build, options = {}) {
  const service = async (page) => page.roots.addAll([(await build(page)) ?? []].flat());
  const site = await startSite({ richlets: { '/': service }, ...options });
  const tab = await new Visitor(site.origin).open();
  return Object.assign(tab, site, { desktop: site.app.desktops.get(tab.mount.desktop) });
}
