/**
 * Each key is a folder. It holds the file `entry`, whose time of modification is its expiry, and one folder whose name
 * is the lease: `free`, or `HOLDER.UNTIL`. Renaming that folder takes the lease. A new entry is written inside it and
 * then moved out, which fails for a holder that has lost it. No lock is involved that a killed process could leave.
 */
import { mkdir, open, opendir, readdir, rename, rm, stat, utimes, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { messageOf, ZfuseError } from '../../protocol/index.js';
import { randomId } from '../random-id.js';
import { errorCodeOf } from '../system-errors.js';
import type { StateStore, StoreEntry } from './store.js';

const [ENTRY, FREE] = ['entry', 'free'];
const SWEEP_PERIOD = 10 * 60_000;
/** The store's own folders: those of keys, and those that are being made or removed. */
const OWN_FOLDER = /^(?:key-([\w-]+)|temporary-\w+)$/;

/** The result, or `undefined` where another process has moved or made a file first. */
function unlessRaced<T>(work: Promise<T>): Promise<T | undefined> {
  return work.catch((error: unknown) => {
    if (['ENOENT', 'ENOTEMPTY', 'EEXIST'].includes(errorCodeOf(error) ?? '')) return undefined;
    throw error;
  });
}

const moved = async (from: string, to: string) => !!(await unlessRaced(rename(from, to).then(() => true)));

class DiskStore implements StateStore {
  private readonly timer = setInterval(() => void this.sweep().catch(() => {}), SWEEP_PERIOD).unref();

  constructor(private readonly root: string) {}

  async read(key: string): Promise<StoreEntry | undefined> {
    const file = await unlessRaced(open(this.pathOf(key, ENTRY)));
    if (!file) return undefined;
    try {
      if ((await file.stat()).mtimeMs <= Date.now()) return undefined;
      const text = await file.readFile('utf8');
      const end = text.indexOf('\n');
      return { revision: text.slice(0, Math.max(end, 0)), value: text.slice(end + 1) };
    } finally {
      await file.close();
    }
  }

  async lease(key: string, holder: string, duration: number, known?: string) {
    const wanted = `${holder}.${Date.now() + duration}`;
    const current = await this.leaseOf(key);
    if (!current) return (await this.create(key, wanted)) && undefined;
    const [owner, until] = current.split('.');
    if (owner !== holder && Number(until) > Date.now()) return false;
    if (!(await moved(this.pathOf(key, current), this.pathOf(key, wanted)))) return false;
    const entry = await this.read(key);
    return entry?.revision === known ? undefined : entry;
  }

  async release(key: string, holder: string, lifetime: number, entry?: StoreEntry): Promise<boolean> {
    let held = await this.leaseOf(key);
    if (!held && !(await this.create(key, (held = `${holder}.${Date.now() + 1000}`)))) return false;
    if (held.split('.')[0] !== holder) return false;
    const expiry = new Date(Date.now() + lifetime);
    const target = this.pathOf(key, ENTRY);
    try {
      if (!entry) return (await unlessRaced(utimes(target, expiry, expiry)), true);
      const draft = this.pathOf(key, held, ENTRY);
      await unlessRaced(writeFile(draft, `${entry.revision}\n${entry.value}`, { mode: 0o600 }));
      await unlessRaced(utimes(draft, expiry, expiry));
      return await moved(draft, target);
    } finally {
      await moved(this.pathOf(key, held), this.pathOf(key, FREE));
    }
  }

  async close(): Promise<void> {
    clearInterval(this.timer);
  }

  /** Removes expired keys, and what killed processes have left. */
  async sweep(): Promise<void> {
    for await (const { name } of await opendir(this.root)) {
      const [isOwn, key] = OWN_FOLDER.exec(name) ?? [];
      if (!isOwn) continue;
      const path = join(this.root, name);
      const file = (await unlessRaced(stat(join(path, ENTRY)))) ?? (await unlessRaced(stat(path)));
      if (!file || file.mtimeMs > Date.now() - SWEEP_PERIOD) continue;
      // Only the holder of the lease may remove a key.
      if (key && (await this.lease(key, randomId(), 1000)) !== undefined) continue;
      const doomed = this.temporaryPath();
      if (await moved(path, doomed)) await rm(doomed, { recursive: true, force: true });
    }
  }

  private pathOf(key: string, ...names: string[]): string {
    return join(this.root, `key-${key}`, ...names);
  }

  private temporaryPath(): string {
    return join(this.root, `temporary-${randomId(9, 'hex')}`);
  }

  private async leaseOf(key: string): Promise<string | undefined> {
    return (await unlessRaced(readdir(this.pathOf(key))))?.find((name) => name !== ENTRY);
  }

  private async create(key: string, lease: string): Promise<boolean> {
    const made = this.temporaryPath();
    await mkdir(join(made, lease), { recursive: true, mode: 0o700 });
    if (await moved(made, this.pathOf(key))) return true;
    await rm(made, { recursive: true, force: true });
    return false;
  }
}

/** Keeps pages and sessions in a folder, which the processes of one machine may share. */
export async function diskStore(folder: string): Promise<StateStore> {
  const store = new DiskStore(resolve(folder));
  try {
    await mkdir(folder, { recursive: true, mode: 0o700 });
    await store.release(`probe-${randomId()}`, 'probe', 0);
  } catch (cause) {
    await store.close();
    throw new ZfuseError('no-folder', `Cannot keep state in ${folder}. ${messageOf(cause)}`, { cause });
  }
  void store.sweep().catch(() => {});
  return store;
}
