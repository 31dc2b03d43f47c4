import { existsSync } from 'node:fs';
import type { IncomingMessage } from 'node:http';
import { join, resolve } from 'node:path';
import { isRecord, wrongType, ZfuseError } from '../../protocol/index.js';
import type { WebApp } from '../engine/web-app.js';
import { whyNotLoaded } from '../pages/modules.js';
import { serverExports } from '../pages/server-exports.js';
import { importFile } from '../pages/typescript.js';
import { checkOptions, type ServerOptions } from './options.js';

const NAMES = ['mjs', 'js', 'cjs', 'ts'].map((extension) => `zfuse.config.${extension}`);

/** The absolute paths of the folders whose configuration has been read. */
const loaded = new Set<string>();

const fileIn = (root: string) => NAMES.map((name) => join(root, 'WEB-INF', name)).find(existsSync);

/** The options that `zfuse serve` takes from the folder's `WEB-INF/zfuse.config.mjs`, with `root` among them. */
export async function loadConfiguration<HostRequest = IncomingMessage>(
  root: string,
): Promise<ServerOptions<HostRequest>> {
  const file = fileIn(root);
  if (!file) return { root };
  try {
    const { default: given } = await importFile(resolve(file));
    const options: unknown = typeof given === 'function' ? await given(serverExports()) : given;
    if (!isRecord(options)) throw wrongType('The default export', 'an object of options', options);
    checkOptions(options);
    loaded.add(resolve(root));
    return { ...options, root };
  } catch (cause) {
    throw new ZfuseError('bad-configuration', `${file}: ${whyNotLoaded(cause)}`, { cause });
  }
}

/** The file may hold `authenticate`, so it is not passed over in silence. */
export function warnOfUnreadConfiguration({ root, log }: WebApp): void {
  const file = root && !loaded.has(root) && fileIn(root);
  if (!file) return;
  const message = `createHandler does not read ${file}. To use it, call createHandler(await loadConfiguration(root)).`;
  log({ level: 'warn', code: 'configuration-unread', message });
}
