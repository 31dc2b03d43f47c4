/**
 * Fetches chunks for a script tag, and runs each at its first use. `scripts/chunks.mjs` writes their files, and turns
 * each `import()` of the source into a call of `load`.
 */
import { zkCore } from '../../core/api/zk-core.js';
import { trusted } from '../../core/dom/trusted.js';
import { Lazy } from '../../core/packages/lazy.js';
import { fetchElement, loadFailure, ownScript } from '../../core/packages/resources.js';
import { ZfuseError } from '../../protocol/index.js';

/** A chunk with code has a number, and one that is only a stylesheet has a name. */
type ChunkId = number | string;
type Exports = Record<string, unknown>;
type Factory = (linkage: Linkage) => Exports;

interface Linkage {
  /** The names of files, most of them in `chunks/`. Stylesheets are in the order of the cascade. */
  files: string[];
  /** By chunk, the indexes of the files that it needs. */
  needs: Record<string, number[]>;
  /** By chunk, once it has run. Those of the running script are there from its end. */
  exports: Record<string, Exports>;
  require(chunk: ChunkId): Exports;
  load(chunk: ChunkId): Promise<Exports>;
}

/** The build declares it around each file for a script tag. */
declare const ZFUSE_LINKAGE: Linkage;

const CORE_STYLES = 'zk-core.css';
const ALL_STYLES = 'zk.css';

const factories = new Map<string, Factory>();
const fetches = new Map<string, Promise<void>>();
const failedTags = new WeakSet<EventTarget>();
let ownTag: Element | null;

const urlOf = (file: string) =>
  new URL(file.startsWith('zk') ? file : `chunks/${file}`, ownScript.src || location.href).href;

/** A file is known by its name alone, so that a page may have it from any folder. */
function tagOf(file: string): HTMLLinkElement | undefined {
  const links = document.querySelectorAll<HTMLLinkElement>('link[rel=stylesheet]');
  return [...links].find(({ href }) => href.replace(/[?#].*/, '').endsWith(`/${file}`));
}

/** Waits for a stylesheet that the page links itself. */
function awaitLink(link: HTMLLinkElement): Promise<void> {
  return new Promise((resolve, reject) => {
    const settle = () => (failedTags.has(link) ? reject(loadFailure(link.href)) : resolve());
    if (link.sheet || failedTags.has(link) || document.readyState === 'complete') return settle();
    for (const type of ['load', 'error']) link.addEventListener(type, settle);
    addEventListener('load', settle);
  });
}

/** Our sheets stay together and in their order, so that the page's own, which follow them, still win. */
function fetchStyles(file: string): Promise<void> {
  const known = tagOf(file);
  if (known && !failedTags.has(known)) return awaitLink(known);
  const order = [CORE_STYLES, ...ZFUSE_LINKAGE.files];
  const previous = known ?? order.slice(0, order.indexOf(file)).map(tagOf).findLast(Boolean);
  const link = Object.assign(document.createElement('link'), { rel: 'stylesheet', href: urlOf(file) });
  const loading = fetchElement(link, link.href, previous ? previous.nextElementSibling : ownTag);
  known?.remove();
  return loading;
}

function fetchScript(file: string): Promise<void> {
  const script = document.createElement('script');
  script.src = trusted('createScriptURL', urlOf(file));
  return fetchElement(script, script.src).finally(() => script.remove());
}

/** A script's error gives no status, so this asks whether the server still has the file. */
async function explain(error: unknown, file: string): Promise<never> {
  const status = await fetch(urlOf(file), { method: 'HEAD' }).then(
    (answer) => answer.status,
    () => 0,
  );
  if (status !== 404 && status !== 410) throw error;
  throw new ZfuseError(
    'outdated',
    `${urlOf(file)} is not on the server. Serve the folder "chunks" of this release.`,
  );
}

function fetchFile(file: string): Promise<void> {
  const fetching =
    fetches.get(file) ??
    (file.endsWith('.css') ? fetchStyles(file) : fetchScript(file)).catch((error: unknown) => {
      fetches.delete(file);
      return explain(error, file);
    });
  fetches.set(file, fetching);
  return fetching;
}

function require(chunk: ChunkId): Exports {
  return (ZFUSE_LINKAGE.exports[chunk] ??= factories.get(`${chunk}`)?.(ZFUSE_LINKAGE) ?? {});
}

/** Where the page has `zk.css`, that stands for each stylesheet which comes before it in the order. */
function standInFor(file: string): string {
  const { files } = ZFUSE_LINKAGE;
  const isIncluded = file.endsWith('.css') && files.indexOf(file) < files.indexOf(ALL_STYLES);
  return isIncluded && tagOf(ALL_STYLES) ? ALL_STYLES : file;
}

export async function loadChunk(chunk: ChunkId): Promise<Exports> {
  const { files, needs } = ZFUSE_LINKAGE;
  const wanted = (needs[chunk] ?? []).flatMap((index) => files[index] ?? []);
  await Promise.all(wanted.map(standInFor).map(fetchFile));
  return require(chunk);
}

/** Call it while our own script tag runs. */
export function linkChunks(): void {
  ownTag = document.currentScript;
  Object.assign(ZFUSE_LINKAGE, { require, load: loadChunk });
  addEventListener('error', ({ target }) => target && failedTags.add(target), true);
  Object.assign(zkCore, {
    /** What each file of `chunks/` calls. A page may have script tags for them, to spare the wait. */
    addChunks_(file: string, chunks: Record<string, Factory>): void {
      fetches.set(file, Promise.resolve());
      for (const [name, factory] of Object.entries(chunks)) factories.set(name, factory);
    },
  });
}

export function loadCoreStyles(): Promise<void> {
  return new Lazy(() => fetchFile(standInFor(CORE_STYLES))).load();
}
