/** Each row is a CSS grid on the same tracks. This puts its cells on them. */
import { blockAlignment } from '../base/alignment.js';
import { stateOf, type CellLike, type Extent, type MeshRow } from './mesh-row.js';

/** What a column does to its cells. */
export interface ColumnLook {
  hidden: boolean;
  frozen: boolean;
  align?: string;
  valign?: string;
}

const placements = new WeakMap<Element, object>();

/** Sets styles, and takes back those that an earlier call set and this one does not. */
function restyle(node: HTMLElement, styles: Record<string, string | false | 0 | undefined>): void {
  const given = Object.entries(styles).filter(([, value]) => value);
  const before = placements.get(node);
  if (!given.length && !before) return;
  Object.assign(node.style, before, Object.fromEntries(given));
  placements.set(node, Object.fromEntries(given.map(([name]) => [name, ''])));
  if (!node.getAttribute('style')) node.removeAttribute('style');
}

const aligns = (part: CellLike | undefined) => !!(part?._align || part?._valign);

export function extentOf(row: MeshRow): Extent {
  const state = stateOf(row);
  if (state.extent) return state.extent;
  const cells = row.cells_();
  const extent = { columns: 0, rows: 1, isOrdinary: !row.groupPart_() && !aligns(row) };
  for (let position = 0; position < cells.length; position++) {
    const cell = cells[position];
    const span = row.spanOf_(cell, position);
    extent.columns += span;
    extent.rows = Math.max(extent.rows, cell?._rowspan ?? 1);
    if (span > 1 || aligns(cell)) extent.isOrdinary = false;
  }
  return (state.extent = extent);
}

/** `coveredUntil` has for each column the number of the first row that no cell from above covers. */
function placeCells(
  row: MeshRow,
  columns: readonly ColumnLook[],
  coveredUntil: number[] | undefined,
  number: number,
) {
  const nodes = row.cellNodes_();
  const cells = row.cells_();
  const shownIn = (start: number, end?: number) => columns.slice(start, end).filter(({ hidden }) => !hidden);
  let at = 0;
  cells.forEach((cell, position) => {
    while ((coveredUntil?.[at] ?? 0) > number) at++;
    const node = nodes[position];
    const fills = row.groupPart_() && position === cells.length - 1;
    const end = fills ? columns.length : at + row.spanOf_(cell, position);
    const [column, span, rows] = [columns[at], shownIn(at, end).length, cell?._rowspan ?? 1];
    const valign = cell?._valign || row._valign || column?.valign;
    if (node instanceof HTMLElement && column) {
      node.toggleAttribute('hidden', !span);
      node.classList.toggle('z-mesh-frozen', column.frozen && !!columns[end - 1]?.frozen);
      for (const [name, count] of [['aria-colspan', span] as const, ['aria-rowspan', rows] as const])
        if (count > 1 && node.hasAttribute('role')) node.setAttribute(name, `${count}`);
        else node.removeAttribute(name);
      restyle(node, {
        gridColumn: coveredUntil
          ? `${shownIn(0, at).length + 1} / span ${span}`
          : end - at > 1 && `span ${span}`,
        gridRow: rows > 1 && `1 / span ${rows}`,
        textAlign: cell?._align || row._align || (!(fills && span > 1) && column.align),
        alignContent: valign && blockAlignment(valign),
        insetInlineStart: column.frozen && `var(--z-frozen-${at})`,
      });
    }
    for (; at < end; at++) if (coveredUntil) coveredUntil[at] = number + rows;
  });
}

/** Places the cells of those rows of one section that have changed, or of all when the columns have. */
export function placeRows(rows: readonly MeshRow[], columns: readonly ColumnLook[], section: Element | null) {
  const look = JSON.stringify(columns);
  const isPlain = !columns.some((column) => Object.values(column).some(Boolean));
  // Cells that span rows need one grid for the whole section, of which each row is a part.
  const coveredUntil = rows.some((row) => extentOf(row).rows > 1) ? [] : undefined;
  section?.classList.toggle('z-mesh-spanned', !!coveredUntil);
  rows.forEach((row, number) => {
    const state = stateOf(row);
    if (state.placedFor === look && !coveredUntil) return;
    state.placedFor = coveredUntil ? '' : look;
    const needsNothing = isPlain && !coveredUntil && !state.wasPlaced && extentOf(row).isOrdinary;
    const node = !needsNothing && row.$n();
    if (!node) return;
    state.wasPlaced = true;
    restyle(node, { gridRow: coveredUntil && `${number + 1} / span ${extentOf(row).rows}` });
    placeCells(row, columns, coveredUntil, number);
  });
}
