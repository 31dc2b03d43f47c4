import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf, timerDelay } from '../../protocol/index.js';
import type { WebApp } from '../engine/web-app.js';
import type { LogEntry } from '../logger.js';
import { pageMoved } from '../refusal.js';
import { readEntry, type Closed, type PageEntry, type SessionEntry } from './entries.js';
import type { StateStore, StoreEntry } from './store.js';

/** After a failure the store is left alone for so long, so that pages do not each wait for a timeout. */
const REST = 500;
/** So long a request waits for another process's handler, before its browser is told to ask again. */
const PATIENCE = 30_000;
/** The most lines that `logOnce` remembers. */
const REMEMBERED = 1000;

export const UNREACHABLE = Symbol('unreachable');

/** The right to write one key. It is renewed until it is released. */
export interface Lease {
  /** What the key held, unless the caller knew it. */
  readonly entry: StoreEntry | undefined;
  /** False where another holder has taken the key. */
  confirm(): Promise<boolean>;
  release(lifetime: number, entry?: StoreEntry): Promise<boolean | typeof UNREACHABLE>;
}

/** A store whose failures are logged once, and never thrown. */
export class GuardedStore {
  /** When the present failure began. */
  failingSince: number | undefined;
  private restsUntil = 0;
  private readonly logged = new Set<string>();

  constructor(
    private readonly store: StateStore,
    private readonly app: WebApp,
  ) {}

  read(key: string): Promise<StoreEntry | undefined | typeof UNREACHABLE> {
    return this.attempt(() => this.store.read(key));
  }

  /** Waits for another holder. The result is `undefined` where the store cannot be reached. */
  async lease(key: string, holder: string, known?: string): Promise<Lease | undefined> {
    const duration = this.app.limits.leaseTime;
    const deadline = Date.now() + PATIENCE;
    for (let pause = 2; Date.now() < deadline; pause = Math.min(2 * pause, 100)) {
      const entry = await this.attempt(() => this.store.lease(key, holder, duration, known));
      if (entry === UNREACHABLE) return undefined;
      if (entry !== false) return this.held(key, holder, entry, entry?.revision ?? known);
      await sleep(pause);
    }
    throw pageMoved();
  }

  /** For a key that nobody else can know yet. */
  create(key: string, holder: string): Lease {
    return {
      entry: undefined,
      confirm: async () => true,
      release: (lifetime, entry) =>
        this.attempt(() => this.store.release(key, holder, Math.max(lifetime, 1), entry), !!entry),
    };
  }

  /** `undefined` for an entry that cannot be read. */
  open<Entry extends SessionEntry | PageEntry>(
    { value }: StoreEntry,
    what: string,
  ): Entry | Closed | undefined {
    try {
      return readEntry<Entry>(value);
    } catch (error) {
      this.logOnce({
        level: 'error',
        code: 'unreadable-state',
        message: `Skipped a stored ${what}: ${messageOf(error)}.`,
      });
      return undefined;
    }
  }

  logOnce(entry: LogEntry): void {
    const line = `${entry.path} ${entry.message}`;
    if (this.logged.has(line)) return;
    if (this.logged.size >= REMEMBERED) this.logged.clear();
    this.logged.add(line);
    this.app.log(entry);
  }

  close(): Promise<void> {
    return this.store.close();
  }

  private held(
    key: string,
    holder: string,
    entry: StoreEntry | undefined,
    revision: string | undefined,
  ): Lease {
    const duration = this.app.limits.leaseTime;
    let isLost = false;
    let renewal: Promise<boolean> | undefined;
    // A holder that was paused may get the lease back after another has come and gone. The revision tells.
    const renew = async () => {
      const found = await this.attempt(() => this.store.lease(key, holder, duration, revision));
      isLost ||= found !== undefined && found !== UNREACHABLE;
      return !isLost;
    };
    const confirm = () => (renewal ??= renew().finally(() => (renewal = undefined)));
    const timer = setInterval(() => isLost || confirm(), timerDelay(duration / 3)).unref();
    const { release } = this.create(key, holder);
    return {
      entry,
      confirm,
      async release(lifetime, next) {
        clearInterval(timer);
        if (renewal) await renewal;
        const result = await release(lifetime, isLost ? undefined : next);
        return !isLost && result;
      },
    };
  }

  private async attempt<T>(call: () => Promise<T>, writes = false): Promise<T | typeof UNREACHABLE> {
    if (Date.now() < this.restsUntil) return UNREACHABLE;
    try {
      const result = await call();
      // A full store answers all else, so only a stored entry ends a failure.
      if (this.failingSince && writes) {
        this.failingSince = undefined;
        this.app.log({ level: 'info', code: 'store-back', message: 'The store works again.' });
      }
      return result;
    } catch (error) {
      const message = `The store has failed, so pages go on from memory. ${messageOf(error)}`;
      if (!this.failingSince) this.app.log({ level: 'error', code: 'store-failed', message });
      this.failingSince ??= Date.now();
      this.restsUntil = Date.now() + REST;
      return UNREACHABLE;
    }
  }
}
