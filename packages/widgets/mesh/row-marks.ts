/** What a row's element shows because of the rows before it: its stripe, its number, and whether it is on the page. */
import { setAttribute } from '../behaviour/live-attributes.js';
import { indexOfRow, ROW_NODE, stateOf, type MeshRow } from './mesh-row.js';

const namesIn = (classes: string) => classes.match(/\S+/g) ?? [];

/** Hides the rows that are not on the page, and gives every second of the others the classes `oddClasses`. */
export function stripeRows(
  rows: readonly MeshRow[],
  [start, end]: [number, number],
  oddClasses: string,
): void {
  let passed = 0;
  for (const row of rows) {
    const state = stateOf(row);
    const isOffPage = state.index < start || state.index >= end;
    const counts = !isOffPage && row.isStripeable_();
    if (!isOffPage && !counts) passed++;
    const stripe = counts && (state.index - start - passed) % 2 ? oddClasses : '';
    // Reaching an element costs more than all else here, so the state remembers what the element has.
    const node = (isOffPage !== state.isOffPage || stripe !== state.stripe) && row[ROW_NODE]();
    if (!node) continue;
    if (isOffPage !== state.isOffPage) node.hidden = state.isOffPage = isOffPage;
    if (state.stripe) node.classList.remove(...namesIn(state.stripe));
    if (stripe) node.className += ` ${stripe}`;
    state.stripe = stripe;
  }
}

export interface Numbering {
  heads: readonly MeshRow[];
  rows: readonly MeshRow[];
  feet: readonly MeshRow[];
  total: number;
  keptIndex: number;
  /** Which ARIA attributes fit the mesh's role. `none` takes them back. */
  kind: 'list' | 'table' | 'none';
}

/** Tells screen readers the numbers of rows that they cannot count, since some are missing from the DOM. */
export function announceNumbers(
  body: Element,
  { heads, rows, feet, total, keptIndex, kind }: Numbering,
): void {
  const number = (node: Element | null, index: number | false) =>
    node && setAttribute(node, 'aria-rowindex', kind === 'table' && index);
  for (const row of rows) {
    const [node, index] = [row[ROW_NODE](), indexOfRow(row)];
    if (!node) continue;
    node.classList.toggle('z-mesh-kept', index >= 0 && index === keptIndex);
    number(node, index >= 0 && heads.length + index + 1);
    setAttribute(node, 'aria-posinset', kind === 'list' && index + 1);
    setAttribute(node, 'aria-setsize', kind === 'list' && total);
  }
  heads.forEach((head, index) => number(head.$n(), index + 1));
  feet.forEach((foot, index) => number(foot.$n(), heads.length + total + index + 1));
  setAttribute(body, 'aria-rowcount', kind === 'table' && heads.length + total + feet.length);
}
