/** Makes widget events of DOM events. */
import { attempt } from '../errors.js';
import type { Widget } from '../widget/widget.js';
import { ZkEvent, type DomEvent } from './event.js';

type Modifiers = Record<'altKey' | 'ctrlKey' | 'shiftKey' | 'metaKey', boolean>;

/** `x` and `y` count from the corner of the widget. `which` is 1, 2 or 3 for the left, middle or right button. */
export interface PointerData extends Modifiers, Record<'x' | 'y' | 'pageX' | 'pageY' | 'which', number> {}

export interface KeyData extends Modifiers, Record<'keyCode' | 'charCode' | 'which', number> {
  key: string;
}

type FromDom<Data> = ZkEvent<Data> & Data & { domEvent: DomEvent; domTarget: HTMLElement; target: Widget };
export type WidgetDomEvent = FromDom<unknown>;
export type WidgetPointerEvent = FromDom<PointerData>;
export type WidgetKeyEvent = FromDom<KeyData>;

function modifiersOf({ altKey, ctrlKey, shiftKey, metaKey }: DomEvent): Modifiers {
  return { altKey: !!altKey, ctrlKey: !!ctrlKey, shiftKey: !!shiftKey, metaKey: !!metaKey };
}

export function pointerData(event: DomEvent, widget: Widget): PointerData {
  const { left = 0, top = 0 } = widget.$n()?.getBoundingClientRect() ?? {};
  const { pageX = 0, pageY = 0, clientX = left, clientY = top, button = 0 } = event;
  return {
    x: Math.round(clientX - left),
    y: Math.round(clientY - top),
    pageX: Math.round(pageX),
    pageY: Math.round(pageY),
    which: Math.max(button, 0) + 1,
    ...modifiersOf(event),
  };
}

function dataOf(event: DomEvent, widget: Widget): PointerData | KeyData | undefined {
  const { type, key = '', keyCode = 0, charCode = 0 } = event;
  if (type.startsWith('key'))
    return { key, keyCode, charCode, which: keyCode || charCode, ...modifiersOf(event) };
  return /^(mouse|pointer|(dbl)?click|contextmenu|wheel)/.test(type) ? pointerData(event, widget) : undefined;
}

/** Hands a DOM event to widget code, and then applies what that code stopped. */
export function handleDomEvent(
  widget: Widget,
  name: string,
  domEvent: DomEvent,
  handle: (event: WidgetDomEvent) => unknown,
): void {
  const event = new ZkEvent(widget, name, dataOf(domEvent, widget), null, domEvent) as WidgetDomEvent;
  attempt(() => handle(event));
  if (event.domStopped) domEvent.preventDefault();
  if (event.domStopped && event.stopped) domEvent.stopPropagation();
}

/** True for a key that belongs to an input method, such as the Enter that ends a composition. */
export function isComposing({ domEvent, keyCode }: WidgetKeyEvent): boolean {
  return !!(domEvent.originalEvent as KeyboardEvent | undefined)?.isComposing || keyCode === 229;
}
