/** The text of `popup`, `context` and `tooltip`, and the popup that it names. */
import { closest, widgetOfUuid, type Widget } from '../../core/toolkit.js';
import { quote, ZfuseError } from '../../protocol/index.js';

export type TriggerProperty = 'popup' | 'context' | 'tooltip';
/** A widget, its uuid or id, or an element. */
export type Reference = Widget | Element | string | null;
export type PagePoint = readonly [x: number | string, y: number | string];

export interface OpenOptions {
  /** Fires `onOpen`. */
  sendOnOpen?: boolean;
  /** With `toggle`, a popup that is open for the same reference closes. */
  type?: string;
  /** Moves the focus to the first or last thing inside. `false` keeps even a menu from taking it. */
  focus?: 'first' | 'last' | false;
  onClose?(): void;
}

export interface NamedPopup extends Widget {
  isOpen(): boolean;
  open(reference: Reference, offset: PagePoint | null, position: string | null, options: OpenOptions): void;
  close(options: OpenOptions): void;
}

const isPopup = (widget: Widget): widget is NamedPopup => widget.spec_.tags.includes('popup');

/** Where the pointer last was in the page. */
export const pointer: [x: number, y: number] = [0, 0];

/** The nearest widget that has the property. A popup's content does not inherit it from around the popup. */
export function triggerAround(widget: Widget | null, property: TriggerProperty): Widget | null {
  const found = closest(widget, (each) => each.get(property) || isPopup(each));
  return found?.get(property) ? found : null;
}

/** Reads `id`, `id, after_start` and `id, position=after_start, x=1, y=2, delay=0, type=toggle`. */
export function settingsOf(trigger: Widget, property: TriggerProperty): Settings {
  const [id = '', ...rest] = `${trigger.get(property)}`.split(',').map((part) => part.trim());
  const pairs = rest.map((part) => (part.includes('=') ? part.split(/\s*=\s*/) : ['position', part]));
  return { ...Object.fromEntries(pairs), id };
}

type Settings = { id: string } & Partial<Record<'position' | 'x' | 'y' | 'delay' | 'type', string>>;

/** A number, or a distance from the pointer such as `(zk.currentPointer[0] + 10)`. Nothing is evaluated. */
function coordinate(text: string | undefined, axis: 0 | 1): number {
  const [, from, number] =
    /^\(?(?:zk\.currentPointer\[([01])])?([+-]?\d*\.?\d+)?/.exec(text?.replace(/\s/g, '') ?? '') ?? [];
  return from || number ? (pointer[Number(from)] ?? 0) + +(number ?? 0) : pointer[axis];
}

export function popupNamed(trigger: Widget, id: string): NamedPopup | undefined {
  const uuid = /^uuid\((.*)\)$/.exec(id)?.[1];
  const found = uuid ? widgetOfUuid(uuid.trim()) : (fellowAround(trigger, id) ?? trigger.$f(id, true));
  return found && isPopup(found) ? found : undefined;
}

/** Opens the popup that a property names. `fallback` is its position where the text gives none. */
export function openNamed(
  trigger: Widget,
  property: TriggerProperty,
  fallback: string,
  options: OpenOptions,
): NamedPopup {
  const { id, position, x, y, type } = settingsOf(trigger, property);
  const popup = popupNamed(trigger, id);
  if (!popup) {
    const problem = `${quote(id)} is not a popup of this page. Give the id of a <popup> or <menupopup>.`;
    throw new ZfuseError('unknown-popup', `${trigger.widgetName}.${property}: ${problem}`);
  }
  const offset = x || y ? ([coordinate(x, 0), coordinate(y, 1)] as const) : null;
  popup.open(trigger, offset, position || (offset ? null : fallback), { ...options, type, sendOnOpen: true });
  return popup;
}

/** The widget of that id in the trigger's own ID space, or else in the nearest one around it. */
function fellowAround(trigger: Widget, id: string): Widget | undefined {
  const outside = trigger.$o()?.parent;
  return trigger.$f(id) ?? (outside ? fellowAround(outside, id) : undefined);
}
