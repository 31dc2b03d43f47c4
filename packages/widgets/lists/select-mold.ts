import {
  html,
  parse,
  slot,
  type Attributes,
  type Desktop,
  type Markup,
  type Widget,
} from '../../core/toolkit.js';
import { isItem, type ItemWidget } from './item-widget.js';

const optionOf = (item: ItemWidget) => item.$n<HTMLOptionElement>();

/** An item as an `<option>`. Its cells have no elements. */
export function drawOption(item: ItemWidget, label: Markup): Markup {
  // Safari shows a hidden option, so a hidden item only keeps its place.
  if (!item.isVisible()) return html`<template id="${item.uuid}"></template>`;
  const own = { disabled: !item.canBeChosen_(), class: `z-option ${item.getSclass()}`.trim() };
  const value = item.getValue() == null ? item.getLabel() : String(item.getValue());
  return html`<option${item.rootAttrs_(own, { domClass: true })} value="${value}">${label}</option>`;
}

/**
 * The DOM of a listbox in the select mold: a native `<select>`, in which only the items have elements. It is a part
 * of the listbox and not a subclass, since `setMold` changes the mold of a widget that exists.
 */
export class SelectMold {
  readonly #owner: Widget;
  readonly #items: () => ItemWidget[];

  constructor(owner: Widget, items: () => ItemWidget[]) {
    this.#owner = owner;
    this.#items = items;
  }

  draw(attributes: Attributes): Markup {
    return html`<select${this.#owner.rootAttrs_(attributes)}>${slot()}</select>`;
  }

  drawOptions(out: string[]): void {
    for (const item of this.#items()) out.push(item.redrawHTML_());
  }

  insert(child: Widget, before: Widget | null, desktop: Desktop): void {
    const select = isItem(child) && this.#owner.$n();
    while (before && !isItem(before)) before = before.nextSibling;
    if (select) select.insertBefore(parse(child.redrawHTML_(), select), before?.$n() ?? null);
    child.bind(desktop);
  }

  /** Makes the options say what the items say. Left alone, a select would show its first option. */
  showSelection(): void {
    const select = this.#owner.$n<HTMLSelectElement>();
    if (select) select.selectedIndex = -1;
    for (const item of this.#items()) {
      const option = item.isSelected() && optionOf(item);
      if (option) option.selected = true;
    }
  }

  /** What the user has made of the options: the selected items, and the one that the change was about. */
  readSelection(): { chosen: Set<ItemWidget>; reference: ItemWidget | undefined } {
    const chosen = new Set(this.#items().filter((item) => optionOf(item)?.selected));
    const changed = this.#items().filter((item) => chosen.has(item) !== item.isSelected());
    return { chosen, reference: changed.find((item) => chosen.has(item)) ?? changed[0] };
  }
}
