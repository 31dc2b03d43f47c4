import { setAttribute } from '../behaviour/live-attributes.js';
import { indexOfRow } from '../mesh/mesh-row.js';
import type { ItemWidget } from './item-widget.js';

function mark(item: ItemWidget | undefined, isOn: boolean): void {
  const classes = item?.desktop && item.$n()?.classList;
  if (classes)
    for (const name of ['z-mesh-active', item.rowWidget_().$s('focus')]) classes.toggle(name, isOn);
}

/** The active item, from which the keys start. The focus stays on the scrolling element, which names that item. */
export class Cursor {
  #item: ItemWidget | undefined;
  /** Stands for the item while that has no row. */
  #index: number | undefined;
  /** The item whose element shows the cursor. */
  #marked: ItemWidget | undefined;

  get isSet(): boolean {
    return this.#index !== undefined;
  }

  /** Puts the cursor on an index whose row may be still to come, or on none. */
  moveTo(index: number | undefined): void {
    this.#index = index;
    this.#item = undefined;
  }

  /** `otherwise` gives the index where the cursor is not set. The result is below `count()`. */
  index(otherwise: () => number, count: () => number): number {
    const own = this.#item?.desktop ? indexOfRow(this.#item) : -1;
    return own >= 0 ? (this.#index = own) : Math.min(this.#index ?? otherwise(), count() - 1);
  }

  show(item: ItemWidget | undefined, body: Element | null): void {
    if (this.#marked !== item) mark(this.#marked, false);
    mark((this.#item = this.#marked = item), true);
    if (item) this.#index = indexOfRow(item);
    if (body) setAttribute(body, 'aria-activedescendant', item?.$n()?.id ?? false);
  }
}
