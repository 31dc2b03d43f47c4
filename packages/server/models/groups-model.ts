/** ZK's models of groups. To a grid or a listbox they are lists, of the groups' heads, open members and feet. */
import { ZfuseError } from '../../protocol/index.js';
import type { Compare } from '../../values/index.js';
import { AbstractListModel, type Comparator, type RowKind } from './list-model.js';

interface Place {
  group: number;
  kind: RowKind;
  /** Among the group's members. */
  index: number;
}

/** A subclass gives the four abstract methods, and calls `fireEvent({ type: 'reset' })` after a change. */
export abstract class AbstractGroupsModel<
  Item = unknown,
  Head = unknown,
  Foot = unknown,
> extends AbstractListModel<Item | Head | Foot> {
  private readonly closed = new Set<number>();
  /** The index of each group's head, and last the size. */
  private starts: number[] | undefined;

  abstract getGroupCount(): number;
  abstract getGroup(group: number): Head;
  abstract getChildCount(group: number): number;
  abstract getChild(group: number, index: number): Item;

  getGroupfoot(_group: number): Foot | null {
    return null;
  }
  hasGroupfoot(group: number): boolean {
    return this.getGroupfoot(group) != null;
  }

  isGroupOpened(group: number): boolean {
    return !this.closed.has(group);
  }
  /** Returns whether it was closed. */
  addOpenGroup(group: number): boolean {
    return this.setOpen(group, true);
  }
  /** Returns whether it was open. */
  removeOpenGroup(group: number): boolean {
    return this.setOpen(group, false);
  }

  private setOpen(group: number, isOpen: boolean): boolean {
    if (isOpen === this.isGroupOpened(group)) return false;
    const index = (this.groupStarts()[group] ?? 0) + 1;
    const length = this.getChildCount(group) + +this.hasGroupfoot(group);
    if (!this.closed.delete(group)) this.closed.add(group);
    this.fireEvent({ type: 'splice', index, removed: isOpen ? 0 : length, added: isOpen ? length : 0 });
    return true;
  }

  /** Opens all groups, as after they have been formed anew. */
  protected regrouped(): void {
    this.closed.clear();
    this.fireEvent({ type: 'reset' });
  }

  override fireEvent(event: Parameters<AbstractListModel['fireEvent']>[0]): void {
    if (event.type !== 'state') this.starts = undefined;
    super.fireEvent(event);
  }

  private groupStarts(): number[] {
    if (this.starts) return this.starts;
    const starts = [0];
    for (let group = 0, end = 0; group < this.getGroupCount(); group++)
      starts.push(
        (end += 1 + (this.isGroupOpened(group) ? this.getChildCount(group) + +this.hasGroupfoot(group) : 0)),
      );
    return (this.starts = starts);
  }

  /** @internal What the row at `position` shows. */
  placeOf(position: number): Place {
    if (!(position >= 0 && position < this.getSize()))
      throw new ZfuseError('no-item', `The model has no row ${position}.`);
    const starts = this.groupStarts();
    let [group, end] = [0, starts.length - 1];
    while (end - group > 1) {
      const middle = (group + end) >> 1;
      if ((starts[middle] ?? 0) <= position) group = middle;
      else end = middle;
    }
    const index = position - (starts[group] ?? 0) - 1;
    return {
      group,
      index,
      kind: index < 0 ? 'group' : index < this.getChildCount(group) ? 'item' : 'groupfoot',
    };
  }

  override kindAt(position: number): RowKind {
    return this.placeOf(position).kind;
  }

  getSize(): number {
    return this.groupStarts().at(-1) ?? 0;
  }

  getElementAt(position: number): Item | Head | Foot {
    const { group, kind, index } = this.placeOf(position);
    if (kind === 'item') return this.getChild(group, index);
    return (kind === 'groupfoot' ? this.getGroupfoot(group) : null) ?? this.getGroup(group);
  }

  /** Heads and feet are left out of a range. */
  override range(offset: number, limit: number, toSelect = false): (Item | Head | Foot)[] {
    const positions = Array.from(
      { length: Math.min(limit, this.getSize() - offset) },
      (_, step) => offset + step,
    );
    return positions
      .filter((at) => !toSelect || this.kindAt(at) === 'item')
      .map((at) => this.getElementAt(at));
  }
}

function entryAt<Entry>(list: readonly Entry[] | undefined, index: number): Entry {
  const entry = list?.[index];
  if (entry === undefined) throw new ZfuseError('no-item', `The model has no group or member ${index}.`);
  return entry;
}

/** Groups that are given as lists. Without `heads`, a group's head is the list of its members. */
export class SimpleGroupsModel<Item = unknown, Head = unknown, Foot = unknown> extends AbstractGroupsModel<
  Item,
  Head | Item[],
  Foot
> {
  protected groups: Item[][];

  constructor(
    groups: readonly (readonly Item[])[],
    protected heads?: readonly Head[] | null,
    protected feet?: readonly (Foot | null)[] | null,
  ) {
    super();
    this.groups = groups.map((members) => [...members]);
  }

  getGroupCount(): number {
    return this.groups.length;
  }
  getGroup(group: number): Head | Item[] {
    return this.heads?.[group] ?? entryAt(this.groups, group);
  }
  getChildCount(group: number): number {
    return entryAt(this.groups, group).length;
  }
  getChild(group: number, index: number): Item {
    return entryAt(this.groups[group], index);
  }
  override getGroupfoot(group: number): Foot | null {
    return this.feet?.[group] ?? null;
  }

  /** Sorts the members of each group. */
  override sort(comparator: Comparator<Item>): void {
    for (const members of this.groups) members.sort(comparator);
    this.fireEvent({ type: 'reset' });
  }
}

/** Forms a group of each run of items that `comparator` finds equal. */
export class GroupsModelArray<Item = unknown, Head = unknown, Foot = unknown> extends SimpleGroupsModel<
  Item,
  Head | Item,
  Foot
> {
  private column: number;
  private readonly made = { heads: new Map<number, Head | Item>(), feet: new Map<number, Foot | null>() };

  constructor(items: Iterable<Item>, comparator: Compare<Item>, column = 0) {
    super([[...items]]);
    this.column = column;
    this.group(comparator, true, column);
  }

  /** Forms the groups anew. The comparator has the direction in it already. */
  group(comparator: Compare<Item>, _ascending = true, column = 0): void {
    const items = this.groups.flatMap((members) => members).sort(comparator);
    this.groups = [];
    for (const item of items) {
      const last = this.groups.at(-1);
      if (last && !comparator(entryAt(last, 0), item)) last.push(item);
      else this.groups.push([item]);
    }
    this.column = column;
    this.made.heads.clear();
    this.made.feet.clear();
    this.regrouped();
  }

  /** Override it for a head other than the group's first member. */
  protected createGroupHead(members: Item[], _group: number, _column: number): Head | Item {
    return entryAt(members, 0);
  }
  /** Override it to give groups a foot. */
  protected createGroupFoot(_members: Item[], _group: number, _column: number): Foot | null {
    return null;
  }

  override getGroup(group: number): Head | Item {
    const head =
      this.made.heads.get(group) ?? this.createGroupHead(entryAt(this.groups, group), group, this.column);
    this.made.heads.set(group, head);
    return head;
  }
  override getGroupfoot(group: number): Foot | null {
    if (!this.made.feet.has(group))
      this.made.feet.set(group, this.createGroupFoot(entryAt(this.groups, group), group, this.column));
    return this.made.feet.get(group) ?? null;
  }
}
