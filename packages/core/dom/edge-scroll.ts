import { viewport } from './placement.js';

/** How near to an edge scrolling begins, in pixels. */
const MARGIN = 40;

function push(at: number, start: number, size: number): number {
  const margin = Math.min(MARGIN, size / 4);
  return (Math.max(0, at - start - size + margin) - Math.max(0, start + margin - at)) / 2;
}

/** Scrolls the innermost element around `node` that has the point near an edge and can go on that way, by one step. Returns whether one did. */
export function scrollAtEdge(node: Element | null, x: number, y: number): boolean {
  for (; node; node = node.parentElement) {
    const isPage = node === document.scrollingElement;
    if (!isPage && !/auto|scroll/.test(getComputedStyle(node).overflow)) continue;
    const { left, top, width, height } = isPage ? viewport() : node.getBoundingClientRect();
    const { scrollLeft, scrollTop } = node;
    node.scrollBy?.({ left: push(x, left, width), top: push(y, top, height), behavior: 'instant' });
    if (node.scrollLeft !== scrollLeft || node.scrollTop !== scrollTop) return true;
  }
  return false;
}
