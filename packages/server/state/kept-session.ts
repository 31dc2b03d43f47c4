import { messageOf, quote } from '../../protocol/index.js';
import { digestOf, HOST_KEY, identityOf, sessionKeyOf, type Session } from '../engine/session.js';
import { WorkQueue } from '../engine/work-queue.js';
import { randomId } from '../random-id.js';
import { writeEntry, type Closed, type SessionEntry } from './entries.js';
import { UNREACHABLE, type GuardedStore } from './guarded-store.js';
import type { StoreEntry } from './store.js';
import { decode, encode } from './values.js';

const FOR_EVER = 10 * 365 * 24 * 60 * 60_000;

export const storeKeyFor = (sessionKey: string): string => `session-${sessionKey}`;
export const storeKeyOf = (sessionId: string): string => storeKeyFor(sessionKeyOf(sessionId));

/** Keeps this process's copy of a session in step with the store. Of two changes to one attribute, the later stays. */
export class KeptSession {
  readonly key: string;
  birth = randomId(6);
  /** Why some of it is in this process alone. */
  problem: string | undefined;
  /** How many requests are about to open or take over a page in it. It stays in memory for those. */
  claims = 0;
  private readonly holder = randomId(9);
  private readonly queue = new WorkQueue();
  /** The fields as the store has them. */
  private fields = new Map<string, string>();
  private revision: string | undefined;
  private version = 0;
  private storedUse = 0;
  private id: { secret: string; digest: string } | undefined;

  constructor(
    readonly session: Session,
    private readonly store: GuardedStore,
    /** False where a hook gives the user with each request. */
    private readonly storesUser: boolean,
  ) {
    this.key = storeKeyOf(session.id);
  }

  /** A page belongs to the session only while this stays the same. */
  get era(): string {
    return `${this.birth}.${this.session.generation ?? 0}`;
  }

  /** Whether another process would find all of it. */
  get isStored(): boolean {
    return !this.queue.depth && !this.changes().size && !this.problem;
  }

  /** Takes what other processes have changed. Where one has ended the session or renewed its id, the copy is unloaded. */
  async refresh(): Promise<void> {
    const { version } = this;
    const found = await this.store.read(this.key);
    if (found !== UNREACHABLE && version === this.version && !this.queue.depth) this.take(found);
  }

  /** Whether the store still has an earlier id. */
  get isRenewed(): boolean {
    return this.revision !== undefined && this.fields.get('id') !== this.idDigest;
  }

  settled(): Promise<void> {
    return this.queue.run(() => {});
  }

  hasChanges(): boolean {
    // The time of use is stored coarsely, so that most events write nothing.
    return this.session.lastUsed - this.storedUse > this.slack || this.changes().size > 0;
  }

  save(): Promise<void> {
    return this.queue.run(async () => {
      const { session, store, key, holder } = this;
      if (!session.isAlive()) return;
      const isNew = !this.version && !session.id.startsWith(HOST_KEY);
      const lease = isNew ? store.create(key, holder) : await store.lease(key, holder, this.revision);
      if (!lease) return;
      if (lease.entry) this.take(lease.entry, this.changes());
      if (!session.isAlive()) return void (await lease.release(this.timeout));
      const fields = this.currentFields();
      const version = (this.version = Math.max(this.version + 1, Date.now()));
      const { lastUsed } = session;
      const value = writeEntry({ birth: this.birth, version, lastUsed, fields: Object.fromEntries(fields) });
      const revision = `${holder}.${version}`;
      const lifetime = lastUsed + this.timeout + this.slack - Date.now();
      if ((await lease.release(lifetime, { revision, value })) !== true) return;
      [this.fields, this.revision, this.storedUse] = [fields, revision, lastUsed];
    });
  }

  /** Marks it as ended. Returns false where the store has not taken that. */
  close(): Promise<boolean> {
    return this.queue.run(async () => {
      const lease = await this.store.lease(this.key, this.holder, this.revision);
      const found = lease?.entry && this.store.open<SessionEntry>(lease.entry, 'session');
      // The host's id may stand for a later session by now.
      if (found && !found.closed && found.birth !== this.birth)
        return (await lease.release(this.timeout)) === true;
      const entry = { revision: randomId(9), value: writeEntry({ closed: true }) };
      return (await lease?.release(this.session.webApp.limits.sessionTimeout, entry)) === true;
    });
  }

  /** Takes an entry's fields, but for those in `kept`. */
  adopt(entry: SessionEntry, revision: string, kept?: ReadonlySet<string>): void {
    const { session } = this;
    const fields = new Map(Object.entries(entry.fields));
    const values = [...new Set([...fields.keys(), ...this.fields.keys()])]
      .filter(
        (name) =>
          fields.get(name) !== this.fields.get(name) &&
          !kept?.has(name) &&
          /^(\.|user$|timeout$|generation$)/.test(name),
      )
      .map((name) => ({ name, value: decode<never>(fields.get(name) ?? encode(undefined, String)) }));
    for (const { name, value } of values) {
      if (name === 'user') session.user = value;
      else if (name === 'timeout') session.timeout = value;
      else if (name === 'generation') session.generation = value;
      else if (fields.has(name)) session.getAttributes().set(name.slice(1), value);
      else session.getAttributes().delete(name.slice(1));
    }
    [this.birth, this.version, this.storedUse] = [entry.birth, entry.version, entry.lastUsed];
    [this.fields, this.revision] = [fields, revision];
    session.lastUsed = Math.max(session.lastUsed, entry.lastUsed);
  }

  private take(found: StoreEntry | undefined, kept?: ReadonlySet<string>): void {
    if (found && (found.revision === this.revision || found.revision.startsWith(this.holder))) return;
    const entry = found && this.store.open<SessionEntry>(found, 'session');
    const wasStored = this.revision !== undefined;
    // The store has lost it, or holds what the host's id stood for earlier. The next turn writes all of it.
    if (!found || !entry || (!wasStored && this.isPredecessor(entry))) return this.fields.clear();
    const isSame = !entry.closed && (!wasStored || entry.birth === this.birth);
    if (!isSame || ![this.idDigest, this.fields.get('id')].includes(entry.fields.id))
      return this.session.unload();
    try {
      this.adopt(entry, found.revision, kept);
    } catch (error) {
      this.store.logOnce({
        level: 'error',
        code: 'unreadable-state',
        message: `Skipped a stored session: ${messageOf(error)}`,
      });
    }
  }

  private isPredecessor(entry: SessionEntry | Closed): boolean {
    if (entry.closed || Date.now() - entry.lastUsed > this.timeout) return true;
    return entry.fields.identity !== this.currentFields().get('identity');
  }

  private get timeout(): number {
    const seconds = this.session.getMaxInactiveInterval();
    return seconds < 0 ? FOR_EVER : Math.min(seconds * 1000, FOR_EVER);
  }

  private get slack(): number {
    return Math.min(this.timeout / 10, 60_000);
  }

  private get idDigest(): string {
    const secret = this.session.id;
    if (this.id?.secret !== secret) this.id = { secret, digest: digestOf(secret) };
    return this.id.digest;
  }

  private currentFields(): Map<string, string> {
    const { user, timeout, generation, attributeMap, webApp } = this.session;
    const fields = new Map([['id', this.idDigest]]);
    let room = webApp.limits.stateBytes;
    this.problem = undefined;
    const add = (name: string, value: unknown, place: string) => {
      try {
        const text = encode(value, (path) => place + path);
        if (text.length > room)
          throw new Error(`${place} is too large: limits.stateBytes is ${webApp.limits.stateBytes}.`);
        room -= text.length;
        fields.set(name, text);
      } catch (error) {
        this.problem ??= messageOf(error);
      }
    };
    if (timeout !== undefined) add('timeout', timeout, 'The timeout');
    if (generation) add('generation', generation, 'The generation');
    if (!this.storesUser) fields.set('identity', digestOf(identityOf(user)));
    else if (user !== undefined) add('user', user, 'session.user');
    for (const [name, value] of attributeMap ?? [])
      add(`.${name}`, value, `The session's attribute ${quote(name)}`);
    return fields;
  }

  /** The names of the fields that differ from the store's. */
  private changes(): Set<string> {
    const now = this.currentFields();
    return new Set(
      [...now.keys(), ...this.fields.keys()].filter((name) => now.get(name) !== this.fields.get(name)),
    );
  }
}
