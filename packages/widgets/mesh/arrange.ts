/** One pass that brings the DOM of all lines in step with each other, after any number of changes. */
import { childrenOf } from '../../core/toolkit.js';
import { isFitted, placeLines, reachOf, trackOf } from './columns-layout.js';
import type { HeaderWidget } from './header-widget.js';
import type { Line } from './line.js';
import { contentWidths } from './measuring.js';
import type { MeshWidget } from './mesh-widget.js';

export function setAttribute(node: Element, name: string, value: string | number | false): void {
  if (value === false) node.removeAttribute(name);
  else if (node.getAttribute(name) !== `${value}`) node.setAttribute(name, `${value}`);
}

/** Setting even the same value again would restyle every cell. */
function setVariable({ style }: HTMLElement, name: string, value: string): void {
  if (style.getPropertyValue(name) !== value) style.setProperty(name, value);
}

const linesIn = (mesh: MeshWidget, section: string) =>
  childrenOf(mesh).filter((child) => mesh.slotOf_(child) === section && child.isVisible()) as Line[];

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

/** Hides what is not on the page, stripes the rest, and tells screen readers of rows that they cannot count. */
export function markRows(mesh: MeshWidget, all: readonly Line[], start: number, end: number): void {
  const total = mesh.rowCount_();
  const counts = mesh._totalSize >= 0 || mesh.inPagingMold();
  const isList = mesh.roles_().body === 'listbox';
  const [heads, feet] = [linesIn(mesh, 'head'), linesIn(mesh, 'foot')];
  const oddClasses: string[] = mesh.getOddRowSclass().match(/\S+/g) ?? [];
  const outdated = mesh.oddClasses_?.filter((name) => !oddClasses.includes(name)) ?? [];
  const wasMarked = mesh.$n('body')!.hasAttribute('aria-rowcount') || isList;
  const number = (node: Element | null, index: number | false) =>
    node && setAttribute(node, 'aria-rowindex', counts && !isList && index);
  mesh.oddClasses_ = oddClasses;
  for (const row of all) {
    const { index_: index } = row;
    const node = row.$n();
    if (!node) continue;
    const isHidden = index < start || index >= end;
    if (node.hidden !== isHidden) node.hidden = isHidden;
    if (outdated.length) node.classList.remove(...outdated);
    const isOdd = !isHidden && (index - start) % 2 === 1;
    for (const name of oddClasses)
      if (isOdd || node.className.includes(name)) node.classList.toggle(name, isOdd);
    if (!counts && !wasMarked) continue;
    node.classList.toggle('z-mesh-kept', index >= 0 && index === mesh._keptIndex);
    number(node, index >= 0 && heads.length + index + 1);
    setAttribute(node, 'aria-posinset', counts && isList && index + 1);
    setAttribute(node, 'aria-setsize', counts && isList && total);
  }
  heads.forEach((head, index) => number(head.$n(), index + 1));
  feet.forEach((foot, index) => number(foot.$n(), heads.length + total + index + 1));
  setAttribute(mesh.$n('body')!, 'aria-rowcount', counts && !isList && heads.length + total + feet.length);
}

/** Sets the tracks and places the cells. Returns whether it had to measure. */
export function arrangeColumns(mesh: MeshWidget): boolean {
  const rows = mesh.pageRows_;
  const [heads, feet] = [linesIn(mesh, 'head'), linesIn(mesh, 'foot')];
  const lines = [...heads, ...feet, ...rows];
  const headers = (mesh.head ? childrenOf(mesh.head) : []) as (HeaderWidget | undefined)[];
  const count = lines.reduce((most, line) => Math.max(most, reachOf(line)[0]), headers.length);
  const indexes = Array.from({ length: count }, (_, index) => index);
  const columns = indexes.map((index) => ({
    hidden: headers[index]?._visible === false,
    frozen: index < (mesh.frozen?._columns ?? 0),
    align: headers[index]?._align,
    valign: headers[index]?._valign,
  }));
  placeLines(heads, columns, mesh.$n('head'));
  placeLines(feet, columns, mesh.$n('foot'));
  placeLines(rows, columns, mesh.rowsNode_());

  const fitted = indexes.map((index) => isFitted(headers[index], mesh._sizedByContent));
  const widths = fitted.includes(true) ? contentWidths(mesh, lines) : undefined;
  // A column would otherwise jitter while a model's rows come and go.
  if (widths && mesh._totalSize >= 0)
    mesh.widest_ = indexes.map((at) => (widths[at] = Math.max(widths[at] ?? 0, mesh.widest_?.[at] ?? 0)));
  const tracks = indexes
    .filter((index) => !columns[index]!.hidden)
    .map((index) => {
      const spans = mesh._span === 'true' || mesh._span === `${index}`;
      const grows = spans || (fitted[index]! && !mesh._span && headers[index]?._hflex !== 'min');
      return trackOf(headers[index], fitted[index] ? (widths![index] ?? 0) : undefined, grows);
    });
  const body = mesh.$n('body')!;
  setVariable(body, '--z-columns', tracks.map(({ track }) => track).join(' ') || '1fr');
  setVariable(body, '--z-least-width', `calc(${tracks.map(({ least }) => least).join(' + ') || '0px'})`);
  return !!widths;
}
