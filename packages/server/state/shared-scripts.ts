import type { WebApp } from '../engine/web-app.js';
import { randomId } from '../random-id.js';
import { UNREACHABLE, type GuardedStore } from './guarded-store.js';

const NAME = /^[\w-]{22}\.(js|css)$/;
const REMEMBERED = 10_000;

const keyOf = (name: string) => `code-${name.replace('.', '-')}`;

/** Puts the scripts made of a page's client code into the store, since the browser may ask another process for them. */
export class SharedScripts {
  private readonly holder = randomId(9);
  /** By name, when each was last written. */
  private readonly times = new Map<string, number>();
  private readonly writing = new Set<Promise<void>>();

  constructor(
    private readonly app: WebApp,
    private readonly store: GuardedStore,
  ) {
    app.scripts.onPublish = (name, text) => this.add(name, text);
  }

  async find(name: string): Promise<string | undefined> {
    const entry = NAME.test(name) ? await this.store.read(keyOf(name)) : undefined;
    return entry === UNREACHABLE ? undefined : entry?.value;
  }

  /** Settles once all that has been published is stored. */
  written(): Promise<unknown> | undefined {
    return this.writing.size ? Promise.all(this.writing) : undefined;
  }

  private add(name: string, text: string): void {
    const { times, writing, holder } = this;
    const lifetime = this.app.limits.desktopTimeout;
    if (Date.now() - (times.get(name) ?? -Infinity) < lifetime / 2) return;
    if (times.size >= REMEMBERED) times.clear();
    times.set(name, Date.now());
    const write = async () => {
      const lease = await this.store.lease(keyOf(name), holder, holder);
      if ((await lease?.release(lifetime, { revision: holder, value: text })) !== true) times.delete(name);
    };
    const done: Promise<void> = write().finally(() => writing.delete(done));
    writing.add(done);
  }
}
