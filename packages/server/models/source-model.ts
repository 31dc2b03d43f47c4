import { wrongType, ZfuseError } from '../../protocol/index.js';
import { countOf, deletedKeys, keyIn, LONGEST_RANGE, type RangeSource } from '../../values/index.js';
import { currentExecution } from '../engine/context.js';
import { warnOnce } from '../engine/warnings.js';
import { AbstractListModel, type Comparator } from './list-model.js';

/** A model over a source such as a database. It holds the selection and the latest items, however many there are. */
export class SourceModel<Item = unknown> extends AbstractListModel<Item> {
  private total = 0;
  /** The count since the latest change. */
  private counting: Promise<number> | undefined;
  /** The items that `recent` had before the changes that are yet to be counted. */
  private former: [number, Item][] | undefined;
  /** By index, the oldest first. */
  private readonly recent = new Map<number, Item>();
  private isRecentStale = false;
  private sorting: unknown;
  private version = 0;

  /** @internal */
  readonly source: RangeSource<Item>;

  constructor(source: RangeSource<Item>) {
    super();
    this.source = source;
    if (source.sort) this.sort = (comparator, ascending) => this.sortSource(comparator, ascending);
  }

  /** As last counted. */
  getSize(): number {
    return this.total;
  }

  /** Only items that were lately fetched, as those of the rows are. */
  getElementAt(index: number): Item {
    if (this.recent.has(index)) return this.recent.get(index)!;
    throw new ZfuseError('no-item', `Item ${index} is not loaded. Use await model.range(${index}, 1).`);
  }

  override async count(): Promise<number> {
    const counting = (this.counting ??= this.recount());
    try {
      await counting;
    } catch (error) {
      if (this.counting === counting) this.counting = undefined;
      throw error;
    }
    return this.counting === counting ? counting : this.count();
  }

  private async recount(): Promise<number> {
    const { source, selection, former, version } = this;
    const total = countOf(await source.count());
    const deleted = former ? await deletedKeys(source, selection, former, this.total - total) : [];
    if (version !== this.version) return total;
    this.total = total;
    this.former = undefined;
    for (const key of deleted) selection.delete(key);
    if (deleted.length) this.fireEvent({ type: 'state' });
    return total;
  }

  override async range(offset: number, limit: number, toSelect = false): Promise<readonly Item[]> {
    const { sorting } = this;
    this.sorting = undefined;
    await sorting;
    const items = await this.source.range(offset, limit);
    if (!Array.isArray(items)) throw wrongType("A source's range()", 'a list', items);
    this.checkKeys(items);
    // A selection or a long range must not push out the items of the rows.
    if (!toSelect && limit <= LONGEST_RANGE) {
      if (this.isRecentStale) this.recent.clear();
      this.isRecentStale = false;
      items.forEach((item, step) => this.remember(offset + step, item));
    }
    return items.slice(0, limit);
  }

  override keyOf(item: Item): unknown {
    return keyIn(this.source, item);
  }

  /** -1 also for an item that was not lately fetched. */
  override indexOf(item: Item): number {
    const key = this.keyOf(item);
    for (const [index, other] of this.recent) if (this.keyOf(other) === key) return index;
    return -1;
  }

  /**
   * Call it for an item that has been changed, added or deleted. The rows and the count follow, and only the rows
   * that differ are sent. Returns whether the item was lately fetched.
   */
  override notifyChange(item: Item): boolean {
    const wasFetched = this.indexOf(item) >= 0;
    if (this.isSelected(item)) this.selection.set(this.keyOf(item), item);
    this.forgetCount();
    this.isRecentStale = true;
    this.fireEvent({ type: 'reset', item });
    return wasFetched;
  }

  /** Counts and fetches anew, as after a change of the filter. The selection stays, but for deleted items. */
  reload(): void {
    this.forgetCount();
    this.reset();
  }

  private forgetCount(): void {
    this.version++;
    this.counting = undefined;
    this.former ??= [...this.recent];
  }

  private checkKeys(items: readonly Item[]): void {
    const desktop = currentExecution()?.desktop;
    if (!desktop?.webApp.development) return;
    const keys = items.map((item) => this.keyOf(item));
    const lacksKey = keys.some((key) => key == null || typeof key === 'object');
    if (!lacksKey && new Set(keys).size === keys.length) return;
    const problem = lacksKey ? 'have no key that is a text or a number' : 'share a key';
    const advice = 'Give each an id of its own, or give the source key(item).';
    const message = `Items of a source ${problem}, so the selection and notifyChange cannot tell them apart. ${advice}`;
    warnOnce(desktop, 'no-key', message);
  }

  private sortSource({ field = '' }: Comparator<Item>, ascending = true): void {
    const sorting = Promise.resolve(this.source.sort!(field, ascending));
    // The next range reports a failure.
    sorting.catch(() => {});
    this.sorting = sorting;
    this.former &&= [];
    this.reset();
  }

  private reset(): void {
    this.recent.clear();
    this.fireEvent({ type: 'reset' });
  }

  private remember(index: number, item: Item): void {
    this.recent.delete(index);
    this.recent.set(index, item);
    if (this.recent.size > LONGEST_RANGE) this.recent.delete(this.recent.keys().next().value!);
  }
}
