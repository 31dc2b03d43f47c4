/** Finds the side of a field on which its error hides nothing. */
import { documentOf, placeFor, viewport, type Box } from '../../core/toolkit.js';

export const GAP = 4;

const BESIDE = 'end_center';
const POSITIONS = [BESIDE, 'after_start', 'before_start', 'after_end', 'before_end', 'start_center'];
const CONTROL = 'input,select,textarea,button,a,[tabindex],.z-field,.z-slider,.z-rating';
const LABEL = 'label,.z-label';
/** A point that hides a control counts for as many that hide a label. */
const CONTROL_COST = 100;
/** Pixels between the points that are looked under: fewer than the smallest control has. */
const STRIDE = 14;

const holds = ({ left, top, width, height }: Box, x: number, y: number) =>
  x >= left && x <= left + width && y >= top && y <= top + height;

/** Evenly spaced, with both ends. */
function pointsAlong(start: number, length: number): number[] {
  const steps = Math.ceil(length / STRIDE);
  return Array.from({ length: steps + 1 }, (_, step) => start + (length * step) / steps);
}

/** Hit tests see only what the user does, and spare a long form the measuring of all its controls. */
function costAt(x: number, y: number, field: HTMLElement, taken: Box[]): number {
  if (taken.some((box) => holds(box, x, y))) return CONTROL_COST;
  const hit = documentOf(field).elementFromPoint(x, y);
  const control = hit?.closest(CONTROL);
  return control && !control.contains(field) ? CONTROL_COST : hit?.closest(LABEL) ? 1 : 0;
}

/** The first position at which `box` hides no control, label or `others`, or else the one that hides least. */
export function clearPosition(box: HTMLElement, field: HTMLElement, others: HTMLElement[]): string {
  const own = field.getBoundingClientRect();
  if (own.bottom <= 0 || own.top >= viewport().height) return BESIDE;
  const taken = [own, ...others.map((other) => other.getBoundingClientRect())];
  // Below a field with its label above, the next label would seem to have the error.
  const label = field.previousElementSibling?.closest('label')?.getBoundingClientRect();
  const positions = label && label.bottom <= own.top ? ['before_end', ...POSITIONS] : POSITIONS;
  let [best, least] = [BESIDE, Infinity];
  for (const position of positions) {
    const [left, top] = placeFor(box, own, position, GAP);
    let cost = 0;
    for (const x of pointsAlong(left, box.offsetWidth))
      for (const y of pointsAlong(top, box.offsetHeight))
        if (cost < least) cost += costAt(x, y, field, taken);
    if (cost < least) [best, least] = [position, cost];
    if (!least) break;
  }
  return best;
}
