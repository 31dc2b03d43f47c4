/**
 * A press that may yet become a click. The browser drops the click if the pressed element is replaced or moves
 * before the release, so messages from a server wait for it.
 */

/** In milliseconds and pixels. A longer press is a hold, and a further move is a drag: messages go on then. */
const LONGEST = 1500;
const FURTHEST = 16;

/** What the space bar clicks when it is released. */
const CLICKED_BY_SPACE = 'button,summary,[type=checkbox],[type=radio],[type=button],[type=submit]';

type Point = Pick<PointerEvent, 'clientX' | 'clientY'>;

let press: { ended: Promise<void>; end(): void; start?: Point } | undefined;

function begin(start?: Point): void {
  endPress();
  let end!: () => void;
  press = { ended: new Promise((resolve) => (end = resolve)), end, start };
  endAfter(LONGEST);
}

function endAfter(delay: number): void {
  const current = press;
  if (current) setTimeout(() => press === current && endPress(), delay);
}

export function endPress(): void {
  press?.end();
  press = undefined;
}

/** Follows presses, given each event of `PRESS_EVENTS`. */
export function followPress(event: Event): void {
  const { type, isTrusted } = event;
  const { button, clientX = 0, clientY = 0, key, repeat }: Partial<PointerEvent & KeyboardEvent> = event;
  if (type === 'pointerdown') {
    if (isTrusted && !button) begin({ clientX, clientY });
  } else if (type === 'keydown') {
    const [target] = event.composedPath();
    if (isTrusted && key === ' ' && !repeat && target instanceof Element && target.matches(CLICKED_BY_SPACE))
      begin();
  } else if (type === 'pointermove') {
    const { start } = press ?? {};
    if (start && Math.hypot(clientX - start.clientX, clientY - start.clientY) > FURTHEST) endPress();
  } else if (type !== 'keyup' || key === ' ') {
    // The click follows the release in the same task.
    endAfter(0);
  }
}

export const PRESS_EVENTS = ['pointerdown', 'pointermove', 'pointerup', 'pointercancel', 'keydown', 'keyup'];

/** Resolves when the press under way has ended, or is `undefined` where there is none. */
export function pressEnded(): Promise<void> | undefined {
  return press?.ended;
}
