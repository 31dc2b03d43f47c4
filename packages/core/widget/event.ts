/** The events of widgets, and how they are made of DOM events. */
import { isRecord, type ItemKey } from '../../protocol/index.js';
import { declareFieldFree } from '../classes/field-guard.js';
import { declareBuiltIn } from '../classes/frames.js';
import { ZkObject } from '../classes/object.js';
import { membersOf } from '../classes/types.js';
import type { DomEvent } from '../dom/access.js';
import { attempt } from '../errors.js';
import { ITEM_KEY } from './state.js';
import { closest } from './tree.js';
import type { Widget } from './widget.js';

export interface EventOptions {
  /** Sends it even when the server did not ask for it. */
  toServer?: boolean;
  /** No user caused it. */
  implicit?: boolean;
  /** Shows no busy notice while it is under way. */
  ignorable?: boolean;
  /** Waits for the next request. */
  defer?: boolean;
  /** Goes before the events that are waiting. */
  sendAhead?: boolean;
}

export interface StopOptions {
  /** Later listeners, ancestors and the server do not get the event. */
  propagation?: boolean;
  /** The browser's default action does not happen. */
  dom?: boolean;
  /** The server does not get the event. */
  au?: boolean;
  /** Takes back the stops named. */
  revoke?: boolean;
}

/** A method's type, so that a listener may name a more exact `this` or event. */
export type Listener<Owner = Widget, Data = unknown> = {
  listener(this: Owner, event: ZkEvent<Data> & Data): unknown;
}['listener'];

/** The key of the model's item in whose row a widget is. */
export function itemKeyOf(widget: Widget | null): ItemKey | undefined {
  return closest(widget, (each) => each[ITEM_KEY] !== undefined)?.[ITEM_KEY];
}

/** `zk.Event`. The entries of a map in `data` can also be read from the event itself. */
export class ZkEvent<Data = unknown> extends ZkObject {
  declare target: Widget | null;
  /** The widget whose listeners are running. */
  declare currentTarget: Widget | null;
  declare name: string;
  declare data: Data;
  declare opts: EventOptions;
  declare domEvent: DomEvent | undefined;
  declare domTarget: HTMLElement | undefined;
  /** Where it began in a row of a model in the browser: the key of that row's item. */
  declare itemKey: ItemKey | undefined;
  declare stopped: boolean;
  declare domStopped: boolean;
  declare auStopped: boolean;
  /** A server has taken the event, so it climbs no further. */
  declare shallStop: boolean | undefined;

  static {
    declareFieldFree(this);
    declareBuiltIn(this.prototype);
  }

  constructor(
    target: Widget | null,
    name: string,
    data?: Data,
    opts?: EventOptions | null,
    domEvent?: DomEvent,
  ) {
    super(target, name, data, opts, domEvent);
  }

  override $init(
    target: Widget | null,
    name: string,
    data: Data,
    opts?: EventOptions,
    domEvent?: DomEvent,
  ): void {
    const domTarget = domEvent?.originalEvent?.composedPath()[0] ?? domEvent?.target;
    Object.assign(this, { target, currentTarget: target, name, data, opts: opts ?? {}, domEvent, domTarget });
    this.stopped = this.domStopped = this.auStopped = false;
    const itemKey = itemKeyOf(target);
    if (itemKey !== undefined) this.itemKey = itemKey;
    if (!isRecord(data)) return;
    for (const key of Object.keys(data)) if (!(key in this)) membersOf(this)[key] = data[key];
  }

  /** Without options, stops propagation and the browser's default action. */
  stop(options: StopOptions = { propagation: true, dom: true }): void {
    const stops = !options.revoke;
    if (options.propagation) this.stopped = stops;
    if (options.dom) this.domStopped = stops;
    if (options.au) this.auStopped = stops;
  }

  addOptions(options: EventOptions): void {
    this.opts = { ...this.opts, ...options };
  }
}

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

export function pointerData(event: DomEvent, widget: Widget | null): PointerData {
  const { left = 0, top = 0 } = widget?.$n()?.getBoundingClientRect() ?? {};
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
  const original: Partial<KeyboardEvent> | undefined = domEvent.originalEvent;
  return !!original?.isComposing || keyCode === 229;
}

/** The other end of a move of the focus or the mouse. */
export function relatedNode({ domEvent }: WidgetDomEvent): Node | null {
  return 'relatedTarget' in domEvent && domEvent.relatedTarget instanceof Node
    ? domEvent.relatedTarget
    : null;
}
