/** The data of our events, as a ZK server reads it. */
import { wireValue } from '../core/au/queue.js';
import type { Widget, ZkEvent } from '../core/toolkit.js';
import { getOwn, isRecord } from '../protocol/index.js';
import { SELECT_PARTS } from '../widgets/lists/item-widget.js';
import type { SelectWidget } from '../widgets/lists/select-widget.js';
import { writeDate, type Properties } from './wire.js';

type Encode = (data: Properties, widget: Widget) => unknown;

const only =
  (key: string): Encode =>
  (data) => ({ '': data[key] });
const withDigits: Encode = (data) => ({ ...data, value: data.value == null ? null : `${data.value}` });
const position: Encode = ({ pos }, slider) => (slider.get('mode') === 'decimal' ? { decimal: pos } : pos);

const lastSelection = new WeakMap<Widget, Set<Widget>>();

/** The server keeps items in the order in which they were chosen. `clearFirst` reaches those of other pages. */
const selection: Encode = (data, widget) => {
  const mesh = widget as SelectWidget;
  const now = new Set(data.items as Widget[]);
  const stayed = [...(lastSelection.get(mesh) ?? [])].filter((item) => now.has(item));
  const items = new Set([...stayed, ...now]);
  lastSelection.set(mesh, items);
  const extending = data.ctrlKey || data.metaKey || data.shiftKey || mesh.isCheckmark();
  const selectAll = !!mesh[SELECT_PARTS].selection.isAllChosen;
  return { ...data, items: [...items], clearFirst: mesh.isMultiple() && !extending && !selectAll, selectAll };
};

/** By the event's name, or by tag and name. `null` is an event that the server makes of another by itself. */
const ENCODINGS: Record<string, Encode | null> = {
  onCheck: ({ checked, indeterminate }) => ({ '': indeterminate ? null : checked }),
  onCheckSelectAll: only('checked'),
  onError: ({ value, message }) => ({ value, message: message || undefined }),
  onPaging: only('activePage'),
  onSort: only('ascending'),
  onZIndex: only('zIndex'),
  onBookmarkChange: only('bookmark'),
  'combobox.onSelect': ({ items, reference, prevSeld }) => ({ items, reference, prevSeld }),
  'decimalbox.onChange': withDigits,
  'listbox.onSelect': selection,
  'longbox.onChange': withDigits,
  'radiogroup.onCheck': null,
  'selectbox.onSelect': only('selectedIndex'),
  'slider.onScroll': position,
  'slider.onScrolling': position,
  'tabbox.onSelect': null,
  'tree.onSelect': selection,
};

/** `null` for an event that is not to be sent. */
export function encodingOf({ name, target }: ZkEvent): Encode | null | undefined {
  const key = target?.spec_.tags.map((tag) => `${tag}.${name}`).find((each) => each in ENCODINGS);
  return getOwn(ENCODINGS, key ?? name);
}

/** The server asks of these only whether they are there. */
const ABSENT_UNLESS_SET = /^((alt|ctrl|shift|meta)Key|reference|prevSeld)$/;
const PIXELS = /^(x|y|pageX|pageY)$/;

/** A map, or `undefined` for an event without data. */
export function encodeData(event: ZkEvent): unknown {
  const { name, target, data: given } = event;
  const isOurs = isRecord(given) && (!!target?.spec_.events.has(name) || target?.desktop === target);
  const encode = isOurs && encodingOf(event);
  const data = encode ? encode(given, target!) : given;
  if (data == null) return undefined;
  const isMap = isRecord(data) && Object.getPrototypeOf(data) === Object.prototype;
  const entries = Object.entries(isMap ? data : { '': data });
  const dateKeys = entries.flatMap(([key, value]) => (value instanceof Date ? key : []));
  const encoded = entries.flatMap(([key, value]) => {
    if (value instanceof Date) return [[key, writeDate(value, target?.get('timeZone') as string)]];
    if (isOurs && ABSENT_UNLESS_SET.test(key) && !value) return [];
    return [[key, isOurs && PIXELS.test(key) ? Math.round(value as number) : value]];
  });
  if (dateKeys.length) encoded.push(['z$dateKeys', dateKeys]);
  return wireValue(Object.fromEntries(encoded), `The data of ${name}`);
}
