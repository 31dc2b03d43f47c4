import type { IncomingMessage } from 'node:http';
import { isRecord, messageOf } from '../../protocol/index.js';
import { Desktop } from '../engine/desktop.js';
import { Execution } from '../engine/execution.js';
import { logFailure } from '../engine/failures.js';
import type { AppKeeper } from '../engine/keeping.js';
import type { Richlet } from '../engine/page.js';
import { digestOf, identityOf, Session } from '../engine/session.js';
import type { WebApp } from '../engine/web-app.js';
import { GroupMember } from '../queues/groups.js';
import { sharedQueuesOf } from '../queues/shared-queues.js';
import { randomId } from '../random-id.js';
import { Refusal } from '../refusal.js';
import { makeRoomForDesktop, makeRoomForSession } from '../requests/eviction.js';
import { transfersIfAny } from '../transfers/transfers.js';
import type { PageEntry, SessionEntry } from './entries.js';
import { GuardedStore, UNREACHABLE, type Lease } from './guarded-store.js';
import { KeptDesktop, pageKeyOf, type Keeping } from './kept-desktop.js';
import { KeptSession, storeKeyFor, storeKeyOf } from './kept-session.js';
import { rebuild } from './page-state.js';
import { SharedScripts } from './shared-scripts.js';
import type { StateStore } from './store.js';

/** For so long after the store has failed, a browser whose page is not here is told to ask again, and not to reload. */
const OUTAGE = 30_000;

/** Longer than a store takes to answer or to fail. */
const CLAIM = 5000;

/** A request for a page that may be in the store. */
export interface Claim {
  readonly request: IncomingMessage;
  /** The page's context path must end with it. */
  readonly prefix: string;
  findPage(path: string): Promise<Richlet | undefined>;
}

const keepers = new WeakMap<WebApp, Keeper>();

export const keeperOf = (app: WebApp): Keeper | undefined => keepers.get(app);

const keptOf = ({ keeper }: Desktop) => (keeper instanceof KeptDesktop ? keeper : undefined);

/** Runs `work` unless that for the same key is under way, whose result it then shares. */
function shared<T>(running: Map<string, Promise<T>>, key: string, work: () => Promise<T>): Promise<T> {
  const result = running.get(key) ?? work().finally(() => running.delete(key));
  running.set(key, result);
  return result;
}

/** Brings sessions and pages from the store into this process, and takes idle ones out of it. */
export class Keeper implements AppKeeper, Keeping {
  readonly store: GuardedStore;
  readonly scripts: SharedScripts;
  private readonly sessions = new WeakMap<Session, KeptSession>();
  private readonly byKey = new Map<string, KeptSession>();
  /** Ended here, and not yet in the store. By key. */
  private readonly ending = new Map<string, KeptSession>();
  /** Pages without a push connection, from the longest idle. */
  private readonly idle = new Set<KeptDesktop>();
  private readonly takeovers = new Map<string, Promise<void>>();
  private readonly underWay = new Set<Promise<unknown>>();

  constructor(
    private readonly app: WebApp,
    store: StateStore,
    /** False where a hook gives the user with each request. */
    private readonly storesUser: boolean,
  ) {
    this.store = new GuardedStore(store, app);
    this.scripts = new SharedScripts(app, this.store);
    keepers.set(app, this);
    const notices = sharedQueuesOf(app);
    notices.onNotice('onTakeover', (data) => this.hearTakeover(data));
    notices.onNotice('onSessionChange', (key) => this.hearOfSession(key));
    notices.onNotice('onAcknowledge', (data) => this.hearAcknowledgement(data));
    notices.onNotice('onGroupEvent', (data) => this.hearGroupEvent(data));
  }

  keep(desktop: Desktop): void {
    desktop.keeper ??= new KeptDesktop(desktop, this.keptSession(desktop.session), this, randomId(9));
  }

  /**
   * Makes this process's copy of the session with this id current, or loads one. `user` is what the `authenticate` hook
   * gave. Returns false where the store cannot say.
   */
  async loadSession(id: string, user: unknown): Promise<boolean> {
    const { app, store } = this;
    const known = app.sessions.get(id);
    if (known) await this.claim(known).refresh();
    if (known?.isAlive() || this.ending.has(storeKeyOf(id))) return true;
    const found = await store.read(storeKeyOf(id));
    if (found === UNREACHABLE) return false;
    const entry = found && store.open<SessionEntry>(found, 'session');
    if (!found || !entry || entry.closed || entry.fields.id !== digestOf(id) || app.sessions.has(id))
      return true;
    // A copy from before the id was renewed.
    this.byKey.get(storeKeyOf(id))?.session.unload();
    makeRoomForSession(app);
    const session = new Session(app, id, user);
    session.lastUsed = entry.lastUsed;
    try {
      this.claim(session).adopt(entry, found.revision);
      if (!this.storesUser && entry.fields.identity !== digestOf(identityOf(user))) session.invalidate();
    } catch (error) {
      store.logOnce({
        level: 'error',
        code: 'unreadable-state',
        message: `Skipped a stored session: ${messageOf(error)}`,
      });
      session.unload();
    }
    return true;
  }

  /** Builds the session's page with this id from the store, if it is there. */
  takeOver(session: Session, id: string, claim: Claim): Promise<void> {
    const kept = this.keptSession(session);
    const key = pageKeyOf(kept, id);
    return shared(this.takeovers, key, async () => {
      const holder = randomId(9);
      let lease: Lease | undefined;
      let isUsed = false;
      kept.claims++;
      try {
        lease = await this.store.lease(key, holder);
        if (!lease) return this.checkOutage();
        // The page's last turn may have changed the session, while this request waited for the lease.
        await kept.refresh();
        isUsed = await this.build(kept, id, claim, lease, holder);
      } finally {
        kept.claims--;
        if (!isUsed) await lease?.release(lease.entry ? this.app.limits.desktopTimeout : 0);
      }
    });
  }

  /** Throws the 503 for a request whose page may well be in a store that has just failed. */
  checkOutage(): void {
    if (Date.now() - (this.store.failingSince ?? 0) < OUTAGE)
      throw new Refusal(503, 'store-failed', 'This page cannot be reached just now.', { 'retry-after': '1' });
  }

  /** Passes a browser's acknowledgement on to the process that has its push connection. */
  relayAcknowledgement(desktopId: string, sessionIds: readonly string[], ack: number): void {
    const data = { desktop: desktopId, sessions: sessionIds.map(digestOf), ack };
    void sharedQueuesOf(this.app).notify('onAcknowledge', data);
  }

  endSession(session: Session): void {
    const kept = this.keptSession(session);
    this.ending.set(kept.key, kept);
    this.closeSession(kept);
  }

  forgetSession(session: Session): void {
    const kept = this.sessions.get(session);
    if (kept && this.byKey.get(kept.key) === kept) this.byKey.delete(kept.key);
  }

  track(work: Promise<unknown>): void {
    const done = work.catch((error) => void (error instanceof Refusal || logFailure(this.app, '', error)));
    this.underWay.add(done);
    void done.then(() => this.underWay.delete(done));
  }

  prerequisites(desktop: Desktop): Promise<unknown> | undefined {
    const ending = desktop.session.isAlive() ? undefined : this.keptSession(desktop.session).settled();
    const all = [ending, this.scripts.written(), GroupMember.sent(desktop)].filter(
      (one) => one !== undefined,
    );
    return all.length ? Promise.all(all) : undefined;
  }

  noteSessionChange({ key }: KeptSession): void {
    void sharedQueuesOf(this.app).notify('onSessionChange', key);
  }

  noteTakeover(desktop: Desktop, formerHolder: string): void {
    // A copy without push does nothing until its next turn, which finds it outdated.
    if (desktop.isServerPushEnabled())
      void sharedQueuesOf(this.app).notify('onTakeover', { desktop: desktop.id, formerHolder });
  }

  noteTurn(kept: KeptDesktop): void {
    const { idle } = this;
    idle.delete(kept);
    if (!kept.desktop.link && kept.desktop.isAlive()) idle.add(kept);
    for (const oldest of idle) {
      if (idle.size <= this.app.limits.idleDesktops || oldest === kept) break;
      idle.delete(oldest);
      this.evict(oldest);
    }
  }

  noteEnd(kept: KeptDesktop): void {
    this.idle.delete(kept);
  }

  sweep(now: number): void {
    const { desktops, sessions, limits } = this.app;
    for (const desktop of desktops.values()) {
      const kept = keptOf(desktop);
      if (!kept || desktop.queue.depth) continue;
      // A turn writes what the store has missed, and keeps the entry of a connected page from expiring.
      if (kept.isUnsaved || (desktop.link && now - kept.lastTurn > limits.desktopTimeout / 4))
        desktop.catchUp();
      else if (now - desktop.lastUsed > limits.idleTime) this.evict(kept);
    }
    for (const session of sessions.values())
      if (now - session.lastUsed > limits.idleTime) this.evictSession(session);
    for (const kept of this.ending.values()) this.closeSession(kept);
  }

  async close(): Promise<void> {
    await Promise.all(this.underWay);
    await this.store.close();
  }

  private keptSession(session: Session): KeptSession {
    let kept = this.sessions.get(session);
    if (kept) return kept;
    this.sessions.set(session, (kept = new KeptSession(session, this.store, this.storesUser)));
    if (session.isAlive()) this.byKey.set(kept.key, kept);
    return kept;
  }

  /** Keeps the session in memory until the request that has asked for it has had time to open its page. */
  private claim(session: Session): KeptSession {
    const kept = this.keptSession(session);
    kept.claims++;
    setTimeout(() => (kept.claims--, this.evictSession(session)), CLAIM).unref();
    return kept;
  }

  private closeSession(kept: KeptSession): void {
    const close = async () => {
      if (!(await kept.close())) return;
      this.ending.delete(kept.key);
      this.noteSessionChange(kept);
    };
    this.track(close());
  }

  /** A page with a connection, a file on its way or a group queue needs this process. */
  private evict({ desktop, isStored }: KeptDesktop): void {
    const transfers = transfersIfAny(desktop);
    const isNeeded =
      desktop.link || transfers?.arriving || transfers?.arrived.size || GroupMember.tabOf(desktop);
    if (!isStored || desktop.queue.depth || isNeeded) return;
    desktop.unload();
    this.evictSession(desktop.session);
  }

  private evictSession(session: Session): void {
    const kept = this.keptSession(session);
    if (session.isAlive() && !session.desktops.size && !kept.claims && kept.isStored) session.unload();
  }

  /** Returns whether a desktop has taken the lease. */
  private async build(
    kept: KeptSession,
    id: string,
    claim: Claim,
    lease: Lease,
    holder: string,
  ): Promise<boolean> {
    const { app, store } = this;
    const { session } = kept;
    const entry = lease.entry && store.open<PageEntry>(lease.entry, 'page');
    if (entry?.closed && entry.reason)
      store.logOnce({
        level: 'warn',
        code: 'cannot-move',
        message: `A page could not be taken over. ${entry.reason}`,
      });
    if (!entry || entry.closed || entry.era !== kept.era) return false;
    const { requestPath, contextPath } = entry.address;
    const richlet = contextPath.endsWith(claim.prefix) && (await claim.findPage(requestPath));
    if (!richlet || !session.isAlive() || app.desktops.has(id)) return false;

    makeRoomForDesktop(session);
    const desktop = new Desktop(session, entry.address, id);
    const copy = new KeptDesktop(desktop, kept, this, holder);
    desktop.keeper = copy;
    copy.continueFrom(lease);
    desktop.noteVisit(claim.request);
    await desktop.queue.run(async () => {
      try {
        if (await rebuild(new Execution(desktop, claim.request), copy.journal, richlet, entry)) return;
      } catch (error) {
        const message = `A page could not be built from its stored state. ${messageOf(error)}`;
        app.log({ level: 'error', code: 'takeover-failed', message, path: requestPath, error });
      }
      copy.release();
    });
    // A request for a connection or a file brings no turn, which would end the lease.
    setImmediate(() => copy.isLeased && !desktop.queue.depth && desktop.catchUp());
    return true;
  }

  private hearTakeover(data: unknown): void {
    const desktop = isRecord(data) && this.app.desktops.get(String(data.desktop));
    const kept = desktop && keptOf(desktop);
    if (kept && kept.holder === data.formerHolder) kept.release();
  }

  private hearOfSession(key: unknown): void {
    const kept = this.byKey.get(String(key));
    if (kept) this.track(kept.refresh());
  }

  private hearGroupEvent(data: unknown): void {
    const kept = isRecord(data) && this.byKey.get(storeKeyFor(String(data.session)));
    if (kept) GroupMember.hear(kept.session, data);
  }

  private hearAcknowledgement(data: unknown): void {
    const desktop = isRecord(data) && this.app.desktops.get(String(data.desktop));
    if (desktop && Array.isArray(data.sessions) && data.sessions.includes(digestOf(desktop.session.id)))
      desktop.link?.acknowledge(Number(data.ack));
  }
}
