/** Shows one `tooltip` at a time, for the widget that the mouse or the keyboard is on. */
import { attempt, isAncestor, widgetOfNode, type Widget } from '../../core/toolkit.js';
import { addAttribute } from '../behaviour/live-attributes.js';
import { openNamed, settingsOf, triggerAround, type NamedPopup } from './popup-reference.js';

/** The time that the mouse has to cross from the widget into its tooltip. */
const GRACE = 300;

let wanted: Widget | null = null;
let shown: { trigger: Widget; popup: NamedPopup } | undefined;
/** The element that the keyboard is on, where that and not the mouse has come to `wanted`. */
let focused: Element | null = null;
let showing: ReturnType<typeof setTimeout> | undefined;
let hiding: typeof showing;

const hide = () => shown?.popup.close({ sendOnOpen: true });

function show(trigger: Widget): void {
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
  const left = wanted;
  wanted = trigger;
  focused = byKeyboard ? node : null;
  cancelTooltip();
  if (left) tooltips.out(left);
  if (trigger) tooltips.over(trigger);
}

/** `zfuse/compat` gives these ZK's names. */
export const tooltips = {
  /** Milliseconds before a tooltip shows, unless it has a delay of its own. */
  delay: 800,
  shown: (): NamedPopup | undefined => shown?.popup,
  over(trigger: Widget): void {
    if (shown?.trigger === trigger) return clearTimeout(hiding);
    const delay = parseInt(settingsOf(trigger, 'tooltip').delay ?? `${tooltips.delay}`);
    cancelTooltip();
    showing = setTimeout(() => attempt(() => show(trigger)), delay);
  },
  out(trigger: Widget): void {
    if (shown?.trigger !== trigger) return;
    clearTimeout(hiding);
    hiding = setTimeout(hide, GRACE);
  },
};

/** Keeps a tooltip that is not shown yet from coming. */
export function cancelTooltip(): void {
  clearTimeout(showing);
}
