/** `zk.Draggable` and `zk.DnD` by name, and the options of a draggable that no built-in widget uses. */
import { targetOf } from '../core/dom/nodes.js';
import { DnD } from '../core/input/drag-and-drop.js';
import {
  dragEvent,
  Draggable,
  moveNode,
  type DraggableOptions,
  type Hook,
  type Point,
} from '../core/input/draggable.js';
import { zk } from '../core/toolkit.js';
import { addMembers, replaceMethod } from './members.js';

interface Options extends Omit<DraggableOptions, 'ghosting' | 'constraint'> {
  zIndex?: number;
  /** `true` leaves a copy behind. */
  ghosting?: boolean | DraggableOptions['ghosting'];
  constraint?: 'horizontal' | 'vertical' | DraggableOptions['constraint'];
  /** The grid of positions. */
  snap?: number | Point | ((drag: Draggable, position: Point) => Point);
  /** Whether the node goes back at the end. A function gets the pointer. */
  revert?: boolean | Hook<unknown>;
  /** Takes the node back, which has moved by `offset`. */
  reverteffect?(drag: Draggable, offset: Point): void;
}

type Snapping = Draggable & { snap_(position: Point, options?: Options): Point };

function onPress(this: Draggable, press: PointerEvent): void {
  const down = dragEvent(press, targetOf(press));
  // A press in a field places the caret.
  if (!down.domTarget.closest('input,textarea,select')) this.press_(down, press);
}

function leaveCopy(node: HTMLElement): HTMLElement {
  const copy = node.cloneNode(true) as HTMLElement;
  for (const each of [copy, ...copy.querySelectorAll('[id]')]) each.removeAttribute('id');
  const { offsetLeft, offsetTop, offsetWidth } = node;
  copy.style.cssText += `position:absolute;margin:0;box-sizing:border-box;left:${offsetLeft}px;top:${offsetTop}px;width:${offsetWidth}px`;
  node.before(copy);
  return copy;
}

/** Says one drag's options in terms of the basic ones. */
function basicOptions(drag: Snapping, options: Options): DraggableOptions {
  const { ghosting, constraint, revert, draw } = options;
  const { style } = drag.node;
  const { zIndex } = style;
  const makeGhost = typeof ghosting === 'function' ? ghosting : undefined;
  const movesNode = !makeGhost && !draw;
  const copy = ghosting === true ? leaveCopy(drag.node) : undefined;
  if (movesNode && getComputedStyle(drag.node).position === 'static') style.position = 'relative';
  let last: Point = [0, 0];
  return {
    ...options,
    ghosting: makeGhost,
    starteffect(_drag, event) {
      if (options.zIndex) drag.node.style.zIndex = `${options.zIndex}`;
      options.starteffect?.(drag, event);
    },
    constraint(_drag, free, event) {
      const [[left, top], at] = [drag.delta, drag.snap_(free, options)];
      if (typeof constraint === 'function') return (last = constraint(drag, at, event) ?? at);
      return (last = [constraint === 'vertical' ? left : at[0], constraint === 'horizontal' ? top : at[1]]);
    },
    endeffect(_drag, event) {
      const [left, top] = drag.delta;
      if (options.zIndex) style.zIndex = zIndex;
      copy?.remove();
      if (
        drag.cancelled ||
        (typeof revert === 'function' ? revert(drag, [event.pageX, event.pageY], event) : revert)
      ) {
        if (options.reverteffect) options.reverteffect(drag, [last[0] - left, last[1] - top]);
        else if (movesNode) moveNode(drag.node, drag.delta);
      }
      options.endeffect?.(drag, event);
    },
  };
}

export function addDragging(): void {
  Object.assign(zk, { Draggable, DnD });
  const prototype: Draggable<unknown> = Draggable.prototype;
  const draggable = addMembers(prototype, {
    /** The nearest position that `snap` allows. */
    snap_(position: Point, options?: Options): Point {
      const { snap }: Options = options ?? this.opts;
      if (!snap) return position;
      if (typeof snap === 'function') return snap(this, position);
      const [x, y] = typeof snap === 'number' ? [snap, snap] : snap;
      return [Math.round(position[0] / x) * x, Math.round(position[1] / y) * y];
    },
  });
  const init = replaceMethod(draggable, '$init', (self, ...args): void => {
    init(self, ...args);
    if (self.opts.delegated) return;
    if (!self.opts.hold) self.handle.style.touchAction = 'none';
    self.handle.addEventListener('pointerdown', self.proxy(onPress));
  });
  const destroy = replaceMethod(draggable, 'destroy', (self): void => {
    destroy(self);
    self.handle?.removeEventListener('pointerdown', self.proxy(onPress));
  });
  const start = replaceMethod(draggable, 'start_', (self, down): void =>
    start(self, down, basicOptions(self, self.opts)),
  );
}
