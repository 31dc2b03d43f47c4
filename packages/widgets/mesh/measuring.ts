/** The few things that CSS cannot size across separate lines. Only a mesh that uses them reads layout. */
import { childrenOf } from '../../core/toolkit.js';
import type { Line } from './line.js';
import type { MeshWidget } from './mesh-widget.js';

/** Measuring a row makes the browser lay it out, so a long list is judged by its start. */
const MOST_MEASURED = 200;

const heightOf = (node: Element | null | undefined): number => node?.getBoundingClientRect().height ?? 0;
export const widthOf = (node: Element | null | undefined): number => node?.getBoundingClientRect().width ?? 0;

/** The width of the widest cell of each column, among the cells that take one column. */
export function contentWidths(mesh: MeshWidget, lines: readonly Line[]): number[] {
  const { classList } = mesh.$n('body')!;
  const widths: number[] = [];
  classList.add('z-mesh-measuring');
  for (const line of lines.slice(0, MOST_MEASURED)) {
    let at = 0;
    line.cells_().forEach((cell, position) => {
      const span = line.spanOf_(cell, position);
      const node = line.cellNodes_()[position];
      const width = widthOf(node?.matches('.z-mesh-detail') ? node.firstElementChild : node);
      if (span === 1 && !line.groupPart_()) widths[at] = Math.max(widths[at] ?? 0, Math.ceil(width));
      at += span;
    });
  }
  classList.remove('z-mesh-measuring');
  return widths;
}

/** The height that the sticky head and foot leave to the rows. */
export function roomForRows(mesh: MeshWidget): number {
  return mesh.$n('body')!.clientHeight - heightOf(mesh.$n('head')) - heightOf(mesh.$n('foot'));
}

/** The average height of the first `count` rows, or for want of rows that of the theme. */
export function rowHeight(mesh: MeshWidget, count: number): number {
  const rows = mesh.pageRows_.slice(0, count);
  const sum = rows.reduce((total, row) => total + heightOf(row.$n()), 0);
  return (
    sum / rows.length || parseFloat(getComputedStyle(mesh.$n()!).getPropertyValue('--z-control-height')) || 34
  );
}

export function fitRows(mesh: MeshWidget, count: number): void {
  const body = mesh.$n('body')!;
  body.style.height = count
    ? `${count * rowHeight(mesh, count) + body.offsetHeight - roomForRows(mesh)}px`
    : '';
}

/** Each page is judged by the same row, or a new page size could lead to yet another. */
export function fitPageSize(mesh: MeshWidget): void {
  const room = roomForRows(mesh);
  if (room <= 0 || !mesh.pageRows_.length) return;
  const size = Math.max(1, Math.floor(room / (mesh.pagedRowHeight_ ??= rowHeight(mesh, 1))));
  // Setting it may bring the bar, which leaves less room, and so set it again.
  if (size !== mesh._pageSize) mesh.setPageSize(size).fire('onPageSize', { size: mesh._pageSize });
}

/** Says where each frozen column sticks, and scrolls the others to `start` when that has changed. */
export function fitFrozen(mesh: MeshWidget): void {
  const { frozen, head } = mesh;
  const body = mesh.$n('body')!;
  const widths = head ? childrenOf(head).map((header) => widthOf(header.$n())) : [];
  const sum = (start: number, end: number) => widths.slice(start, end).reduce((one, other) => one + other, 0);
  const [count, start] = [frozen!.getColumns(), frozen!.getStart()];
  for (let at = 0; at < count; at++) body.style.setProperty(`--z-frozen-${at}`, `${sum(0, at)}px`);
  for (let at = count; body.style.removeProperty(`--z-frozen-${at}`);) at++;
  body.style.scrollPaddingInlineStart = `${sum(0, count)}px`;
  if (start === (frozen!.shownStart_ ?? 0) || !body.clientWidth) return;
  frozen!.shownStart_ = start;
  body.scrollLeft = sum(count, count + start) * (getComputedStyle(body).direction === 'rtl' ? -1 : 1);
}

/** Scrolls the mesh, and not the page, just enough to show a row; or with `toTop` until the row is the first. */
export function scrollToRow(mesh: MeshWidget, row: Line, toTop?: boolean): void {
  const body = mesh.$n('body')!;
  const box = row.$n()?.getBoundingClientRect();
  if (!box) return;
  const above = box.top - body.getBoundingClientRect().top - heightOf(mesh.$n('head'));
  body.scrollTop += toTop ? above : Math.min(above, Math.max(0, above + box.height - roomForRows(mesh)));
}
