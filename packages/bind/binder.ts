/** Keeps the bindings of one desktop up to date. */
import { ZfuseError } from '../protocol/index.js';
import { localValue, placed, runSteps, type BuildContext, type Place, type Steps } from '../zuml/index.js';
import type { BindHost } from './host.js';
import type { Restoration } from './restoration.js';
import { compareSuspects } from './watching/contents.js';
import { isObject } from './watching/observer.js';
import { looksUnchanged } from './watching/sameness.js';
import { collect, newReading, Watcher, type Reading } from './watching/sources.js';

/** A page with no more bindings than this has all of them rechecked after each turn. */
const SMALL_PAGE = 300;
/** How many values such a recheck may read. What is left waits for the sweep. */
const RECHECK_BUDGET = 5000;
/** In milliseconds. Both stretch, so that sweeps take no more than a fiftieth of the time. */
const SWEEP_DELAY = 100;
const POLL_DELAY = 500;
const MOST_ROUNDS = 100;

/** Lives for as long as its node is in the page. */
export interface Attachment<Node> {
  readonly node: Node;
  dispose(): unknown;
}

const CHANGED = 1;
const SUSPECTED = 2;
const FAILED = 4;
const DISPOSED = 8;

/** Shows a value, and shows it again when it changes. */
export abstract class Binding<Node, Value = unknown> extends Watcher implements Attachment<Node> {
  /** Bindings update in the order of their making, so an outer one can remove an inner one first. */
  readonly order: number;
  private flags = 0;
  private shown: unknown;

  constructor(
    readonly binder: Binder<Node>,
    readonly context: BuildContext<Node>,
  ) {
    super();
    this.order = binder.add(this);
  }

  abstract readonly node: Node;
  abstract readonly place: Place;
  /** Evaluates. It must change nothing. */
  protected abstract read(): Value;
  protected abstract show(value: Value): Steps | void;

  /** The nodes that it has made for the items of a list, each with its item. */
  *rows(): Iterable<readonly [Node, unknown]> {}

  hear(isChange: boolean): void {
    if (isChange) this.mark(CHANGED);
  }

  /** Has it evaluated again, and shown only if it turns out to differ. */
  recheck(): void {
    this.mark(SUSPECTED);
  }

  /** Evaluates and shows now. */
  start(): Steps | void {
    const reading = newReading();
    const value = this.evaluate(reading);
    if (reading.metNull) this.recheck();
    this.shown = this.essenceOf(value);
    return this.show(value);
  }

  /** Does what `hear` and `recheck` have asked for. */
  update(): Steps | void {
    const { flags, shown } = this;
    if (flags & DISPOSED) return undefined;
    this.flags = 0;
    try {
      const value = this.evaluate(newReading(!(flags & CHANGED)));
      const essence = this.essenceOf(value);
      const isSame =
        flags & CHANGED
          ? this.isShown(essence, shown)
          : looksUnchanged(shown, essence, () => this.essenceOf(collect(newReading(), () => this.read())));
      if (isSame) return undefined;
      this.shown = essence;
      return this.show(value);
    } catch (error) {
      this.flags |= FAILED;
      // A recheck must not report the same failure after every event.
      if (flags & CHANGED || !(flags & FAILED)) throw error;
    }
  }

  dispose(): void {
    this.flags = DISPOSED;
    this.stopWatching();
  }

  get isInPage(): boolean {
    return this.binder.host.isAttached(this.node);
  }

  get isDisposed(): boolean {
    return !!(this.flags & DISPOSED);
  }

  /** What it keeps of a value, to compare the next one with. */
  protected essenceOf(value: Value): unknown {
    return value;
  }

  /** After a change that it has heard of. The same object may have changed inside. */
  protected isShown(value: unknown, shown: unknown): boolean {
    return !isObject(value) && Object.is(value, shown);
  }

  private evaluate(reading: Reading): Value {
    try {
      return collect(reading, () => this.read());
    } finally {
      this.follow(reading);
      if (reading.isOpaque) this.binder.noteOpaque(this, reading);
    }
  }

  private mark(flag: number): void {
    const isIdle = !(this.flags & (CHANGED | SUSPECTED | DISPOSED));
    this.flags |= flag;
    if (isIdle) this.binder.enqueue(this);
  }
}

export class Binder<Node> {
  /** The view models, by the nodes at which they begin. */
  readonly roots = new Map<Node, Attachment<Node>>();
  /** While the page is being built again from a snapshot. */
  restoration: Restoration | undefined;
  private bindings: Binding<Node>[] = [];
  private attachments: Attachment<Node>[] = [];
  private queue: Binding<Node>[] = [];
  /** Bindings that run the app's code, with the number of values that each reads. Of those in rows, only the costly ones. */
  private opaque: Map<Binding<Node>, number> | undefined;
  private count = 0;
  private isPosted = false;
  private isFlushing = false;
  private hasSwept = false;
  private polls = false;
  private sweepTime = 0;
  private timer: { cancel(): void; isPoll: boolean } | undefined;

  constructor(readonly host: BindHost<Node>) {}

  /** Returns the binding's place in the order of updates. */
  add(binding: Binding<Node>): number {
    this.bindings.push(binding);
    return this.count++;
  }

  attach(attachment: Attachment<Node>): void {
    this.attachments.push(attachment);
  }

  /** Those in the page, in the order of their making. */
  liveAttachments(): Attachment<Node>[] {
    return this.attachments.filter(({ node }) => this.host.isAttached(node));
  }

  liveBindings(): Binding<Node>[] {
    return this.bindings.filter(({ isInPage }) => isInPage);
  }

  enqueue(binding: Binding<Node>): void {
    this.queue.push(binding);
    if (this.isPosted || this.isFlushing) return;
    this.isPosted = true;
    this.host.post(() => {
      this.isPosted = false;
      return runSteps(this.flush());
    });
  }

  noteOpaque(binding: Binding<Node>, { sources, unwatchedItems, readsPrivate }: Reading): void {
    const weight = 1 + sources.length + unwatchedItems;
    if (weight > SMALL_PAGE || localValue(binding.context.locals, 'forEachStatus') === undefined)
      (this.opaque ??= new Map()).set(binding, weight);
    if (!readsPrivate || this.polls) return;
    this.polls = true;
    this.planSweep(true);
  }

  /** Updates the bindings that have heard of a change. */
  *flush(): Steps {
    if (this.isFlushing) return;
    this.isFlushing = true;
    try {
      for (let round = 0; compareSuspects(), this.queue.length; round++) {
        const due = this.queue.sort((one, other) => one.order - other.order);
        this.queue = [];
        for (const binding of due) {
          try {
            if (round >= MOST_ROUNDS) this.giveUp(binding);
            const rest = binding.isInPage ? binding.update() : this.drop(binding);
            if (rest) yield* rest;
          } catch (error) {
            this.host.report(placed(error, binding.place));
          }
        }
      }
    } finally {
      this.isFlushing = false;
    }
  }

  /**
   * After the app's code has run: looks for the changes that give no notice, such as those of `#private` fields and of
   * a module's variables. Its cost is bounded, and on a large page a sweep does the rest a moment later.
   */
  *settle(): Steps {
    const { hasSwept, bindings, opaque } = this;
    this.hasSwept = this.isPosted = false;
    if (hasSwept || this.isFlushing) return;
    const isSmall = bindings.length <= SMALL_PAGE;
    let [budget, turns, isComplete] = [RECHECK_BUDGET, SMALL_PAGE, isSmall];
    this.isFlushing = true;
    for (const binding of isSmall ? bindings : (opaque?.keys() ?? [])) {
      const weight = opaque?.get(binding) ?? 1;
      if (!turns--) break;
      if (weight > budget) isComplete = false;
      else binding.recheck();
      if (weight <= budget) budget -= weight;
    }
    this.isFlushing = false;
    yield* this.flush();
    if (isSmall || this.attachments.length <= SMALL_PAGE) yield* this.prune(isSmall);
    if (!isComplete) this.planSweep(false);
  }

  /** Releases all that the app's objects hold of this desktop, and ends its view models. */
  *dispose(): Steps {
    this.timer?.cancel();
    this.polls = false;
    for (const binding of this.bindings.splice(0)) binding.dispose();
    this.opaque = undefined;
    yield* this.end(this.attachments.splice(0));
  }

  private *sweep(): Steps {
    const start = Date.now();
    this.timer = undefined;
    this.polls = false;
    const wasFlushing = this.isFlushing;
    this.isFlushing = true;
    for (const binding of this.bindings) binding.recheck();
    this.isFlushing = wasFlushing;
    yield* this.flush();
    yield* this.prune(true);
    this.sweepTime = Date.now() - start;
    this.hasSwept = true;
  }

  private planSweep(isPoll: boolean): void {
    if (this.timer && (isPoll || !this.timer.isPoll)) return;
    this.timer?.cancel();
    const delay = Math.max(isPoll ? POLL_DELAY : SWEEP_DELAY, Math.min(50 * this.sweepTime, 5000));
    this.timer = { isPoll, cancel: this.host.postLater(() => runSteps(this.sweep()), delay) };
  }

  /** Forgets what has left the page. With `hasRechecked`, each such binding has just been dropped. */
  private *prune(hasRechecked: boolean): Steps {
    if (hasRechecked && this.bindings.some(({ isDisposed }) => isDisposed))
      this.bindings = this.bindings.filter(({ isDisposed }) => !isDisposed);
    const gone = new Set(this.attachments.filter(({ node }) => !this.host.isAttached(node)));
    if (!gone.size) return;
    this.attachments = this.attachments.filter((attachment) => !gone.has(attachment));
    yield* this.end([...gone]);
    yield* this.flush();
  }

  /** Inner ones end first. */
  private *end(attachments: Attachment<Node>[]): Steps {
    for (const attachment of attachments.reverse()) {
      try {
        const result = attachment.dispose();
        if (result instanceof Promise) yield result;
      } catch (error) {
        this.host.report(error);
      }
    }
  }

  private drop(binding: Binding<Node>): void {
    binding.dispose();
    this.opaque?.delete(binding);
  }

  private giveUp(binding: Binding<Node>): never {
    binding.dispose();
    const problem = 'This binding keeps changing what it reads, and has been stopped.';
    throw new ZfuseError('binding-loop', `${problem} Look for a setter or an init() that changes it.`);
  }
}
