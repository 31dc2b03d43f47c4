import { messageOf } from '../../protocol/index.js';
import type { Desktop } from '../engine/desktop.js';
import type { DesktopKeeper, Sequence } from '../engine/keeping.js';
import { commitUpdates } from '../engine/replies.js';
import { digestOf } from '../engine/session.js';
import { desktopGone, pageMoved } from '../refusal.js';
import { writeEntry, type PageEntry } from './entries.js';
import { UNREACHABLE, type GuardedStore, type Lease } from './guarded-store.js';
import { Journal } from './journal.js';
import type { KeptSession } from './kept-session.js';
import { capture, PageReferences } from './page-state.js';

/** Only a request of the page's own session can name its key. */
export const pageKeyOf = (session: KeptSession, desktopId: string): string =>
  `page-${digestOf(session.key + desktopId)}`;

/** What a kept desktop needs of the application's keeper. */
export interface Keeping {
  readonly store: GuardedStore;
  /** Throws a 503 while the store's failure is recent. */
  checkOutage(): void;
  /** Has `work` finished before the application closes. */
  track(work: Promise<unknown>): void;
  /** What must be in the store, or with the broker, before a reply refers to it. */
  prerequisites(desktop: Desktop): Promise<unknown> | undefined;
  /** The page has been taken from the copy with this holder. */
  noteTakeover(desktop: Desktop, formerHolder: string): void;
  /** Other processes are to read the session again at once. */
  noteSessionChange(session: KeptSession): void;
  noteTurn(desktop: KeptDesktop): void;
  noteEnd(desktop: KeptDesktop): void;
}

/** This process's copy of a page. It is the current one for as long as the store's entry is the one that it knows. */
export class KeptDesktop implements DesktopKeeper {
  readonly journal: Journal;
  lastTurn = Date.now();
  /**
   * `new` has never been written. `stored` is in the store. `unsaved` is ahead of a store that has failed. `pinned` cannot
   * move, and the store says so. `released` has left this process, and `ended` has been destroyed.
   */
  private standing: 'new' | 'stored' | 'unsaved' | 'pinned' | 'released' | 'ended' = 'new';
  private lease: Lease | undefined;
  private revision: string | undefined;
  private writes = 0;
  /** The entry as it was last written. */
  private text: string | undefined;
  private references: PageReferences | undefined;
  /** Whether the browser may have got further with another process than this copy knows. */
  private isUnconfirmed = false;
  private keyed: { id: string; key: string } | undefined;

  constructor(
    readonly desktop: Desktop,
    readonly session: KeptSession,
    private readonly keeping: Keeping,
    /** Names this copy in leases and revisions. */
    readonly holder: string,
  ) {
    this.journal = new Journal(desktop);
    desktop.outbox.sendable = 0;
  }

  get isStored(): boolean {
    return this.standing === 'stored' || this.standing === 'released';
  }

  get isUnsaved(): boolean {
    return this.standing === 'unsaved';
  }

  /** Whether it has a lease that no turn has used yet. */
  get isLeased(): boolean {
    return !!this.lease;
  }

  /** Starts from the entry that `lease` has brought. The first turn uses that lease. */
  continueFrom(lease: Lease): void {
    [this.lease, this.revision] = [lease, lease.entry?.revision];
    this.standing = 'stored';
    this.isUnconfirmed = true;
  }

  async turn<T>(work: () => T | Promise<T>, request?: Sequence): Promise<T> {
    await this.begin();
    try {
      if (request) this.checkSequence(request);
      return await work();
    } finally {
      await this.finish(!!request);
    }
  }

  end(isUnloaded: boolean): void {
    const { desktop, keeping } = this;
    const wasWritten = this.standing === 'stored' || this.standing === 'unsaved';
    this.standing = isUnloaded ? 'released' : 'ended';
    if (!isUnloaded) desktop.outbox.sendable = Infinity;
    const close = async () => {
      if (isUnloaded || !wasWritten) return this.giveBack();
      this.lease ??= await keeping.store.lease(this.key, this.holder, this.revision);
      await this.write(writeEntry({ closed: true }), desktop.webApp.limits.desktopTimeout);
    };
    keeping.noteEnd(this);
    keeping.track(desktop.queue.run(close));
  }

  /** Another process has the page, so this copy leaves without a word to the store or the browser. */
  release(): void {
    if (this.standing !== 'ended') this.standing = 'released';
    this.desktop.unload();
  }

  noteDroppedWork(): void {
    if (this.standing !== 'released') return;
    const message =
      'Work was scheduled for a page that has left this process, and did not run. Keep its result outside the page, and publish an event.';
    this.keeping.store.logOnce({
      level: 'warn',
      code: 'work-dropped',
      message,
      path: this.desktop.requestPath,
    });
  }

  private get key(): string {
    const { id } = this.desktop;
    if (this.keyed?.id !== id) this.keyed = { id, key: pageKeyOf(this.session, id) };
    return this.keyed.key;
  }

  private async begin(): Promise<void> {
    const { standing } = this;
    if (standing === 'new' || standing === 'ended') return;
    if (!this.lease && standing !== 'released')
      await Promise.all([standing === 'pinned' || this.acquire(), this.session.refresh()]);
    // A page that is built again gets the session's present objects.
    if (this.standing === 'stored' && this.lease && this.references?.isOutdated()) this.release();
    await this.checkPresent();
    // Its session has ended in another process. The request's next try is told so.
    if (!this.desktop.isAlive()) throw pageMoved();
  }

  private async checkPresent(): Promise<void> {
    if (this.standing !== 'released') return;
    await this.giveBack();
    throw pageMoved();
  }

  private async acquire(): Promise<void> {
    const { store } = this.keeping;
    this.lease = await store.lease(this.key, this.holder, this.revision);
    const entry = this.lease?.entry;
    // An entry of its own is one whose write seemed to fail.
    if (this.lease && (!entry || entry.revision.startsWith(this.holder))) return;
    if (entry && store.open<PageEntry>(entry, 'page')) return this.release();
    this.isUnconfirmed = true;
    this.text = undefined;
  }

  private async giveBack(): Promise<void> {
    const { lease } = this;
    this.lease = undefined;
    await lease?.release(this.desktop.webApp.limits.desktopTimeout);
  }

  /** A browser that is ahead has had replies from a process which could not store them. Going on would lose those in silence. */
  private checkSequence({ seq, ack }: Sequence): void {
    const { desktop } = this;
    const isAhead = this.isUnconfirmed && (seq > desktop.outbox.seq + 1 || ack > desktop.outbox.rid);
    if (!isAhead) return void (this.isUnconfirmed = false);
    this.keeping.checkOutage();
    const message = 'A page was not taken over, as its browser has seen changes that were never stored.';
    desktop.webApp.log({ level: 'warn', code: 'state-behind', message, path: desktop.requestPath });
    desktop.destroy();
    throw desktopGone(true);
  }

  private async finish(isRequest: boolean): Promise<void> {
    const { desktop, session, keeping } = this;
    this.lastTurn = Date.now();
    // While the browser is behind, changes stay pending, where they merge.
    if (desktop.isAlive() && (isRequest || desktop.outbox.fullness < 1)) commitUpdates(desktop);
    if (this.standing !== 'released' && session.hasChanges()) {
      const { isRenewed } = session;
      if (this.lease && !(await this.lease.confirm())) this.release();
      else await session.save();
      if (isRenewed) keeping.noteSessionChange(session);
    }
    const prerequisites = keeping.prerequisites(desktop);
    if (prerequisites) await prerequisites;
    if (desktop.isAlive()) await this.save();
    await this.checkPresent();
    if (this.standing === 'ended') return;
    desktop.outbox.sendable = desktop.outbox.rid;
    keeping.noteTurn(this);
  }

  private async save(): Promise<void> {
    const { desktop, keeping, standing } = this;
    const [text, isMovable] = this.entryText();
    if (standing === 'pinned' && !isMovable) return;
    if (standing === 'new') this.lease = keeping.store.create(this.key, this.holder);
    else if (!this.lease) await this.acquire();
    if (!desktop.isAlive()) return;
    const formerHolder = this.writes ? undefined : this.revision?.split('.')[0];
    const lifetime = desktop.lastUsed + desktop.webApp.limits.desktopTimeout - Date.now();
    const result = await this.write(text, lifetime);
    if (!desktop.isAlive()) return;
    if (result === false) return this.release();
    this.standing = result === UNREACHABLE ? 'unsaved' : isMovable ? 'stored' : 'pinned';
    if (formerHolder && result === true) keeping.noteTakeover(desktop, formerHolder);
  }

  /** Ends the lease. A turn that has changed nothing writes nothing. */
  private async write(text: string, lifetime: number): Promise<boolean | typeof UNREACHABLE> {
    const { lease } = this;
    this.lease = undefined;
    const entry =
      text === this.text ? undefined : { revision: `${this.holder}.${++this.writes}`, value: text };
    const result = (await lease?.release(lifetime, entry)) ?? UNREACHABLE;
    this.text = result === true ? text : undefined;
    if (result === true && entry) this.revision = entry.revision;
    return result;
  }

  private entryText(): [text: string, isMovable: boolean] {
    const { desktop, session } = this;
    const { limits, development } = desktop.webApp;
    try {
      this.references = new PageReferences(desktop);
      const text = writeEntry({ era: session.era, ...capture(desktop, this.journal, this.references) });
      if (session.problem) throw new Error(session.problem);
      if (text.length > limits.stateBytes)
        throw new Error(`Its state is too large: limits.stateBytes is ${limits.stateBytes}.`);
      return [text, true];
    } catch (error) {
      const reason = messageOf(error);
      const message = `This page cannot move to another process. ${reason}`;
      // An open dialog or a typed password is no mistake of the page's, which can move again afterwards.
      if (development && !desktop.getSuspendedHandlers().length && !this.journal.holdsPassword())
        this.keeping.store.logOnce({
          level: 'warn',
          code: 'cannot-move',
          message,
          path: desktop.requestPath,
        });
      return [writeEntry({ closed: true, reason: `${desktop.requestPath}: ${reason}` }), false];
    }
  }
}
