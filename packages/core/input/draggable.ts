import { ZkObject } from '../classes/object.js';
import { access, elementOf } from '../dom/access.js';
import { scrollAtEdge } from '../dom/edge-scroll.js';
import { documentOf, targetOf } from '../dom/nodes.js';
import { trackDrag } from '../dom/pointer-drag.js';
import { pointerData, ZkEvent, type WidgetPointerEvent } from '../widget/event.js';
import { isWidget, widgetOfNode } from '../widget/lookup.js';
import { zWatch } from '../widget/watch.js';

export type Point = [x: number, y: number];

export type Hook<Control, Result = unknown> = (
  drag: Draggable<Control>,
  point: Point,
  event: WidgetPointerEvent,
) => Result;

/** A position is the `left` and `top` of the node. A pointer is in page coordinates. `zfuse/compat` adds ZK's other options. */
export interface DraggableOptions<Control = unknown> {
  /** The element to press. It is the node by default. */
  handle?: HTMLElement;
  /** The owner calls `press_`, so the handle gets no listener. */
  delegated?: boolean;
  /** A finger must rest before it drags, so that it can still scroll. */
  hold?: boolean;
  /** Near an edge, what is under the pointer scrolls. */
  scroll?: unknown;
  /** Pixels that the pointer moves before the drag starts. */
  initSensitivity?: number;
  /** Gets the pointer. True lets the press pass. */
  ignoredrag?: Hook<Control>;
  /** Gets the node's corner in the page, and returns what to move instead. */
  ghosting?: Hook<Control, HTMLElement | undefined>;
  endghosting?(drag: Draggable<Control>, origin: HTMLElement): void;
  starteffect?(drag: Draggable<Control>, event: WidgetPointerEvent): void;
  /** Gets the position, and may return another. */
  constraint?: Hook<Control, Point | undefined>;
  /** Shows a position, in place of moving the node. */
  draw?: Hook<Control>;
  /** Gets the pointer after each move. */
  change?: Hook<Control>;
  endeffect?(drag: Draggable<Control>, event: WidgetPointerEvent): void;
}

const pointerOf = ({ pageX, pageY }: WidgetPointerEvent): Point => [pageX, pageY];

export function moveNode({ style }: HTMLElement, [left, top]: Point): void {
  Object.assign(style, { left: `${left}px`, top: `${top}px` });
}

/** The event that a drag's hooks get for a pointer that is over `under`. */
export function dragEvent(at: MouseEvent, under: Node | null): WidgetPointerEvent {
  const [widget, domEvent] = [widgetOfNode(under), access.wrap(at)];
  const data = { ...pointerData(domEvent, widget), pageX: at.clientX + scrollX, pageY: at.clientY + scrollY };
  const event = new ZkEvent(widget, 'onMouseMove', data, null, domEvent);
  return Object.assign(event, { domTarget: under }) as WidgetPointerEvent;
}

/** `zk.Draggable`: lets the user move an element. `control` is for the hooks, and is usually its widget. */
export class Draggable<Control = unknown> extends ZkObject {
  declare control: Control;
  /** What moves: during a drag with `ghosting`, the ghost. */
  declare node: HTMLElement;
  declare handle: HTMLElement;
  declare opts: DraggableOptions<Control>;
  declare dragging: boolean;
  /** The last drag was given up, as by Escape. */
  declare cancelled: boolean;
  /** The node's position at the start. */
  declare delta: Point;
  /** Where in the node it was pressed. */
  declare offset: Point;
  declare dead: boolean | undefined;
  /** @internal Shows the position for a pointer. Set during a drag. */
  declare moveTo_: ((event: WidgetPointerEvent) => void) | undefined;
  /** @internal Ends the drag, or without an event gives it up. Set during a drag. */
  declare finish_: ((event?: WidgetPointerEvent) => void) | undefined;

  // oxlint-disable-next-line no-useless-constructor -- it names the types of the arguments
  constructor(control: Control, node?: HTMLElement | JQuery | null, options?: DraggableOptions<Control>) {
    super(control, node, options);
  }

  override $init(control: Control, given?: HTMLElement | JQuery, opts: DraggableOptions<Control> = {}): void {
    const node = given ? elementOf(given) : isWidget(control) && control.$n();
    Object.assign(this, { control, node, opts, handle: opts.handle ?? node, dragging: false });
  }

  destroy(): void {
    this.dead = true;
    this.finish_?.();
  }

  /** Starts a drag if this press goes on to move. */
  press_(down: WidgetPointerEvent, press: Event | undefined = down.domEvent.originalEvent): void {
    const { ignoredrag, hold, scroll, initSensitivity = 0 } = this.opts;
    if (this.dead || ignoredrag?.(this, pointerOf(down), down)) return;
    const root = documentOf(down.domTarget);
    // A finger's events all go to the element that it first touched, so the point must be asked.
    const under = (at: PointerEvent) => root.elementFromPoint?.(at.clientX, at.clientY) ?? targetOf(at);
    let last: PointerEvent;
    let hasStarted = false;
    const show = () => this.moveTo_?.(dragEvent(last, under(last)));
    const scrollOn = () => {
      if (!this.dragging) return;
      requestAnimationFrame(scrollOn);
      if (scrollAtEdge(under(last), last.clientX, last.clientY)) show();
    };
    trackDrag(press, {
      hold,
      move: (dx, dy, event) => {
        last = event;
        if (!hasStarted && !this.dead && Math.hypot(dx, dy) >= initSensitivity) {
          hasStarted = true;
          this.start_(down);
          if (scroll) requestAnimationFrame(scrollOn);
        }
        show();
      },
      end: (event) => this.finish_?.(event && dragEvent(event, under(event))),
    });
  }

  /** @internal Begins a drag, whatever moves it. */
  start_(down: WidgetPointerEvent, opts: DraggableOptions<Control> = this.opts): void {
    const { node: origin, control } = this;
    const owner = isWidget(control) ? control : null;
    const { x, y } = origin.getBoundingClientRect();
    const corner: Point = [x + scrollX, y + scrollY];
    this.offset = [down.pageX - corner[0], down.pageY - corner[1]];
    const ghost = opts.ghosting?.(this, corner, down);
    const node = (this.node = ghost ?? origin);
    const style = getComputedStyle(node);
    const [left, top] = (this.delta = [parseFloat(style.left) || 0, parseFloat(style.top) || 0]);
    let last = down;

    this.moveTo_ = (event) => {
      last = event;
      const free: Point = [left + event.pageX - down.pageX, top + event.pageY - down.pageY];
      const at = opts.constraint?.(this, free, event) ?? free;
      if (opts.draw) opts.draw(this, at, event);
      else moveNode(node, ghost && style.position === 'fixed' ? [at[0] - scrollX, at[1] - scrollY] : at);
      opts.change?.(this, pointerOf(event), event);
    };

    this.finish_ = (lifted) => {
      this.moveTo_ = this.finish_ = undefined;
      this.dragging = false;
      this.cancelled = !lifted;
      if (ghost) opts.endghosting?.(this, origin);
      if (node !== origin) node.remove();
      this.node = origin;
      opts.endeffect?.(this, lifted ?? last);
      zWatch.fire('onEndDrag', owner, null, lifted ?? last);
    };

    this.dragging = true;
    opts.starteffect?.(this, down);
    zWatch.fire('onStartDrag', owner, null, down);
  }
}
