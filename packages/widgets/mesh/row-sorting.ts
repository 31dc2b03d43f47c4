/** A sort that the browser has made holds for the rows and the models that come later, while its header shows it. */
import { childrenOf, type Widget } from '../../core/toolkit.js';
import { sortedInRuns, sortFields, type Compare } from '../../values/index.js';
import type { Line } from './line.js';
import type { MeshWidget } from './mesh-widget.js';
import type { RowHolder } from './row-holder.js';
import type { SortWidget } from './sort-widget.js';

export interface AppliedSort {
  header: SortWidget;
  /** The model, or the rows, that it has put in order. */
  covered: WeakSet<object>;
}

export const isForServer = (way: string): boolean => /^(server|fromServer)/.test(way);

const sortablesOf = (mesh: MeshWidget): object[] =>
  mesh.browserModel_ ? [mesh.browserModel_] : mesh.allRows_();

function sortRows(parent: RowHolder, compare: Compare<Widget>): void {
  const isFixed = (child: Widget) =>
    !('getMeshWidget' in child && parent.slotOf_(child) === '') || !!(child as Line).groupPart_();
  const children = childrenOf(parent);
  parent.unsorted_ = parent.childrenAsGiven_();
  let place = parent.firstChild;
  for (const row of sortedInRuns(children, isFixed, compare)) {
    if (row === place) place = row.nextSibling;
    else parent.insertBefore(row, place);
    const branch = Reflect.get(row, 'treechildren') as RowHolder | undefined;
    if (branch) sortRows(branch, compare);
  }
}

/** Sorts the model, or else the rows. Returns false where the model's source cannot sort. */
export function sortBy(mesh: MeshWidget, header: SortWidget, ascending: boolean): boolean {
  const way = header.way_(ascending);
  const model = mesh.browserModel_;
  if (model && !model.sort(sortFields(way), header.getChildIndex(), ascending)) return false;
  mesh.sort_ = { header, covered: new WeakSet(sortablesOf(mesh)) };
  const sign = ascending ? 1 : -1;
  if (!model)
    sortRows(mesh.rowHolder_() as RowHolder, (one, other) => sign * header.sorting(one, other, way));
  return true;
}

export function keepSorted(mesh: MeshWidget): void {
  const { header, covered } = mesh.sort_!;
  const ascending = header._sortDirection === 'ascending';
  const model = mesh.browserModel_;
  const way = header.way_(ascending);
  const isShown = header.getMeshWidget() === mesh && header._sortDirection !== 'natural' && way !== 'none';
  // A server that sorts has sent its items in their order.
  const isGiven = model ? model.isImmediate && isForServer(way) : mesh._totalSize >= 0 || isForServer(way);
  if (!isShown || isGiven) mesh.sort_ = undefined;
  else if (!sortablesOf(mesh).every((each) => covered.has(each)) && !sortBy(mesh, header, ascending))
    header.setSortDirection(null);
}
