import { isRecord } from '../../protocol/index.js';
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

function classNamesIn(nodes: readonly unknown[]): string[] {
  const names = new Set<string>();
  const seen = new Set<unknown>(nodes);
  for (const node of seen) {
    if (!isRecord(node)) continue;
    if (typeof node.widget === 'string') names.add(node.widget);
    if (Array.isArray(node.children)) for (const child of node.children) seen.add(child);
  }
  return [...names];
}

function whenLoaded(names: string[], make: () => Promise<void> | void): Promise<void> | void {
  const again = () => whenLoaded(names, make);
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
  return whenLoaded(classNamesIn(nodes), make);
}
