import { realpathSync, statSync, type Stats } from 'node:fs';
import { realpath, stat } from 'node:fs/promises';
import { join, relative, sep } from 'node:path';
import { errorCodeOf } from './system-errors.js';

export interface FoundFile {
  /** With symbolic links resolved. */
  file: string;
  /** Its real place below the root, starting with `/`. */
  path: string;
  stats: Stats;
}

const ABSENT = new Set(['ENOENT', 'ENOTDIR', 'ENAMETOOLONG', 'ELOOP', 'EACCES', 'ERR_INVALID_ARG_VALUE']);

/** The place of `file` below `top`, starting with `/`, if it is there. Both must be real paths. */
function pathInside(top: string, file: string): string | undefined {
  const inside = file === top || file.startsWith(join(top, sep));
  return inside ? `/${relative(top, file).replaceAll(sep, '/')}` : undefined;
}

function ignoreAbsence(error: unknown): undefined {
  if (!ABSENT.has(errorCodeOf(error))) throw error;
}

/** The file or folder at `path` below `root`. No step and no symbolic link leads out of the root. */
export async function findInside(root: string, path: string): Promise<FoundFile | undefined> {
  try {
    const [top, file] = await Promise.all([realpath(root), realpath(join(root, path))]);
    const inside = pathInside(top, file);
    return inside ? { file, path: inside, stats: await stat(file) } : undefined;
  } catch (error) {
    return ignoreAbsence(error);
  }
}

/** The same, for files that are read once and kept. */
export function findInsideNow(root: string, path: string): FoundFile | undefined {
  try {
    const file = realpathSync.native(join(root, path));
    const inside = pathInside(realpathSync.native(root), file);
    return inside ? { file, path: inside, stats: statSync(file) } : undefined;
  } catch (error) {
    return ignoreAbsence(error);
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

/** True for a file that a browser may fetch as it is. */
export function isPublicPath(path: string): boolean {
  return !isPrivatePath(path) && !isServerSource(path);
}
