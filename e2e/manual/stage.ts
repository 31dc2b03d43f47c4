import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { JSDOM, VirtualConsole } from 'jsdom';
import { expect, onTestFinished } from 'vitest';
import { idle } from '../../packages/playwright/index.js';
import { startZfuse } from '../support/processes.js';
import { FILES, ROOT_FILES } from './surroundings.js';

function write(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}

/** A project with the built package installed, behind `zfuse serve`, and jsdom for a browser. */
export class Stage {
  root = mkdtempSync(join(tmpdir(), 'zfuse-manual-'));
  #folders = 0;

  async start() {
    write(this.root, { ...ROOT_FILES, 'package.json': '{"type": "module"}' });
    mkdirSync(join(this.root, 'node_modules'));
    symlinkSync(resolve('.'), join(this.root, 'node_modules/zfuse'));
    for (const name of ['zk.js', 'zk.css', 'zk-loader.js', 'zk-core.css', 'chunks'])
      cpSync(`dist/${name}`, join(this.root, name), { recursive: true });
    this.server = await startZfuse(this.root);
  }

  async stop() {
    await this.server.stop();
    rmSync(this.root, { recursive: true });
  }

  /** Writes files into a new folder, and gives its name. */
  add(files) {
    const folder = `example${++this.#folders}`;
    write(join(this.root, folder), { ...FILES, ...files });
    return folder;
  }

  /** Opens a page, runs `act` in it, and presses its buttons. Any error or warning, on either side, fails. */
  async visit(path, act = (_window) => {}) {
    const problems = [];
    const logged = this.server.output.length;
    const virtualConsole = new VirtualConsole();
    for (const level of ['error', 'warn']) virtualConsole.on(level, (what) => problems.push(`${what}`));
    // jsdom cannot navigate, nor read nested CSS.
    const isLimitOfJsdom = ({ type }) => /not implemented|css parsing/.test(type);
    virtualConsole.on('jsdomError', (error) => isLimitOfJsdom(error) || problems.push(error.message));
    const options = {
      virtualConsole,
      pretendToBeVisual: true,
      runScripts: 'dangerously',
      resources: 'usable',
    };
    const dom = await JSDOM.fromURL(`${this.server.url}/${path}`, {
      ...options,
      beforeParse(window) {
        window.fetch = async (url, { signal: _ofJsdom, ...init } = {}) => {
          const address = new URL(url, window.location.href).href;
          const headers = { ...init.headers, cookie: dom.cookieJar.getCookieStringSync(address) };
          const response = await fetch(address, { ...init, headers });
          // A closed window has no document, and must not hear the answer.
          return window.document ? response : new Promise(() => {});
        };
      },
    }).catch((error) => expect.fail(`${error.message}\n${this.server.output.slice(logged)}`));
    const { window } = dom;
    onTestFinished(async () => {
      for (const desktop of Object.values(window.zk?.Desktop.all ?? {})) desktop.unmount();
      // What unmounting has queued needs the document.
      await new Promise((resolve) => setTimeout(resolve));
      window.close();
    });
    const page = { evaluate: async (inPage) => (window.zk ? window.eval(`(${inPage})()`) : '') };
    if (window.document.readyState !== 'complete') await new Promise((loaded) => (window.onload = loaded));
    await idle(page);
    await act(window);
    await idle(page);
    for (const button of window.document.querySelectorAll('.z-button')) button.click();
    await idle(page);
    expect([...problems, this.server.output.slice(logged)].join('\n').trim()).toBe('');
  }
}
