import { wrongType } from '../../protocol/index.js';
import { GenericRichlet, type PageSource, type Richlet } from '../engine/page.js';

export type RichletOption = Richlet | Richlet['service'] | (new () => Richlet);

const isClass = (given: RichletOption): given is new () => Richlet =>
  typeof given === 'function' && typeof given.prototype?.service === 'function';

function richletOf(given: RichletOption): Richlet {
  const richlet = isClass(given) ? new given() : typeof given === 'function' ? { service: given } : given;
  if (!(richlet instanceof GenericRichlet)) return richlet;
  let ready: Promise<unknown> | undefined;
  return {
    async service(page) {
      // An `init` that fails is tried again for the next page.
      await (ready ??= Promise.resolve(richlet.init(page.desktop.webApp))).catch((error: unknown) => {
        ready = undefined;
        throw error;
      });
      return richlet.service(page);
    },
  };
}

/** Pages built in code. An exact path comes first, then the longest that ends in `/*`. */
export function richletSource(richlets: Record<string, RichletOption>): PageSource {
  const byPath = new Map<string, Richlet>();
  for (const [path, given] of Object.entries(richlets)) {
    const richlet = richletOf(given);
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
