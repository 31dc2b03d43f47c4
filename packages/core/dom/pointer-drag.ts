export interface DragHandlers {
  /** A finger must rest before it drags; one that moves at once scrolls. Needs no `touch-action`. */
  hold?: boolean;
  /** The pointer has moved far enough to mean a drag. Return false to give it up. */
  start?(event: PointerEvent): boolean | void;
  move(dx: number, dy: number, event: PointerEvent): void;
  /** `event` is absent when the drag was cancelled, by Escape or by the browser. */
  end?(event?: PointerEvent): void;
}

const THRESHOLD = 3;
const HOLD_THRESHOLD = 8;
const HOLD_TIME = 300;

const tracked = new WeakSet<Event>();

/**
 * Follows a mouse, pen or finger from a `pointerdown` until it lifts. The element needs `touch-action: none`.
 * A press starts one drag: that of the first caller, which is the innermost widget. One that jQuery's `trigger`
 * made up has no event of the browser's, and starts none.
 */
export function trackDrag(press: Event | undefined, handlers: DragHandlers): void {
  const down = press as PointerEvent;
  if (!press || down.button || tracked.has(down)) return;
  tracked.add(down);
  const holds = handlers.hold && down.pointerType !== 'mouse' && !!down.pointerType;
  const hasRested = (event: Event) => event.timeStamp - down.timeStamp >= HOLD_TIME;
  const controller = new AbortController();
  const { signal } = controller;
  let started = false;

  function finish(event?: PointerEvent) {
    controller.abort();
    if (!started) return;
    document.documentElement.classList.remove('z-dragging');
    // The browser follows a drag with a click, which nobody meant.
    const swallow = (click: Event) => click.stopPropagation();
    addEventListener('click', swallow, true);
    setTimeout(() => removeEventListener('click', swallow, true));
    handlers.end?.(event);
  }

  function move(event: PointerEvent) {
    const [dx, dy] = [event.clientX - down.clientX, event.clientY - down.clientY];
    if (!started) {
      if (Math.hypot(dx, dy) < (holds ? HOLD_THRESHOLD : THRESHOLD)) return;
      if ((holds && !hasRested(event)) || handlers.start?.(event) === false) return controller.abort();
      started = true;
      document.documentElement.classList.add('z-dragging');
      getSelection()?.removeAllRanges();
    }
    handlers.move(dx, dy, event);
  }

  const on = <Type extends keyof WindowEventMap>(
    type: Type,
    listener: (event: WindowEventMap[Type]) => void,
  ) => addEventListener(type, listener, { signal, capture: true, passive: false });
  on('pointermove', (event) => event.pointerId === down.pointerId && move(event));
  on('pointerup', (event) => event.pointerId === down.pointerId && finish(event));
  on('pointercancel', () => finish());
  on('dragstart', (event) => event.preventDefault());
  if (holds) {
    for (const type of ['touchmove', 'selectstart', 'contextmenu'] as const)
      on(type, (event) => hasRested(event) && event.cancelable && event.preventDefault());
  }
  on('keydown', (event) => {
    if (event.key !== 'Escape' || !started) return;
    event.stopPropagation();
    finish();
  });
}
