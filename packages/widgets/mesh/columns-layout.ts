/** Each line is a CSS grid on the same tracks. This works out the tracks, and puts cells on them. */
import { blockAlignment } from '../base/alignment.js';
import type { HeaderWidget } from './header-widget.js';
import type { CellLike, Line, Reach } from './line.js';

/** What a column does to its cells. */
export interface ColumnLook {
  hidden: boolean;
  frozen: boolean;
  align?: string;
  valign?: string;
}

type Aligned = Pick<CellLike, '_align' | '_valign'>;

/** A column that takes a share of the room is no narrower than this. The rest then scrolls. */
const NARROWEST = '64px';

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

const aligns = (part: Aligned | undefined) => !!(part?._align || part?._valign);

export function reachOf(line: Line): Reach {
  if (line.reach_) return line.reach_;
  const cells = line.cells_();
  const reach = { columns: 0, rows: 1, isOrdinary: !line.groupPart_() && !aligns(line as Aligned) };
  for (let position = 0; position < cells.length; position++) {
    const cell = cells[position];
    const span = line.spanOf_(cell, position);
    reach.columns += span;
    reach.rows = Math.max(reach.rows, cell?._rowspan ?? 1);
    if (span > 1 || aligns(cell)) reach.isOrdinary = false;
  }
  return (line.reach_ = reach);
}

/** Whether a column's width comes from its content. */
export function isFitted(header: HeaderWidget | undefined, sizedByContent: boolean): boolean {
  return header?._hflex === 'min' || (sizedByContent && !header?._hflex && !header?._width);
}

/** The least width of a column, and its track. `grows` gives it a share of the room beyond its own width. */
export function trackOf(header: HeaderWidget | undefined, fitted: number | undefined, grows: boolean) {
  const share = header?._hflex === 'true' ? 1 : Number(header?._hflex);
  const own = fitted === undefined ? !share && header?._width !== 'auto' && header?._width : `${fitted}px`;
  const least = own || NARROWEST;
  const track = own && !grows ? own : `minmax(${least},${share || parseFloat(own || '1') || 1}fr)`;
  return { least: least.endsWith('%') ? '0px' : least, track };
}

/** `spill` says for each column up to which line a cell from above covers it. */
function placeCells(line: Line, columns: readonly ColumnLook[], spill: number[] | undefined, number: number) {
  const children = line.cellNodes_();
  const { _align, _valign } = line as Aligned;
  const cells = line.cells_();
  const shownIn = (start: number, end?: number) => columns.slice(start, end).filter(({ hidden }) => !hidden);
  let at = 0;
  cells.forEach((cell, position) => {
    while (spill && spill[at]! > number) at++;
    const node = children[position] as HTMLElement | undefined;
    const fills = line.groupPart_() && position === cells.length - 1;
    const end = fills ? columns.length : at + line.spanOf_(cell, position);
    const [column, span, rows] = [columns[at], shownIn(at, end).length, cell?._rowspan ?? 1];
    const valign = cell?._valign || _valign || column?.valign;
    if (node && column) {
      node.toggleAttribute('hidden', !span);
      node.classList.toggle('z-mesh-frozen', column.frozen && !!columns[end - 1]?.frozen);
      for (const [name, count] of [['aria-colspan', span] as const, ['aria-rowspan', rows] as const])
        if (count > 1 && node.hasAttribute('role')) node.setAttribute(name, `${count}`);
        else node.removeAttribute(name);
      restyle(node, {
        gridColumn: spill ? `${shownIn(0, at).length + 1} / span ${span}` : end - at > 1 && `span ${span}`,
        gridRow: rows > 1 && `1 / span ${rows}`,
        textAlign: cell?._align || _align || (!(fills && span > 1) && column.align),
        alignContent: valign && blockAlignment(valign),
        insetInlineStart: column.frozen && `var(--z-frozen-${at})`,
      });
    }
    for (; at < end; at++) if (spill) spill[at] = number + rows;
  });
}

/** Places the cells of those lines of one section that have changed, or of all when the columns have. */
export function placeLines(lines: readonly Line[], columns: readonly ColumnLook[], section?: Element | null) {
  const look = JSON.stringify(columns);
  const isPlain = !columns.some((column) => Object.values(column).some(Boolean));
  // Cells that span rows need one grid for the whole section, of which each line is a part.
  const spill = lines.some((line) => reachOf(line).rows > 1) ? [] : undefined;
  section?.classList.toggle('z-mesh-spanned', !!spill);
  lines.forEach((line, number) => {
    if (line.placedFor_ === look && !spill) return;
    line.placedFor_ = spill ? '' : look;
    const needsNothing = isPlain && !spill && !line.wasPlaced_ && reachOf(line).isOrdinary;
    const node = !needsNothing && line.$n();
    if (!node) return;
    line.wasPlaced_ = true;
    restyle(node, { gridRow: spill && `${number + 1} / span ${reachOf(line).rows}` });
    placeCells(line, columns, spill, number);
  });
}
