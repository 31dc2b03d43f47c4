import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { isRecord, messageOf, wrongType, ZfuseError } from '../../protocol/index.js';
import { checkOptions, type ServerOptions } from '../http/options.js';

const NAMES = ['mjs', 'js', 'cjs', 'ts'].map((extension) => `zfuse.config.${extension}`);

/** The default export of the folder's configuration module: options, or a function that returns them. */
export async function loadConfiguration(root: string, api: object): Promise<ServerOptions> {
  const file = NAMES.map((name) => join(root, 'WEB-INF', name)).find(existsSync);
  if (!file) return {};
  try {
    const { default: given } = (await import(pathToFileURL(resolve(file)).href)) as { default: unknown };
    const options: unknown = typeof given === 'function' ? await given(api) : given;
    if (!isRecord(options)) throw wrongType('The default export', 'an object of options', options);
    checkOptions(options);
    return options;
  } catch (cause) {
    throw new ZfuseError('bad-configuration', `${file}: ${messageOf(cause)}`, { cause });
  }
}
