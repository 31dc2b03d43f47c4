/** What the groups of a grid and of a listbox share. */
import { attributes, html, type Markup, type Widget } from '../../core/toolkit.js';
import { groupOutline, message, shownKeys } from '../../values/index.js';
import { isMeshRow, type MeshRow } from './mesh-row.js';

/** The head of the group that a row heads or lies in. */
export function groupOf(row: MeshRow): MeshRow | null {
  for (let at: Widget | null = row; at; at = at.previousSibling) {
    if (!isMeshRow(at) || !at.groupPart_()) continue;
    if (at.groupPart_() === 'head') return at;
    if (at !== row) break;
  }
  return null;
}

/** Those of `rows` that are visible and in no closed group. */
export function outsideClosedGroups<Row extends MeshRow>(rows: readonly Row[]): Row[] {
  return shownKeys(
    groupOutline(rows, {
      kindOf(row) {
        const part = row.groupPart_();
        return part === 'head' ? 'group' : (part ?? 'item');
      },
      isVisible: (row) => row._visible,
      isOpen: (row) => !!row.get('open'),
    }),
  );
}

/** The arrow of a group, a detail or a branch. In a list or a tree the keys do its work, and it takes no focus. */
export function drawToggle(owner: Widget, open: boolean, className: string, isButton = false): Markup {
  const own = {
    id: `${owner.uuid}-open`,
    class: `${className} z-mesh-toggle z-tool${open ? ' z-mesh-open' : ''}`,
  };
  if (!isButton) return html`<span${attributes(own)} aria-hidden="true"></span>`;
  const label = message(open ? 'collapse' : 'expand');
  return html`<button type="button"${attributes(own)} aria-expanded="${`${open}`}" aria-label="${label}"></button>`;
}
