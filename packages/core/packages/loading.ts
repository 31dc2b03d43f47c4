import { didYouMean, ZfuseError } from '../../protocol/index.js';
import type { Members } from '../classes/types.js';
import { attempt, report, warn } from '../errors.js';
import { loadEverything, offerChunk } from './chunks.js';
import { ensurePackage, packageOf } from './namespace.js';
import { runScript } from './resources.js';

type Names = string | readonly string[];

/** Gives the URL of a package's script, or loads the package in some other way. */
export type PackageSource = string | (() => Promise<unknown>);

const loaded = new Set<string>();
/** Built-in packages of which a bundle holds some classes. No more will come, so nothing waits for them. */
const partial = new Set<string>();
const underWay = new Map<string, Promise<void>>();
/** Packages that a page announced with `$package(name, false)`, until `setLoaded`. */
const announced = new Map<string, { done: Promise<void>; end(): void }>();
const sources = new Map<string, PackageSource>();
const dependencies = new Map<string, string[]>();
const scripts = new Map<string, Promise<void>>();
const waiting: { names: string[]; callback: () => void }[] = [];
let loads = 0;

const listOf = (names: Names) => (typeof names === 'string' ? (names.match(/[^\s,]+/g) ?? []) : [...names]);

/** `zk.loading`: how many packages and scripts are on their way. */
export function loading(): number {
  return loads;
}

export function isLoaded(name: string, orLoading = false): boolean {
  return loaded.has(name) || (orLoading && underWay.has(name));
}

const isUsable = (name: string) => loaded.has(name) || (partial.has(name) && !isAwaitable(name));

/** True when a widget of this package must wait for it. */
export function isAwaitable(name: string): boolean {
  return !loaded.has(name) && (underWay.has(name) || sources.has(name));
}

const isReady = (names: string[]) => (names.length ? names.every(isUsable) : !loads);

/** Runs the `afterLoad` callbacks whose time has come. */
export function runReadyCallbacks(): void {
  for (let index; (index = waiting.findIndex(({ names }) => isReady(names))) >= 0;) {
    for (const { callback } of waiting.splice(index, 1)) attempt(callback);
  }
}

/** Counts `work` in `zk.loading`. */
export function whileLoading(work: Promise<void>): Promise<void> {
  loads++;
  return work.finally(() => {
    loads--;
    runReadyCallbacks();
  });
}

export function setLoaded(name: string): void {
  loaded.add(name);
  announced.get(name)?.end();
  announced.delete(name);
  runReadyCallbacks();
}

/** Notes that a built-in class of the package is there. It is not loaded before all of them are. */
export function setPartlyLoaded(name: string): void {
  if (partial.has(name)) return;
  partial.add(name);
  queueMicrotask(runReadyCallbacks);
}

/** Call it once every built-in class is there. */
export function setBuiltInsLoaded(): void {
  for (const name of partial) if (!sources.has(name) || sources.get(name) === everything) loaded.add(name);
  runReadyCallbacks();
}

const everything = async () => loadEverything();

/** Says that these packages come with the rest of `zk.js`. */
export function awaitBuiltIns(names: Names): void {
  for (const name of listOf(names)) sources.set(name, everything);
}

/**
 * Says that `fetch` brings classes that `zk.js` does not hold. Their tags are their names in lower case. In the list, a
 * name without a package has that of the one before.
 */
export function offerFamily(classNames: string, fetch: () => Promise<unknown>): void {
  let owner = '';
  const names = listOf(classNames).map((entry) => {
    const name = entry.replace(/.*\./, '');
    const own = (owner = packageOf(entry) || owner);
    const earlier = sources.get(own);
    // The packages of `zk.js` count as whole without these.
    if (!own.startsWith('zul.'))
      sources.set(own, () => Promise.all([chunk.load(), typeof earlier === 'function' && earlier()]));
    return `${name.toLowerCase()} ${own}.${name}`;
  });
  const chunk = offerChunk(names.join(' '), fetch);
}

function track(name: string, work: Promise<unknown>): Promise<void> {
  const done = whileLoading(
    work
      .then(() => announced.get(name)?.done)
      .then(() => setLoaded(name))
      .finally(() => underWay.delete(name)),
  );
  underWay.set(name, done);
  return done;
}

/**
 * `zk.$package`. The package counts as loaded once the running script has ended and so has filled it;
 * with `end` false, only after `setLoaded`.
 */
export function $package<Package extends object = Members>(name: string, end = true): Package {
  const members = ensurePackage(name);
  if (loaded.has(name) || announced.has(name)) return members as Package;
  if (!end) {
    let finish!: () => void;
    const done = new Promise<void>((resolve) => (finish = resolve));
    announced.set(name, { done, end: finish });
    if (!underWay.has(name)) void track(name, done);
  } else if (!underWay.has(name)) {
    loaded.add(name);
    queueMicrotask(runReadyCallbacks);
  }
  return members as Package;
}

/** Says where a package comes from. */
export function setPackageSource(name: string, source: PackageSource): void {
  sources.set(name, source);
}

/** `zk.depends`: `name` is loaded after `needs`. */
export function depends(name: string, needs: Names): void {
  dependencies.set(name, [...(dependencies.get(name) ?? []), ...listOf(needs)]);
}

/** `zk.loadScript`: runs a script once a page. With `name`, that package is loaded when it has run. */
export function loadScript(url: string, name?: string | null, charset?: string): Promise<void> {
  let done = scripts.get(url);
  if (!done) {
    const run = () => runScript(url, charset);
    scripts.set(url, (done = whileLoading(loadEverything()?.then(run) ?? run())));
    done.catch(() => scripts.delete(url));
  }
  return name ? track(name, done) : done;
}

/** Resolves when the package is loaded and its `afterLoad` callbacks have run. */
export function loadPackage(name: string, neededBy: string[] = []): Promise<void> {
  if (isUsable(name)) return Promise.resolve();
  const known = underWay.get(name);
  if (known) return known;
  const source = sources.get(name);
  if (!source || neededBy.includes(name)) {
    const cause = source
      ? `depends on itself through ${neededBy.join(', ')}`
      : 'has no URL. See zk.setPackageSource';
    return Promise.reject(new ZfuseError('unknown-package', `The package "${name}" ${cause}.`));
  }
  const needs = (dependencies.get(name) ?? []).map((need) => loadPackage(need, [...neededBy, name]));
  const fetchOwn = typeof source === 'string' ? () => loadScript(source) : source;
  return track(name, Promise.all(needs).then(fetchOwn));
}

/** Milliseconds that a page has to define a package that `afterLoad` waits for. */
const PATIENCE = 3000;

/** A package may come later, so only a name that is near a known one is taken for a mistake. */
function warnIfMisspelt(name: string): void {
  if (isUsable(name) || isAwaitable(name)) return;
  const nearest = didYouMean(name, [...loaded, ...partial, ...sources.keys()]);
  if (nearest) warn(`zk.afterLoad waits for the package "${name}", which is not known.${nearest}`);
}

/** `zk.afterLoad`: runs `callback` once the packages are loaded, or once nothing is loading. Loads nothing. */
export function afterLoad(names: Names | (() => void), callback?: () => void): boolean {
  const [list, run] = typeof names === 'function' ? [[], names] : [listOf(names), callback];
  const ready = isReady(list);
  for (const name of ready ? [] : list) {
    if (sources.get(name) === everything) void loadEverything();
    // No page defines a package of ours.
    if (name.startsWith('zul.')) warnIfMisspelt(name);
    else setTimeout(warnIfMisspelt, PATIENCE, name);
  }
  if (!run) warn('zk.afterLoad has no function to call. It loads nothing itself: zk.load does.');
  else if (ready) attempt(run);
  else waiting.push({ names: list, callback: run });
  return ready;
}

/** `zk.load`: returns true when there was nothing to load. */
export function load(names: Names, callback?: () => void): boolean {
  const missing = listOf(names).filter((name) => !isUsable(name));
  for (const name of missing) loadPackage(name).catch(report);
  if (callback) afterLoad(names, callback);
  return !missing.length;
}
