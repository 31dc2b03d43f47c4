/** Turns sizes in pixels into the properties of a box's children, where they outlast a redraw. */
import { childrenOf, nodeOf, type Widget } from '../../core/toolkit.js';
import { extentOf } from '../behaviour/resizable.js';

export const isPane = (child: Widget): boolean =>
  child.isRealVisible() && !child.isFloating_() && !!child.$n()?.getClientRects().length;

/** Flex shares only what is left after padding and borders. */
function trimOf(node: Element, isVertical: boolean): number {
  const style = getComputedStyle(node);
  const lengths = (isVertical ? ['top', 'bottom'] : ['left', 'right']).flatMap((side) => [
    `padding-${side}`,
    `border-${side}-width`,
  ]);
  return lengths.reduce((sum, name) => sum + (parseFloat(style.getPropertyValue(name)) || 0), 0);
}

/**
 * Fixes each pane of `box` at the size that it has now, and returns the function that gives one another.
 * A pane with a size of its own stays in pixels. The others get shares, and so still follow the box.
 */
export function holdPanes(
  box: Widget,
  isVertical: boolean,
  counts: (child: Widget) => boolean,
): (pane: Widget, pixels: number) => void {
  const [size, flex, sizes] = isVertical ? ['height', 'vflex', 'heights'] : ['width', 'hflex', 'widths'];
  const panes = childrenOf(box).filter((child) => counts(child) && isPane(child));
  const extents = new Map(panes.map((pane) => [pane, extentOf(nodeOf(pane), isVertical)]));
  const trims = new Map(panes.map((pane) => [pane, trimOf(nodeOf(pane), isVertical)]));
  const mean = [...extents.values()].reduce((sum, extent) => sum + extent, 0) / panes.length;

  function resize(pane: Widget, pixels: number): void {
    if (pane.get(size) && !Number(pane.get(flex))) pane.set(size, `${pixels}px`);
    else pane.set(flex, Math.max((pixels - (trims.get(pane) ?? 0)) / mean, 0.0001).toFixed(4));
  }

  box.set(sizes, null);
  for (const [pane, extent] of extents) resize(pane, extent);
  return resize;
}
