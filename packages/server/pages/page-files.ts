import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { quote, ZfuseError } from '../../protocol/index.js';
import { decode, type Source } from '../../zuml/index.js';
import { findInsideNow } from '../files.js';

/** How long a file is trusted not to have changed, in milliseconds. */
const FRESH = 1000;

/** `path` as seen from the file `base`. Both are below the root, and no `..` leads out of it. */
export function resolvePath(base: string, path: string): string {
  return posix.resolve('/', base.endsWith('/') ? base : posix.dirname(base), path);
}

interface Entry<T> {
  /** Gives what was read, or throws its error again: a broken file is not parsed at each visit. */
  value(): T;
  version: string;
  checked: number;
}

function outcomeOf<T>(work: () => T): () => T {
  try {
    const value = work();
    return () => value;
  } catch (error) {
    return () => {
      throw error;
    };
  }
}

/**
 * What `read` makes of files below a root, kept until a file changes. Reading is synchronous so that
 * `Executions.createComponents` can be; it happens once for a file.
 */
export class FileCache<T> {
  /** By real path, so that its size follows the files and not the spellings that browsers ask for. */
  private readonly entries = new Map<string, Entry<T>>();

  constructor(
    private readonly app: { readonly root: string | undefined; readonly development: boolean },
    private readonly read: (source: Source, path: string) => T,
  ) {}

  /** `accepts` is asked about the path that symbolic links lead to. */
  find(path: string, accepts: (realPath: string) => boolean = () => true): T | undefined {
    if (!accepts(path)) return undefined;
    const now = Date.now();
    let entry = this.entries.get(path);
    if (entry && !this.app.development && Math.abs(now - entry.checked) < FRESH) return entry.value();
    const found = this.app.root === undefined ? undefined : findInsideNow(this.app.root, path);
    if (!found?.stats.isFile() || !accepts(found.path)) return undefined;
    const version = `${found.stats.mtimeMs} ${found.stats.ctimeMs} ${found.stats.size}`;
    entry = this.entries.get(found.path);
    if (entry?.version !== version) {
      const bytes = readFileSync(found.file);
      const value = outcomeOf(() => this.read(decode(bytes, found.path.slice(1)), found.path));
      this.entries.set(found.path, (entry = { value, version, checked: now }));
    }
    entry.checked = now;
    return entry.value();
  }

  require(path: string, accepts?: (realPath: string) => boolean): T {
    const value = this.find(path, accepts);
    if (value !== undefined) return value;
    const problem =
      this.app.root === undefined ? 'the application has no root folder' : 'there is no such file';
    throw new ZfuseError('no-file', `Cannot read ${quote(path)}: ${problem}.`);
  }
}
