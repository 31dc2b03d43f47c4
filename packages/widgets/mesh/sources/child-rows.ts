import { childrenOf, type Widget } from '../../../core/toolkit.js';
import { sortedInRuns, type Compare } from '../../../values/index.js';
import { BRANCH, isMeshRow, stateOf, type MeshRow } from '../mesh-row.js';
import { isForServer, type RowSource, type RowSpan, type SortOrder } from './row-source.js';

export interface ChildRowsHost {
  allRows(): readonly MeshRow[];
  shownRows(): readonly MeshRow[];
  /** The parent of the topmost rows. */
  container(): Widget;
  /** Asks the server for rows. A server's model that fails before its first rows leaves a mesh of no children. */
  request: RowSource['load'];
}

/** By parent: its children in the order that they had before the user sorted. */
const unsorted = new WeakMap<Widget, Widget[]>();

export function childrenAsGiven(parent: Widget): Widget[] {
  const children = new Set([...(unsorted.get(parent) ?? []), ...childrenOf(parent)]);
  return [...children].filter((child) => child.parent === parent);
}

function sortChildren(parent: Widget, compare: Compare<MeshRow>): void {
  const isFixed = (child: Widget) => !isMeshRow(child) || !!parent.slotOf_(child) || !!child.groupPart_();
  const byRow: Compare<Widget> = (one, other) =>
    isMeshRow(one) && isMeshRow(other) ? compare(one, other) : 0;
  unsorted.set(parent, childrenAsGiven(parent));
  let place = parent.firstChild;
  for (const child of sortedInRuns(childrenOf(parent), isFixed, byRow)) {
    if (child === place) place = child.nextSibling;
    else parent.insertBefore(child, place);
    const branch = isMeshRow(child) && child[BRANCH]?.();
    if (branch) sortChildren(branch, compare);
  }
}

/** The source of a mesh whose rows all exist, as its descendants. */
export class ChildRows implements RowSource {
  readonly isPartial = false;
  readonly isImmediate = true;
  readonly isStale = false;
  readonly version = 0;
  readonly #host: ChildRowsHost;

  constructor(host: ChildRowsHost) {
    this.#host = host;
  }

  get holdsOnePage(): boolean {
    return false;
  }

  count(): number {
    return this.#host.shownRows().length;
  }

  span(shownCount: number): RowSpan {
    return { total: shownCount, offset: 0, keptIndex: -1 };
  }

  number<Row extends MeshRow>(rows: readonly Row[], shown: (rows: readonly Row[]) => Row[]): Row[] {
    const numbered = shown(rows);
    if (numbered.length < rows.length) for (const row of rows) stateOf(row).index = -1;
    numbered.forEach((row, index) => (stateOf(row).index = index));
    return numbered;
  }

  load(offset: number, limit: number, kept: MeshRow | undefined): Promise<void> {
    return this.#host.request(offset, limit, kept);
  }

  sortsOnServer(way: string): boolean {
    return isForServer(way);
  }

  arrivesSorted(way: string): boolean {
    return isForServer(way);
  }

  sort({ ascending, compare }: SortOrder): boolean {
    sortChildren(this.#host.container(), (one, other) => (ascending ? 1 : -1) * compare(one, other));
    return true;
  }

  sortables(): readonly object[] {
    return this.#host.allRows();
  }
}
