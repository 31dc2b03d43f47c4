/** How mouse, keyboard and touch reach `popup`, `context` and `tooltip`. */
import {
  attempt,
  keyTarget,
  targetOf,
  whileBound,
  widgetOfNode,
  type Widget,
  type WidgetPointerEvent,
} from '../../core/toolkit.js';
import { addAttribute } from '../behaviour/live-attributes.js';
import { openNamed, pointer, popupNamed, settingsOf, triggerAround } from './popup-reference.js';
import { aimTooltip, cancelTooltip } from './tooltips.js';

const LONG_PRESS = 500;
/** The pixels that a finger may stray in a long press. */
const SLACK = 10;

let byKeyboard = false;
let press: { start: PointerEvent; timer: ReturnType<typeof setTimeout>; isLong?: boolean } | undefined;
let boundPopups = 0;
const unmarks = new WeakMap<Widget, () => void>();

const elementOf = (event: Event) => targetOf(event) ?? document.body;
const hasContext = (node: Element) => triggerAround(widgetOfNode(node), 'context');

/** Only the innermost widget with the property opens its popup. */
export function triggerPopup(
  trigger: Widget,
  property: 'popup' | 'context',
  event: WidgetPointerEvent,
): void {
  if (triggerAround(event.target, property) !== trigger || trigger.shallIgnoreClick_(event)) return;
  if (property === 'context') event.stop({ dom: true });
  cancelTooltip();
  attempt(() => {
    let restores: (() => void)[] = [];
    const popup = openNamed(trigger, property, byKeyboard ? 'after_start' : 'at_pointer', {
      focus: byKeyboard ? 'first' : undefined,
      onClose: () => restores.forEach((end) => end()),
    });
    if (!popup.isOpen()) return;
    const opened = property === 'popup' ? popup.$n() : null;
    restores = [
      addAttribute(event.domTarget.closest('button'), 'aria-expanded', 'true'),
      addAttribute(opened, 'role', 'dialog'),
      addAttribute(opened, 'aria-labelledby', trigger.uuid),
    ];
  });
}

/** A popup that is not there yet counts as a menu. */
export function markTrigger(trigger: Widget): void {
  unmarks.get(trigger)?.();
  if (!trigger.get('popup')) return;
  const mark = (root: HTMLElement) => {
    const popup = popupNamed(trigger, settingsOf(trigger, 'popup').id);
    const kind = !popup || popup.spec_.tags.includes('menupopup') ? 'menu' : 'dialog';
    const control = trigger.$n('real') ?? trigger.$n('a');
    return addAttribute(control?.matches('button,input,a') ? control : root, 'aria-haspopup', kind);
  };
  unmarks.set(trigger, whileBound(trigger, mark));
}

/** Not every system makes a `contextmenu` event of a long press or of Shift+F10. */
function askForContext(node: Element, { clientX, clientY }: { clientX: number; clientY: number }): void {
  const init = { bubbles: true, cancelable: true, composed: true, button: 2, clientX, clientY };
  node.dispatchEvent(new MouseEvent('contextmenu', init));
}

function notePointer(event: MouseEvent): void {
  [pointer[0], pointer[1]] = [event.pageX, event.pageY];
}

const endPress = () => clearTimeout(press?.timer);

/** What the browser makes of the same long press must neither open the menu again nor click. */
function afterPress(event: Event): void {
  endPress();
  if (!press?.isLong || !event.cancelable) return;
  event.preventDefault();
  if (event.type === 'contextmenu') event.stopPropagation();
}

const LISTENERS = {
  pointerdown(start: PointerEvent) {
    const node = elementOf(start);
    byKeyboard = false;
    notePointer(start);
    cancelTooltip();
    endPress();
    press = undefined;
    if (start.pointerType !== 'touch' || !start.isPrimary || !hasContext(node)) return;
    const timer = setTimeout(() => {
      askForContext(node, start);
      if (press) press.isLong = true;
    }, LONG_PRESS);
    press = { start, timer };
  },
  pointermove(event: PointerEvent) {
    notePointer(event);
    if (press && Math.hypot(event.x - press.start.x, event.y - press.start.y) > SLACK) endPress();
  },
  pointerup: endPress,
  pointercancel: endPress,
  touchend: afterPress,
  contextmenu: afterPress,
  keydown(event: KeyboardEvent) {
    const node = keyTarget(elementOf(event));
    byKeyboard = true;
    endPress();
    press = undefined;
    if (event.key !== (event.shiftKey ? 'F10' : 'ContextMenu') || !hasContext(node)) return;
    event.preventDefault();
    const { left, bottom } = node.getBoundingClientRect();
    askForContext(node, { clientX: left, clientY: bottom });
  },
  mouseover: (event: MouseEvent) => aimTooltip(targetOf(event)),
  mouseout: (event: MouseEvent) => event.relatedTarget || aimTooltip(null),
  focusin: (event: FocusEvent) => byKeyboard && aimTooltip(targetOf(event), true),
  focusout: () => byKeyboard && aimTooltip(null),
};

function countPopups(change: number): void {
  boundPopups += change;
  for (const [type, listener] of Object.entries(LISTENERS) as [string, EventListener][]) {
    if (boundPopups) addEventListener(type, listener, true);
    else removeEventListener(type, listener, true);
  }
  if (boundPopups) return;
  aimTooltip(null);
  endPress();
  press = undefined;
}

/** One set of listeners serves the page while it has a popup. Returns its own clean-up. */
export function listenForTriggers(): () => void {
  countPopups(1);
  return () => countPopups(-1);
}
