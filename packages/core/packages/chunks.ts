/** Which chunk has which widgets and features, where a page does not start with all of them. */
import { EVERYTHING } from '../../protocol/index.js';
import { Lazy } from './lazy.js';

const chunks = new Map<string, Lazy>();
let hasPageCode = false;

/** By property, the `@feature` that nodes with that property wait for. */
export const featureProperties: Record<string, string> = {};

/** Says that `fetch` brings these tags, class names and `@features`. They are separated by spaces. */
export function offerChunk(names: string, fetch: () => Promise<unknown>): Lazy {
  const chunk = new Lazy(async () => (await fetch(), true));
  for (const name of names.split(' ')) if (!chunks.has(name)) chunks.set(name, chunk);
  return chunk;
}

export const offeredNames = (): string[] => [...chunks.keys()];

/** The chunk that has `name`, until it has arrived. */
export function missingChunk(name: string): Lazy | undefined {
  const chunk = chunks.get(name);
  return chunk?.module ? undefined : chunk;
}

/** Call it before code of the page runs. Gives a promise while some of what `zk.js` holds is missing. */
export function loadEverything(): Promise<unknown> | undefined {
  const loading = missingChunk(EVERYTHING)?.load();
  hasPageCode ||= !!loading;
  return loading;
}

/** True where code of the page waits for all that `zk.js` holds. No widget may be made before that code has run. */
export const isCodeWaiting = (): boolean => hasPageCode && !!missingChunk(EVERYTHING);

/** Something that only some pages need, such as uploads. Its module calls `provide`, and its users know only `Api`. */
export class Feature<Api> {
  /** Set once its module has run. */
  api: Api | undefined;

  /** A feature that the manifest does not list says in `fetch` how its `api` is to be had. */
  constructor(
    readonly name: string,
    fetch?: () => Promise<Api>,
  ) {
    if (fetch) offerChunk(`@${name}`, async () => this.provide(await fetch()));
  }

  provide(api: Api): void {
    this.api = api;
  }

  /** Calls `work` at once, or else when the feature's chunk has arrived. Calls `otherwise` where there is none. */
  use(work: (api: Api) => void, otherwise?: () => void): Promise<void> | void {
    if (this.api) return work(this.api);
    const chunk = missingChunk(`@${this.name}`);
    return chunk ? chunk.load().then(() => this.use(work, otherwise)) : otherwise?.();
  }
}
