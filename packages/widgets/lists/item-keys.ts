/** The keyboard of a listbox and a tree. The focus stays on the scrolling element, which names the active item. */
import type { WidgetKeyEvent } from '../../core/toolkit.js';
import { logicalKey } from '../behaviour/roving-focus.js';
import { itemForTyping } from '../behaviour/type-ahead.js';
import { toggleOpen } from '../behaviour/disclosure.js';
import { roomForRows, rowHeight } from '../mesh/measuring.js';
import type { ItemWidget } from './item-widget.js';
import type { SelectWidget } from './select-widget.js';
import { chooseItem } from './selection.js';

/** Goes to the item at `index`, or past disabled ones in `direction`; at the end of the list, back towards `origin`. */
function moveTo(
  mesh: SelectWidget,
  index: number,
  direction: number,
  origin: number,
  event: WidgetKeyEvent,
): void {
  const last = mesh.rowCount_() - 1;
  const isDisabled = (at: number) => (mesh.rowAt_(at) as ItemWidget | undefined)?.isDisabled();
  let at = (index = Math.max(0, Math.min(index, last)));
  while (isDisabled(at)) at += direction;
  if (at < 0 || at > last) for (at = index; at !== origin && isDisabled(at);) at -= direction;
  if (at < 0 || at > last) return;
  mesh.activeIndex_ = at;
  mesh.activeItem_ = undefined;
  mesh.reveal_(at, false, (row) => {
    const item = row as ItemWidget;
    mesh.activate_(item);
    // A mesh that is as tall as its rows is scrolled by what is around it.
    if (mesh._totalSize < 0) item.scrollIntoView();
    const onlyMoves = (event.ctrlKey || event.metaKey) && !event.shiftKey;
    if (!onlyMoves) chooseItem(mesh, item, event, false);
  });
}

function targetOf(
  mesh: SelectWidget,
  key: string,
  current: number,
): [index: number, direction: number] | undefined {
  const [start, end] = mesh.pageRange_();
  const screen = () => Math.max(1, Math.round(roomForRows(mesh) / rowHeight(mesh, 1)));
  if (key === 'Home' || (current < 0 && /^(Arrow|Page)(Up|Down)/.test(key))) return [start, 1];
  if (key === 'End') return [end - 1, -1];
  const direction = +/^(Arrow|Page)Down/.test(key) - +/^(Arrow|Page)Up/.test(key);
  return direction ? [current + direction * (key.startsWith('Page') ? screen() : 1), direction] : undefined;
}

/** Right opens or enters a branch or a group; left closes it or goes to what holds it. */
function walkBranch(mesh: SelectWidget, item: ItemWidget, forward: boolean, event: WidgetKeyEvent): boolean {
  const above = item.itemAbove_();
  const next = mesh.rowAt_(item.index_ + 1) as ItemWidget | undefined;
  const target = forward ? next?.itemAbove_() === item && next : above;
  if (item.isExpandable_() && item.get('open') !== forward) toggleOpen(item, forward);
  else if (target) moveTo(mesh, target.index_, forward ? 1 : -1, item.index_, event);
  else return item.isExpandable_();
  return true;
}

/** Returns whether the key has been used. */
export function takeKey(mesh: SelectWidget, event: WidgetKeyEvent): boolean {
  if (event.altKey && !event.ctrlKey) return false;
  const key = logicalKey(event);
  const current = mesh.currentIndex_();
  const item = mesh.rowAt_(current) as ItemWidget | undefined;
  const target = targetOf(mesh, key, current);
  const labelOf = (row: ItemWidget) => (row.isDisabled() ? '' : (row.cellAt_(0)?.$n()?.textContent ?? ''));
  const typed = itemForTyping(mesh, event, mesh.rows_ as ItemWidget[], item, labelOf);
  if (target) moveTo(mesh, ...target, current, event);
  else if (typed) moveTo(mesh, typed.index_, 1, current, { ...event, shiftKey: false } as WidgetKeyEvent);
  else if (key === 'a' && (event.ctrlKey || event.metaKey) && mesh.isMultiple()) mesh.chooseAll_(true);
  else if (item && key === ' ' && !item.isSelectable() && item.isExpandable_()) toggleOpen(item);
  else if (item && key === ' ') chooseItem(mesh, item, event, !event.shiftKey);
  else return !!item && /^Arrow(Left|Right)/.test(key) && walkBranch(mesh, item, key === 'ArrowRight', event);
  return true;
}
