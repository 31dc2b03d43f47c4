/** The handles that resize things: the edges of a box, and the bar between two. */
import { html, type Attributes, type Box, type Markup } from '../../core/toolkit.js';
import { message } from '../../values/index.js';

/** For each axis: -1 where the left or top edge moves, 1 for the right or bottom one, else 0. */
export type Edge = [x: number, y: number];

/** A frame of three by three cells over a positioned box. */
export function drawEdges(): Markup {
  return html`<span class="z-edges">${Array.from({ length: 9 }, () => html`<i></i>`)}</span>`;
}

/** Which edge of `box` an element is, if any. */
export function edgeOf(node: Element, box: Element | null): Edge | undefined {
  const edges = node.parentElement;
  if (!edges?.matches('.z-edges') || edges.parentNode !== box) return undefined;
  const index = [...edges.children].indexOf(node);
  return [(index % 3) - 1, Math.floor(index / 3) - 1];
}

/** `from` with an edge dragged. It does not shrink below `least`, and its top stays within reach. */
export function resizedBox(from: Box, [x, y]: Edge, dx: number, dy: number, least: [number, number]): Box {
  const down = y < 0 ? Math.max(dy, Math.min(0, -from.top)) : dy;
  const width = Math.max(from.width + x * dx, Math.min(least[0], from.width));
  const height = Math.max(from.height + y * down, Math.min(least[1], from.height));
  return {
    left: from.left + (x < 0 ? from.width - width : 0),
    top: from.top + (y < 0 ? from.height - height : 0),
    width,
    height,
  };
}

export function extentOf(node: Element, isVertical: boolean): number {
  return node.getBoundingClientRect()[isVertical ? 'height' : 'width'];
}

/** How much `pane` grows when the bar beside it is dragged. The side is measured, so any direction will do. */
export function growthOf(
  pane: Element,
  bar: Element,
  isVertical: boolean,
): (dx: number, dy: number) => number {
  const middle = (node: Element) =>
    node.getBoundingClientRect()[isVertical ? 'top' : 'left'] + extentOf(node, isVertical) / 2;
  const sign = middle(pane) <= middle(bar) ? 1 : -1;
  return (dx, dy) => sign * (isVertical ? dy : dx);
}

/** What makes a bar a window splitter. `isVertical` is said of the panes; `share` is that of the first, of 1. */
export function barAttributes(isVertical: boolean, share = 0.5): Attributes {
  return {
    role: 'separator',
    tabindex: 0,
    'aria-label': message('resize'),
    'aria-orientation': isVertical ? 'horizontal' : 'vertical',
    'aria-valuenow': Math.round(share * 100) || 0,
  };
}
