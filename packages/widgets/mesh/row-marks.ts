/** What a row is and shows because of the rows before it: its index, its stripe, and whether it is on the page. */
import { setAttribute } from '../behaviour/live-attributes.js';
import { linesIn, type Line } from './line.js';
import type { MeshWidget } from './mesh-widget.js';

/** Those of `rows` that are visible and in no closed group. */
export function outsideClosedGroups(rows: readonly Line[]): Line[] {
  let isOpen = true;
  return rows.filter((row) => {
    const part = row.groupPart_();
    const inSight = row._visible && (isOpen || part === 'head');
    if (part) isOpen = part === 'foot' || !!row._open;
    return inSight;
  });
}

/** Gives each row its index. Those of a model's part follow from `offset` and `keptIndex`. */
export function numberRows(mesh: MeshWidget, all: readonly Line[]): Line[] {
  const isPart = mesh._totalSize >= 0;
  const rows = isPart ? [...all] : mesh.rowsInSight_(all);
  const { _offset, _keptIndex } = mesh;
  const keptFirst = _keptIndex >= 0 && _keptIndex < _offset;
  for (const row of all) row.index_ = -1;
  rows.forEach((row, position) => (row.index_ = isPart ? _offset + position - +keptFirst : position));
  const kept = isPart && _keptIndex >= 0 && rows.at(keptFirst ? 0 : -1);
  if (kept) kept.index_ = _keptIndex;
  return rows;
}

const namesIn = (classes: string) => classes.match(/\S+/g) ?? [];

/** Reaching an element costs more than all else here, so a row remembers what its own has. */
function showRow(row: Line, isOffPage: boolean, stripe: string): void {
  const node = (isOffPage !== row.isOffPage_ || stripe !== row.stripe_) && row.rowNode_();
  if (!node) return;
  if (isOffPage !== row.isOffPage_) node.hidden = row.isOffPage_ = isOffPage;
  if (row.stripe_) node.classList.remove(...namesIn(row.stripe_));
  if (stripe) node.className += ` ${stripe}`;
  row.stripe_ = stripe;
}

/** Tells screen readers of rows that they cannot count, or takes that back. */
function countRows(mesh: MeshWidget, all: readonly Line[], total: number, counts: boolean): void {
  const isList = mesh.roles_().body === 'listbox';
  const [heads, feet] = [linesIn(mesh, 'head'), linesIn(mesh, 'foot')];
  const number = (node: Element | null, index: number | false) =>
    node && setAttribute(node, 'aria-rowindex', counts && !isList && index);
  for (const row of all) {
    const [node, index] = [row.rowNode_(), row.index_];
    if (!node) continue;
    node.classList.toggle('z-mesh-kept', index >= 0 && index === mesh._keptIndex);
    number(node, index >= 0 && heads.length + index + 1);
    setAttribute(node, 'aria-posinset', counts && isList && index + 1);
    setAttribute(node, 'aria-setsize', counts && isList && total);
  }
  heads.forEach((head, index) => number(head.$n(), index + 1));
  feet.forEach((foot, index) => number(foot.$n(), heads.length + total + index + 1));
  setAttribute(mesh.$n('body')!, 'aria-rowcount', counts && !isList && heads.length + total + feet.length);
}

/** Hides what is not on the page, stripes the rest, and counts them where some are missing. */
export function markRows(
  mesh: MeshWidget,
  all: readonly Line[],
  [start, end]: [number, number],
  total: number,
): void {
  const stripe = mesh.getOddRowSclass();
  for (const row of all) {
    const isOffPage = row.index_ < start || row.index_ >= end;
    showRow(row, isOffPage, !isOffPage && (row.index_ - start) % 2 ? stripe : '');
  }
  const counts = mesh._totalSize >= 0 || mesh.inPagingMold();
  if (counts || mesh.hasCounted_) countRows(mesh, all, total, counts);
  mesh.hasCounted_ = counts;
}
