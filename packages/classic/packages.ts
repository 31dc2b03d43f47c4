/** An app's own packages, which the server bundles as `<package>.wpd`. */
import {
  isAwaitable,
  isLoaded,
  load as loadKnown,
  loadPackage,
  $package,
  setLoaded,
  setPackageSource,
} from '../core/packages/loading.js';
import { report, type Widget } from '../core/toolkit.js';
import { serverUrl } from './addresses.js';

/** We stand in for these, so there is nothing to fetch. */
const ZK_PACKAGE = /^(zk|zul|zhtml|zkbind|zkex|zkmax)(\.|$)/;

const listOf = (names: string | string[]) => `${names}`.match(/[^\s,]+/g) ?? [];

function locate(name: string): void {
  if (isLoaded(name) || isAwaitable(name)) return;
  if (ZK_PACKAGE.test(name)) setLoaded(name);
  else setPackageSource(name, serverUrl(`/web/js/${name}.wpd`, 'resource'));
}

/** `zk.load`. */
export function load(names: string | string[], ...rest: unknown[]): boolean {
  listOf(names).forEach(locate);
  return loadKnown(names, rest.find((each) => typeof each === 'function') as (() => void) | undefined);
}

/** Gives a promise where something has to be fetched. One that fails is reported, and the others still count. */
export function loadPackages(names: string[]): Promise<unknown> | undefined {
  const all = listOf(names);
  all.forEach(locate);
  const awaited = all.filter(isAwaitable);
  return awaited.length ? Promise.all(awaited.map((name) => loadPackage(name).catch(report))) : undefined;
}

/** `zk.setLoaded`. With `waits`, the package's script has run, and fills it once those that it needs are there. */
export function markLoaded(name: string, waits?: unknown): void {
  if (waits) $package(name, false);
  else setLoaded(name);
}

/** `zkpi`: how a package's script begins. It gives `null` the second time. */
export function beginPackage(name: string): { n: string; p: object } | null {
  return isLoaded(name) ? null : { n: name, p: $package(name, false) };
}

type Mold = (typeof Widget.molds)[string];

/** `zkmld`. A mold is a function, or the class and the name of one that it shares. */
export function addMolds(
  widgetClass: typeof Widget,
  molds: Record<string, Mold | [typeof Widget, string]>,
): void {
  for (const [name, mold] of Object.entries(molds))
    widgetClass.molds[name] = typeof mold === 'function' ? mold : mold[0].molds[mold[1]]!;
}
