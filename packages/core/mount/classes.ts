import { isRecord } from '../../protocol/index.js';
import { isAwaitable, loadPackage, runReadyCallbacks } from '../packages/loading.js';
import { packageOf } from '../packages/namespace.js';

function awaitedPackages(nodes: readonly unknown[]): string[] {
  const names = new Set<string>();
  const seen = new Set<unknown>(nodes);
  for (const node of seen) {
    if (!isRecord(node)) continue;
    if (typeof node.widget === 'string') names.add(node.widget);
    if (Array.isArray(node.children)) for (const child of node.children) seen.add(child);
  }
  return [...new Set([...names].map(packageOf))].filter(isAwaitable);
}

/** Calls `make` once the packages of the nodes' classes are loaded: at once, where it can. */
export function whenClassesLoaded(
  nodes: readonly unknown[],
  make: () => Promise<void> | void,
): Promise<void> | void {
  const awaited = awaitedPackages(nodes);
  if (awaited.length)
    return Promise.all(awaited.map((name) => loadPackage(name))).then(() => whenClassesLoaded([], make));
  runReadyCallbacks();
  return make();
}
