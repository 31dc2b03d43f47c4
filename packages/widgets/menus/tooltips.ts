/** Shows one `tooltip` at a time, for the widget that the mouse or the keyboard is on. */
import { attempt, isAncestor, widgetOfNode, type Widget } from '../../core/toolkit.js';
import { addAttribute } from '../behaviour/live-attributes.js';
import { openNamed, settingsOf, triggerAround, type NamedPopup } from './popup-reference.js';

const DEFAULT_DELAY = 800;
/** The time that the mouse has to cross from the widget into its tooltip. */
const GRACE = 300;

let wanted: Widget | null = null;
let shown: { trigger: Widget; popup: NamedPopup } | undefined;
let showing: ReturnType<typeof setTimeout> | undefined;
let hiding: typeof showing;

const hide = () => shown?.popup.close({ sendOnOpen: true });

function show(trigger: Widget, focused: Element | null): void {
  clearTimeout(hiding);
  hide();
  if (!trigger.isRealVisible() || !trigger.get('tooltip')) return;
  let restores: (() => void)[] = [];
  const popup = openNamed(trigger, 'tooltip', focused ? 'after_start' : 'after_pointer', {
    focus: false,
    onClose() {
      shown = undefined;
      for (const end of restores) end();
    },
  });
  if (!popup.isOpen()) return;
  shown = { trigger, popup };
  restores = [
    addAttribute(popup.$n(), 'role', 'tooltip'),
    addAttribute(focused ?? trigger.$n(), 'aria-describedby', popup.uuid),
  ];
}

/** The user has come to `node`, or with `null` has left. A dismissed tooltip stays away until they come anew. */
export function aimTooltip(node: Element | null, byKeyboard?: boolean): void {
  const widget = widgetOfNode(node);
  const trigger = shown && isAncestor(shown.popup, widget) ? shown.trigger : triggerAround(widget, 'tooltip');
  if (trigger === wanted) return;
  wanted = trigger;
  cancelTooltip();
  clearTimeout(hiding);
  if (shown?.trigger === trigger) return;
  if (shown) hiding = setTimeout(hide, GRACE);
  if (!trigger) return;
  const delay = parseInt(settingsOf(trigger, 'tooltip').delay ?? `${DEFAULT_DELAY}`);
  showing = setTimeout(() => attempt(() => show(trigger, byKeyboard ? node : null)), delay);
}

/** Keeps a tooltip that is not shown yet from coming. */
export function cancelTooltip(): void {
  clearTimeout(showing);
}
