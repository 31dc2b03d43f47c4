/** The few listeners on the document that serve all widgets, while there is a desktop. */
import { access, type DomEvent } from '../dom/access.js';
import { beginComposition, endComposition } from '../dom/composition.js';
import { targetOf } from '../dom/nodes.js';
import { endPress, followPress, PRESS_EVENTS } from '../dom/press.js';
import { handleDomEvent, isComposing, type WidgetKeyEvent } from '../widget/event.js';
import { widgetOfNode } from '../widget/lookup.js';
import { callsHookItself } from '../widget/node-listeners.js';
import { focusState, forgetRemoved, isRedrawing, noteScrolled } from '../widget/view-state.js';
import { zWatch } from '../widget/watch.js';
import type { Widget } from '../widget/widget.js';

const EVENTS = {
  click: 'Click',
  dblclick: 'DoubleClick',
  contextmenu: 'RightClick',
  pointerdown: 'PointerDown',
  mousedown: 'MouseDown',
  mouseup: 'MouseUp',
  mousemove: 'MouseMove',
  mouseover: 'MouseOver',
  mouseout: 'MouseOut',
  keydown: 'KeyDown',
  keyup: 'KeyUp',
  keypress: 'KeyPress',
  paste: 'Paste',
  input: 'Input',
  select: 'Select',
  focusin: 'Focus',
  focusout: 'Blur',
} as const;

function dispatch(domEvent: DomEvent): void {
  const name = EVENTS[domEvent.type as keyof typeof EVENTS];
  const target: Node = domEvent.originalEvent?.composedPath()[0] ?? domEvent.target;
  const widget = widgetOfNode(target);
  if (name === 'Focus' || name === 'Blur') {
    focusState.currentFocus = name === 'Focus' ? widget : null;
    if (isRedrawing()) return;
  }
  const hook = `do${name}_` as const;
  if (!widget || callsHookItself(widget, target, hook)) return;
  handleDomEvent(widget, `on${name}`, domEvent, (event) => {
    const result: unknown = widget[hook](event as never);
    const key = event as WidgetKeyEvent;
    if (name === 'KeyDown' && !event.stopped && !isComposing(key)) widget.afterKeyDown_(key);
    return result;
  });
}

/** These listen on the way down, so that code of the page cannot keep the events from us. */
const CAPTURED: Record<string, (event: Event) => void> = {
  pointerdown(event) {
    zWatch.fire('onFloatUp', widgetOfNode(targetOf(event)) ?? outside(), null, targetOf(event));
  },
  scroll({ target }) {
    if (!(target instanceof Element)) return zWatch.fire('onScroll');
    const widget = widgetOfNode(target);
    if (!widget) return;
    noteScrolled(target);
    zWatch.fireDown('onScroll', widget);
  },
  compositionstart: (event) => beginComposition(targetOf(event) ?? document),
  compositionend: endComposition,
  focusout: endComposition,
};

let outside: () => Widget | undefined;
let stops: (() => void)[] = [];

const listen = () => Object.keys(EVENTS).map((type) => access.listen(document, type, dispatch));
const stopListening = () => stops.splice(0).forEach((stop) => stop());

/** Call it when `access.listen` has changed. */
export function renewDelegation(): void {
  if (!stops.length) return;
  stopListening();
  stops = listen();
}

/** `originOutside` gives the origin of `onFloatUp` for a press on no widget. Returns its own clean-up. */
export function delegateEvents(originOutside: () => Widget | undefined): () => void {
  outside = originOutside;
  stops = listen();
  const captured = [...PRESS_EVENTS.map((type) => [type, followPress] as const), ...Object.entries(CAPTURED)];
  for (const [type, listener] of captured) document.addEventListener(type, listener, true);
  return () => {
    for (const [type, listener] of captured) document.removeEventListener(type, listener, true);
    endPress();
    stopListening();
    endComposition();
    forgetRemoved();
  };
}
