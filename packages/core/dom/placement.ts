/** Places a fixed element by ZK's position names. In the top layer this is arithmetic on the viewport. */

export interface Box {
  left: number;
  top: number;
  width: number;
  height: number;
}

/** Along one axis: wholly before the anchor, at its start, in its middle, at its end, or wholly after it. */
type Alignment = 'before' | 'start' | 'center' | 'end' | 'after';

const ALIASES: Record<string, string> = {
  overlap: 'top_left',
  overlap_end: 'top_right',
  overlap_before: 'bottom_left',
  overlap_after: 'bottom_right',
  at_pointer: 'after_start',
  after_pointer: 'after_start',
};

const INSIDE: Record<string, Alignment> = {
  top: 'start',
  middle: 'center',
  bottom: 'end',
  left: 'start',
  before: 'start',
  after: 'end',
  right: 'end',
};

const OPPOSITE = { before: 'after', start: 'end', center: 'center', end: 'start', after: 'before' } as const;

function alignments(position: string): [horizontal: Alignment, vertical: Alignment] {
  const [side = '', along = ''] = (ALIASES[position] ?? position).split('_');
  const across = INSIDE[along] ?? ((along in OPPOSITE ? along : 'center') as Alignment);
  if (side === 'before' || side === 'after') return [across, side];
  if (side === 'start' || side === 'end') return [side === 'start' ? 'before' : 'after', across];
  return [across, INSIDE[side] ?? 'center'];
}

/** Flips to the other side where there is no room, then shifts into the viewport. */
function coordinate(
  alignment: Alignment,
  start: number,
  extent: number,
  size: number,
  room: number,
  gap: number,
) {
  const places = {
    before: start - size - gap,
    start,
    center: start + (extent - size) / 2,
    end: start + extent - size,
    after: start + extent + gap,
  };
  const fits = (place: number) => place >= 0 && place + size <= room;
  const [wanted, flipped] = [places[alignment], places[OPPOSITE[alignment]]];
  return Math.max(0, Math.min(!fits(wanted) && fits(flipped) ? flipped : wanted, room - size));
}

export function viewport(): Box {
  const { clientWidth: width, clientHeight: height } = document.documentElement;
  return { left: 0, top: 0, width, height };
}

/**
 * The viewport coordinates for `node` beside or inside `anchor`. `position` is `before_start` (above),
 * `after_end`, `start_center`, `end_before`, `top_left`, `middle_center`, `overlap` and the like, and is
 * mirrored where `node` runs right to left.
 */
export function placeFor(
  node: HTMLElement,
  anchor: Element | Box,
  position: string,
  gap = 0,
): [number, number] {
  const box = anchor instanceof Element ? anchor.getBoundingClientRect() : anchor;
  const [horizontal, vertical] = alignments(position);
  const mirrored = getComputedStyle(node).direction === 'rtl' && !/left|right/.test(position);
  const { width, height } = viewport();
  return [
    coordinate(
      mirrored ? OPPOSITE[horizontal] : horizontal,
      box.left,
      box.width,
      node.offsetWidth,
      width,
      gap,
    ),
    coordinate(vertical, box.top, box.height, node.offsetHeight, height, gap),
  ];
}

/** Moves a fixed element to its place. */
export function place(node: HTMLElement, anchor: Element | Box, position: string, gap = 0): void {
  // Near the right edge an element would wrap, and be measured too narrow.
  node.style.left = '0';
  const [left, top] = placeFor(node, anchor, position, gap);
  node.style.left = `${left}px`;
  node.style.top = `${top}px`;
}
