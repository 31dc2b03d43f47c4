import { EVERYTHING, namesNeededBy } from '../../protocol/index.js';
import { featureProperties, isCodeWaiting, loadEverything, missingChunk } from '../packages/chunks.js';
import {
  afterLoad,
  isAwaitable,
  isLoaded,
  loading,
  loadPackage,
  runReadyCallbacks,
} from '../packages/loading.js';
import { packageOf } from '../packages/namespace.js';
import { findClass } from '../widget/registry.js';

/** A built-in class that no chunk offers by its name is among all that `zk.js` holds. */
function chunkLoadsFor(names: string[]): Promise<unknown>[] {
  const unknown = names.filter((name) => !findClass(name));
  const needsEverything = (name: string) =>
    name === EVERYTHING || (name.includes('.') && !missingChunk(name));
  if (isCodeWaiting() || unknown.some(needsEverything)) void loadEverything();
  return (isCodeWaiting() ? [EVERYTHING] : unknown).flatMap((name) => missingChunk(name)?.load() ?? []);
}

function whenLoaded(names: string[], make: () => Promise<void> | void): Promise<void> | void {
  const again = () => whenLoaded(names, make);
  const chunks = chunkLoadsFor(names);
  if (chunks.length) return Promise.all(chunks).then(again);
  const awaited = names.map(packageOf).filter(isAwaitable);
  if (awaited.length) return Promise.all(awaited.map((name) => loadPackage(name))).then(again);
  runReadyCallbacks();
  // A package's script may define its classes only once it has loaded something else.
  const mayCome = (name: string) => !findClass(name) && isLoaded(packageOf(name));
  return loading() && names.some(mayCome)
    ? new Promise<void>((resolve) => afterLoad(resolve)).then(again)
    : make();
}

/** Calls `make` once the nodes' classes are loaded: at once, where it can. */
export function whenClassesLoaded(
  nodes: readonly unknown[],
  make: () => Promise<void> | void,
): Promise<void> | void {
  return whenLoaded([...namesNeededBy(nodes, featureProperties)], make);
}
