/** What the groups of a grid and of a listbox share. */
import { attributes, html, type Markup, type Widget } from '../../core/toolkit.js';
import { message } from '../../values/index.js';
import type { Line } from './line.js';

/** The group that a row heads or lies in. */
export function groupOf<Group extends Line>(row: Line): Group | null {
  for (let at: Widget | null = row; at; at = at.previousSibling) {
    const part = (at as Partial<Line>).groupPart_?.();
    if (part === 'head') return at as Group;
    if (part && at !== row) break;
  }
  return null;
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
