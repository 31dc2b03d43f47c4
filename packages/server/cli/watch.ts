import { fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fingerprint, SERVER_MODULES } from './fingerprint.js';
import type { ServeSettings } from './serve.js';
import { moduleProblem } from './source-problems.js';

const PERIOD = 250;

/** Runs the server in a child process, and starts it afresh when a module is saved, as Node never forgets one. */
export async function superviseServer({ root, port }: ServeSettings, keepsState: boolean): Promise<void> {
  let started = false;
  const since = Date.now();
  const folder = keepsState ? mkdtempSync(join(tmpdir(), 'zfuse-dev-')) : '';
  if (folder) process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  const start = () => {
    const env = { ...process.env, ZFUSE_SUPERVISED: String(port), ZFUSE_DRAFT_STATE: folder };
    const child = fork(process.argv[1] ?? '', process.argv.slice(2), { env });
    child.on('message', (taken: number) => ([port, started] = [taken, true]));
    // A server that never started has said why. A later failure is a mistake that the next save may mend.
    const exited = once(child, 'exit').then(([code]) => started || process.exit(code ?? 1));
    return () => (child.kill(), exited);
  };
  let state = fingerprint(root, SERVER_MODULES);
  let stop = start();
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => stop().then(() => process.exit(0)));
  for (;;) {
    await sleep(PERIOD);
    const present = fingerprint(root, SERVER_MODULES);
    // The running server shows a syntax error in its pages, which keep their state meanwhile.
    if (present === state || moduleProblem(root, since)) continue;
    state = present;
    await stop();
    stop = start();
  }
}
