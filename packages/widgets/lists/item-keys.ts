/** The keyboard of a listbox and a tree. */
import type { WidgetKeyEvent } from '../../core/toolkit.js';
import { toggleOpen } from '../behaviour/disclosure.js';
import { logicalKey } from '../behaviour/roving-focus.js';
import { itemForTyping } from '../behaviour/type-ahead.js';
import { indexOfRow } from '../mesh/mesh-row.js';
import type { ItemWidget } from './item-widget.js';
import type { Selection } from './selection.js';

export interface KeyHost {
  readonly selection: Pick<Selection, 'chooseItem'>;
  count(): number;
  /** The existing items that are shown. */
  items(): readonly ItemWidget[];
  itemAt(index: number): ItemWidget | undefined;
  activeIndex(): number;
  pageRange(): [start: number, end: number];
  itemsPerScreen(): number;
  /** Makes the item active and shows it, and then calls `then` with it. */
  goTo(index: number, then: (item: ItemWidget) => void): void;
  /** Returns false where only one item can be selected. */
  selectAll(): boolean;
}

type Modifiers = Pick<WidgetKeyEvent, 'ctrlKey' | 'shiftKey' | 'metaKey' | 'altKey'>;

/** Goes to the item at `index`, or past disabled ones in `direction`; at the end of the list, back towards `origin`. */
function moveTo(list: KeyHost, index: number, direction: number, origin: number, keys: Modifiers): void {
  const last = list.count() - 1;
  const isDisabled = (at: number) => list.itemAt(at)?.isDisabled();
  let at = (index = Math.max(0, Math.min(index, last)));
  while (isDisabled(at)) at += direction;
  if (at < 0 || at > last) for (at = index; at !== origin && isDisabled(at);) at -= direction;
  if (at < 0 || at > last) return;
  const onlyMoves = (keys.ctrlKey || keys.metaKey) && !keys.shiftKey;
  list.goTo(at, (item) => onlyMoves || list.selection.chooseItem(item, keys, false));
}

function targetOf(
  list: KeyHost,
  key: string,
  current: number,
): [index: number, direction: number] | undefined {
  const [start, end] = list.pageRange();
  if (key === 'Home' || (current < 0 && /^(Arrow|Page)(Up|Down)/.test(key))) return [start, 1];
  if (key === 'End') return [end - 1, -1];
  const direction = +/^(Arrow|Page)Down/.test(key) - +/^(Arrow|Page)Up/.test(key);
  return direction
    ? [current + direction * (key.startsWith('Page') ? list.itemsPerScreen() : 1), direction]
    : undefined;
}

/** Right opens or enters a branch or a group; left closes it or goes to what holds it. */
function walkBranch(list: KeyHost, item: ItemWidget, forward: boolean, keys: Modifiers): boolean {
  const next = list.itemAt(indexOfRow(item) + 1);
  const target = forward ? next?.itemAbove_() === item && next : item.itemAbove_();
  if (item.isExpandable_() && item.get('open') !== forward) toggleOpen(item, forward);
  else if (target) moveTo(list, indexOfRow(target), forward ? 1 : -1, indexOfRow(item), keys);
  else return item.isExpandable_();
  return true;
}

/** Returns whether the key has been used. */
export function takeKey(list: KeyHost, event: WidgetKeyEvent): boolean {
  if (event.altKey && !event.ctrlKey) return false;
  const key = logicalKey(event);
  const current = list.activeIndex();
  const item = list.itemAt(current);
  const target = targetOf(list, key, current);
  const labelOf = (row: ItemWidget) => (row.isDisabled() ? '' : (row.cellAt_(0)?.$n()?.textContent ?? ''));
  const typed = itemForTyping(list, event, list.items(), item, labelOf);
  if (target) moveTo(list, ...target, current, event);
  else if (typed) moveTo(list, indexOfRow(typed), 1, current, { ...event, shiftKey: false });
  else if (key === 'a' && (event.ctrlKey || event.metaKey)) return list.selectAll();
  else if (item && key === ' ' && !item.isSelectable() && item.isExpandable_()) toggleOpen(item);
  else if (item && key === ' ') list.selection.chooseItem(item, event, !event.shiftKey);
  else return !!item && /^Arrow(Left|Right)/.test(key) && walkBranch(list, item, key === 'ArrowRight', event);
  return true;
}
