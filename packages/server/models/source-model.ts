import { wrongType, ZfuseError } from '../../protocol/index.js';
import { keyIn, LONGEST_RANGE, type RangeSource } from '../../values/index.js';
import { AbstractListModel, type Comparator } from './list-model.js';

/** A model over a source such as a database. It holds the selection and the latest items, however many there are. */
export class SourceModel<Item = unknown> extends AbstractListModel<Item> {
  private total: number | undefined;
  /** By index, the oldest first. */
  private readonly recent = new Map<number, Item>();
  private sorting: unknown;

  constructor(private readonly source: RangeSource<Item>) {
    super();
    if (source.sort) this.sort = (comparator, ascending) => this.sortSource(comparator, ascending);
  }

  /** As last counted. */
  getSize(): number {
    return this.total ?? 0;
  }

  /** Only items that were lately fetched, as those of the rows are. */
  getElementAt(index: number): Item {
    if (this.recent.has(index)) return this.recent.get(index)!;
    throw new ZfuseError('no-item', `Item ${index} is not loaded. Use await model.range(${index}, 1).`);
  }

  override async count(): Promise<number> {
    const total = this.total ?? (await this.source.count());
    if (!Number.isSafeInteger(total) || total < 0)
      throw wrongType("A source's count()", 'a whole number', total);
    return (this.total = total);
  }

  override async range(offset: number, limit: number, toSelect = false): Promise<readonly Item[]> {
    const { sorting } = this;
    this.sorting = undefined;
    await sorting;
    const items = await this.source.range(offset, limit);
    if (!Array.isArray(items)) throw wrongType("A source's range()", 'a list', items);
    // A selection or a long range must not push out the items of the rows.
    if (!toSelect && limit <= LONGEST_RANGE)
      items.forEach((item, step) => this.remember(offset + step, item));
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

  override notifyChange(item: Item): boolean {
    if (this.isSelected(item)) this.selection.set(this.keyOf(item), item);
    return super.notifyChange(item);
  }

  /** Counts and fetches anew, as after a change of the filter. The selection stays. */
  reload(): void {
    this.total = undefined;
    this.reset();
  }

  private sortSource({ field = '' }: Comparator<Item>, ascending = true): void {
    const sorting = Promise.resolve(this.source.sort!(field, ascending));
    // The next range reports a failure.
    sorting.catch(() => {});
    this.sorting = sorting;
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
