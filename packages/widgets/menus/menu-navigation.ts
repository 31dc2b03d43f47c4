/** What a menubar and a menupopup both do with keys and the mouse. */
import { childrenOf, closest, type Widget, type WidgetKeyEvent } from '../../core/toolkit.js';
import { itemForKey } from '../behaviour/roving-focus.js';
import { itemForTyping } from '../behaviour/type-ahead.js';
import { MenuEntry } from './menu-entry.js';
import { Menu } from './menu.js';
import { Popup } from './popup.js';

/** The entries that can be chosen. */
export function entriesOf(list: Widget): MenuEntry[] {
  return childrenOf(list).filter(
    (child): child is MenuEntry =>
      child instanceof MenuEntry && !!child.desktop && child.isVisible() && !child.get('disabled'),
  );
}

/** The entry of `list` that is or holds `widget`. */
export function entryAround(list: Widget, widget: Widget): MenuEntry | undefined {
  const child = closest(widget, ({ parent }) => parent === list);
  return entriesOf(list).find((entry) => entry === child);
}

export function openMenuOf(list: Widget): Menu | undefined {
  return childrenOf(list).find((child): child is Menu => child instanceof Menu && child.isOpen());
}

/** The entry to which an arrow, Home, End or typing leads. */
export function entryForKey(list: Widget, event: WidgetKeyEvent, orient?: string): MenuEntry | undefined {
  const [entries, current] = [entriesOf(list), entryAround(list, event.target)];
  return (
    itemForKey(event, entries, current, { orient }) ??
    itemForTyping(list, event, entries, current, (entry) => entry.getLabel())
  );
}

/** The mouse is on `entry`: its menu takes the place of the one that is open. */
export function hoverEntry(entry: MenuEntry, takesFocus: boolean): void {
  const open = entry.parent ? openMenuOf(entry.parent) : undefined;
  if (open === entry) return;
  open?.close();
  if (takesFocus) entry.focus_();
  if (!(entry instanceof Menu)) return;
  entry.open({ focus: false });
  entry.openedByHover_ = true;
}

/**
 * Closes the menus around `widget`. `command` runs once the focus is back, so that a dialog can return it
 * there, and before `onOpen` is fired, whose listener may remove the items.
 */
export function closeMenus(widget: Widget, command?: () => void): void {
  const popups: Popup[] = [];
  for (let at: Widget | null = widget; at instanceof MenuEntry || at instanceof Popup; at = at.parent) {
    if (at instanceof Popup && at.isOpen()) popups.push(at);
    if (at instanceof Popup && !(at.parent instanceof Menu)) break;
  }
  for (const popup of popups) popup.close();
  command?.();
  for (const popup of popups) if (!popup.isOpen()) popup.announce_(true);
}
