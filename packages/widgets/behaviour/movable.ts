/** Moving things by pointer or by arrow keys, through one interface. */
import { Draggable, type Box, type WidgetKeyEvent, type WidgetPointerEvent } from '../../core/toolkit.js';

export interface Gesture {
  /** The distance from the start in pixels, rightwards and downwards. A cancelled drag ends with `0, 0`. */
  move(dx: number, dy: number): void;
  /** Not called after a cancelled drag. */
  end?(): void;
}

const STEP = 10;
const ARROWS: Record<string, [number, number]> = {
  ArrowLeft: [-STEP, 0],
  ArrowRight: [STEP, 0],
  ArrowUp: [0, -STEP],
  ArrowDown: [0, STEP],
};
/** So much of a moved box stays in the viewport. */
const GRIP = 40;

export const clamp = (value: number, least: number, most: number): number =>
  Math.max(least, Math.min(value, most));

/** `begin` is called once the press has become a drag. */
export function moveByPointer(event: WidgetPointerEvent, begin: () => Gesture): void {
  let gesture: Gesture;
  new Draggable(event.target, event.domTarget, {
    delegated: true,
    starteffect: () => (gesture = begin()),
    draw: ({ delta }, [left, top]) => gesture.move(left - delta[0], top - delta[1]),
    endeffect: ({ cancelled }) => (cancelled ? gesture.move(0, 0) : gesture.end?.()),
  }).press_(event);
}

/** Makes one step of a whole gesture if the key is an arrow. Returns whether it was. */
export function moveByKey(event: WidgetKeyEvent, begin: () => Gesture): boolean {
  const step = !event.altKey && !event.ctrlKey && !event.metaKey && ARROWS[event.key];
  if (!step) return false;
  const gesture = begin();
  gesture.move(...step);
  gesture.end?.();
  event.stop();
  return true;
}

/** `from`, moved as far as leaves a piece of its top edge within reach. All is in viewport coordinates. */
export function movedBox(from: Box, dx: number, dy: number): Box {
  const { left, top, width, height } = from;
  return {
    left: clamp(left + dx, Math.min(left, GRIP - width), Math.max(left, innerWidth - GRIP)),
    top: clamp(top + dy, Math.min(top, 0), Math.max(top, innerHeight - GRIP)),
    width,
    height,
  };
}
