import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { folderWith, listen, startSite, Visitor } from '../testing/site.js';
import { runCommand } from './commands.js';

afterEach(() => vi.restoreAllMocks());

async function printed(...args) {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  expect(await runCommand(args)).toBe(0);
  return log.mock.calls.at(-1)[0];
}

test('help and version', async () => {
  expect(await printed('serve', '--help')).toContain('--max-event-rate');
  expect(await printed('--version')).toMatch(/^\d+\.\d+\.\d+/);
});

test.each([
  ['serv', 'Did you mean "serve"?'],
  ['serve --prot 1', 'Did you mean --port?'],
  ['serve --port 70000', '--port takes a whole number up to 65535'],
  ['serve --port', 'argument missing'],
  ['serve a b', 'Name one folder'],
  ['serve no-such-folder', 'is not a folder'],
])('zfuse %s says what is wrong', async (line, message) => {
  await expect(runCommand(line.split(' '))).rejects.toThrow(message);
});

test('serve names a port that is taken, and a fault in the configuration', async () => {
  const { port } = new URL(await listen(() => {}));
  await expect(runCommand(['serve', folderWith(), '--port', port])).rejects.toThrow('The port is in use');
  const root = folderWith({ 'WEB-INF/zfuse.config.mjs': 'export default { script: [] }' });
  await expect(runCommand(['serve', root])).rejects.toThrow(/zfuse\.config\.mjs: .*Did you mean "scripts"/);
});

test('init overwrites nothing', async () => {
  const root = folderWith({ 'index.zul': 'mine' });
  await expect(runCommand(['init', root])).rejects.toThrow('exists already');
  expect(readFileSync(join(root, 'index.zul'), 'utf8')).toBe('mine');
  expect(await printed('init', join(root, 'new'))).toContain('zfuse serve');
});

test('in a CommonJS project, a server module runs in the folder of init, or the error says how', async () => {
  const project = folderWith({ 'package.json': '{"type": "commonjs"}' });
  async function open(root) {
    await printed('init', root);
    writeFileSync(join(root, 'a.server.js'), 'export const word = "hi";');
    writeFileSync(
      join(root, 'a.zul'),
      '<zk><zscript>import { word } from "./a.server.js"</zscript>${word}</zk>',
    );
    return new Visitor((await startSite({ root, development: true })).origin).open('/a.zul');
  }
  expect((await open(join(project, 'app'))).html).toContain('"hi"');
  await expect(open(project)).rejects.toThrow('end its name in .mjs');
  expect(readFileSync(join(project, 'package.json'), 'utf8')).toContain('commonjs');
});
