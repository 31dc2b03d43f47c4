import { realpath, stat } from 'node:fs/promises';
import type { Stats } from 'node:fs';
import { join, relative, sep } from 'node:path';

export interface FoundFile {
  /** With symbolic links resolved. */
  file: string;
  /** Its real place below the root, starting with `/`. */
  path: string;
  stats: Stats;
}

const ABSENT = new Set(['ENOENT', 'ENOTDIR', 'ENAMETOOLONG', 'ELOOP', 'EACCES', 'ERR_INVALID_ARG_VALUE']);

/** The file or folder at `path` below `root`. No step and no symbolic link leads out of the root. */
export async function findInside(root: string, path: string): Promise<FoundFile | undefined> {
  try {
    const [top, file] = await Promise.all([realpath(root), realpath(join(root, path))]);
    if (file !== top && !file.startsWith(join(top, sep))) return undefined;
    return { file, path: `/${relative(top, file).replaceAll(sep, '/')}`, stats: await stat(file) };
  } catch (error) {
    if (ABSENT.has((error as NodeJS.ErrnoException).code ?? '')) return undefined;
    throw error;
  }
}

/** True for what no browser may ask for, not even as a page: dotfiles, and all under WEB-INF. */
export function isPrivatePath(path: string): boolean {
  return /\/(\.(?!well-known\/)|(web-inf|meta-inf|node_modules)[. ]*(\/|$))/i.test(path);
}

/** True for a file that only the server reads. */
export function isServerSource(path: string): boolean {
  return /\.(zul|zs|properties|server\.[cm]?[jt]s)(\.\w+|~|[. ]+)?$/i.test(path);
}
