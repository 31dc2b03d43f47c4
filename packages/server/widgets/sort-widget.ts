import { comparison, itemComparison, sortedInRuns, sortFields } from '../../values/index.js';
import { childWithTag, is } from '../components/relatives.js';
import type { Component, HeldState } from '../engine/component.js';
import type { Event, EventWith } from '../engine/event.js';
import { languageOf } from '../language.js';
import { dataOf } from '../models/default-tree-model.js';
import type { Comparator } from '../models/list-model.js';
import { isGroup, isGroupfoot, valueOfCell } from '../models/row-shapes.js';
import { SortWidgetBase } from './generated/sort-widget.generated.js';
import { MeshWidget } from './mesh-widget.js';

type Direction = 'sortAscending' | 'sortDescending';
type GivenComparator = Comparator | { compare: Comparator };

function meshOf(header: Component): MeshWidget | undefined {
  const mesh = header.parent?.parent;
  return mesh instanceof MeshWidget ? mesh : undefined;
}

const cellAt = (row: Component, column: number) =>
  (is(row, 'treeitem') ? childWithTag(row, 'treerow') : row)?.children.toArray()[column];

function sortChildren(parent: Component, tag: string, compare: Comparator<Component>): void {
  const isFixed = (child: Component) => !is(child, tag) || isGroup(child) || isGroupfoot(child);
  const sorted = sortedInRuns(parent.children.toArray(), isFixed, compare);
  const places = new Map(sorted.map((row, place) => [row, place]));
  parent.children.sort((one, other) => (places.get(one) ?? 0) - (places.get(other) ?? 0));
  for (const row of sorted) {
    const branch = childWithTag(row, 'treechildren');
    if (branch) sortChildren(branch, tag, compare);
  }
}

/** A column's header, which sorts the rows or the model. */
export class SortWidget extends SortWidgetBase {
  declare private comparators?: Partial<Record<Direction, GivenComparator>>;

  getColumnIndex(): number {
    return this.parent?.children.indexOf(this) ?? -1;
  }

  /** Takes a comparator, of the model's items or else of the rows, or a value that `sort` takes. */
  override setSortAscending(way: string | GivenComparator | null): this {
    return this.assignProperty('sortAscending', this.holdComparator('sortAscending', way));
  }

  override setSortDescending(way: string | GivenComparator | null): this {
    return this.assignProperty('sortDescending', this.holdComparator('sortDescending', way));
  }

  override toWire(name: string, value: unknown): unknown {
    const sortsHere = name.startsWith('sort') && String(value).startsWith('auto');
    return sortsHere ? 'server' : super.toWire(name, value);
  }

  /** Returns false where the column cannot sort that way, or without `force` is sorted so already. */
  /** @ts-expect-error -- ZK has both an attribute and a method of this name; `getSort` reads the attribute. */
  override sort(ascending: boolean, force = false): boolean {
    const mesh = meshOf(this);
    const direction = ascending ? 'ascending' : 'descending';
    const model = mesh?.getModel();
    const comparator = mesh && this.comparator(ascending, !!model);
    if (!comparator || (model && !model.sort) || (!force && this._sortDirection === direction)) return false;
    if (model) model.sort?.(comparator, ascending);
    else sortChildren(mesh.rowHolder(), mesh.shape.row, comparator);
    for (const header of mesh.headers())
      header.setProperty('sortDirection', header === this ? direction : null);
    mesh.setActivePage(0);
    return true;
  }

  /** Whoever sorts for the user, the result is shown from its start. */
  override service(event: Event): Event | null {
    if (event.name === 'onSort') meshOf(this)?.setActivePage(0);
    return super.service(event);
  }

  /** @internal */
  override heldState(): HeldState {
    return { code: Object.values(this.comparators ?? {}).some(Boolean) ? 'a comparator' : undefined };
  }

  /** A listener that stops the event's propagation sorts in its place. */
  onSort(event: EventWith<{ ascending: boolean }>): void {
    this.sort(event.isAscending());
  }

  private holdComparator(direction: Direction, way: string | GivenComparator | null): string | null {
    const isText = way == null || typeof way === 'string';
    this.comparators = { ...this.comparators, [direction]: isText ? undefined : way };
    return isText ? way : 'server';
  }

  private comparator(ascending: boolean, ofItems: boolean): Comparator<unknown> | undefined {
    const direction = ascending ? 'sortAscending' : 'sortDescending';
    const given = this.comparators?.[direction];
    if (given)
      return (typeof given === 'function' ? given : given.compare.bind(given)) as Comparator<unknown>;
    const way = this[`_${direction}`] === 'none' ? this._sort : this[`_${direction}`];
    if (!way.startsWith('auto')) return undefined;
    const [fields, column] = [sortFields(way), this.getColumnIndex()];
    const language = this.desktop ? languageOf(this.desktop) : '';
    const upwards = ofItems ? itemComparison(fields, column, language) : byCell(column, language);
    const sign = ascending ? 1 : -1;
    const compare = (one: unknown, other: unknown) => sign * upwards(dataOf(one), dataOf(other));
    return Object.assign(compare, { field: fields.join(',') });
  }
}

function byCell(column: number, language: string): Comparator<unknown> {
  const compare = comparison(language);
  const valueOf = (row: unknown) => valueOfCell(cellAt(row as Component, column));
  return (one, other) => compare(valueOf(one), valueOf(other));
}
