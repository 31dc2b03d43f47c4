import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { startProcess } from './processes.js';
import { expect, test } from './test.js';

export const CLI = resolve('dist/esm/server/cli/main.js');

/** A user's folder, with the built package installed. */
class Project {
  root = mkdtempSync(join(tmpdir(), 'zfuse-project-'));

  constructor() {
    this.write({ 'package.json': '{ "type": "module" }' });
    mkdirSync(join(this.root, 'node_modules'));
    symlinkSync(resolve('.'), join(this.root, 'node_modules/zfuse'));
  }

  write(files) {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(join(this.root, name)), { recursive: true });
      writeFileSync(join(this.root, name), content);
    }
  }

  /** Runs a command of `zfuse` that serves. */
  async start(command, ...args) {
    return (this.server = await startProcess(process.execPath, [CLI, command, '--port', '0', ...args], {
      cwd: this.root,
    }));
  }

  /** Resolves once a watching server has started again. */
  nextStart() {
    const starts = () => this.server.output.split('Serving').length;
    const before = starts();
    return expect.poll(starts).toBeGreaterThan(before);
  }
}

export const projectTest = test.extend({
  // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  async project({}, use) {
    const project = new Project();
    await use(project);
    await project.server?.stop();
    rmSync(project.root, { recursive: true });
  },
});
