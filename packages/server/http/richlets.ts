import { wrongType } from '../../protocol/index.js';
import type { PageSource, Richlet } from '../engine/page.js';

/** Pages built in code. An exact path comes first, then the longest that ends in `/*`. */
export function richletSource(richlets: Record<string, Richlet | Richlet['service']>): PageSource {
  const byPath = new Map<string, Richlet>();
  for (const [path, given] of Object.entries(richlets)) {
    const richlet = typeof given === 'function' ? { service: given } : given;
    if (!path.startsWith('/')) throw wrongType("A richlet's path", 'one that starts with "/"', path);
    if (typeof richlet?.service !== 'function')
      throw wrongType(`The richlet ${path}`, 'a function, or an object with service(page)', given);
    byPath.set(path, richlet);
  }
  const folders = [...byPath.keys()]
    .filter((path) => path.endsWith('/*'))
    .sort((a, b) => b.length - a.length);
  const folderOf = (path: string) => folders.find((folder) => `${path}/`.startsWith(folder.slice(0, -1)));
  return { find: (path) => byPath.get(path) ?? byPath.get(folderOf(path) ?? '') };
}
