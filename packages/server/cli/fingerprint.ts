import { createHash } from 'node:crypto';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

export const SERVER_MODULES = /(\.server|[\\/]WEB-INF[\\/].*|^WEB-INF[\\/].*)\.[cm]?[jt]s$/;

export function* filesIn(folder: string): Generator<string> {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    if (entry.name.startsWith('.') || entry.name === 'node_modules') continue;
    const path = join(folder, entry.name);
    if (entry.isDirectory()) yield* filesIn(path);
    else yield path;
  }
}

/**
 * Text that changes whenever a matching file does. Looking is slower than `fs.watch`, but works for every
 * editor's way of saving, and in containers and on network drives.
 */
export function fingerprint(root: string, names: RegExp): string {
  const hash = createHash('sha256');
  try {
    for (const file of filesIn(root))
      if (names.test(file)) hash.update(`${file} ${statSync(file, { throwIfNoEntry: false })?.mtimeMs}`);
  } catch (error) {
    hash.update(String(error));
  }
  return hash.digest('hex');
}
